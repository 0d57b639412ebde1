package bio.burrow.align;

import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.mapq.Sign;
import bio.burrow.align.mapq.SignReader;
import bio.burrow.align.mapq.Signs;
import bio.burrow.align.model.Evidence;
import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.pair.Pairing;

/**
 * Decides whether a read needs more seeds. It may leave as soon as its exhausted windows prove that
 * no unseen place comes near its best hit (after Marco-Sola and others 2012), which for most is
 * after one seed. A noisy read can prove nothing, so once seeds have covered it an estimate has to
 * do. A pair that plainly has no place is spared the rounds for repeats. The rule writes nothing,
 * and its cost is linear in the hits.
 */
final class StopRule {
  private final StopOptions options;
  private final SignReader signs;
  private final MapqModel model;

  StopRule(StopOptions options, SignReader signs, MapqModel model) {
    this.model = model;
    this.options = options;
    this.signs = signs;
  }

  Verdict alone(Findings read) {
    Hit hit = read.hits().best();
    if (read.query().isLong()) {
      return Verdict.LONG_READ;
    }
    if (hit == null) {
      return Verdict.NO_HIT;
    }
    if (options.thorough()) {
      return Verdict.THOROUGH;
    }
    Verdict proof = prove(read, hit, hit.score());
    return proof.goesOn && mayEstimate(read) && isSettled(signs.alone(read, hit, false))
        ? Verdict.UNLIKELY
        : proof;
  }

  Verdict paired(Findings read, Findings mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();

    if (read.query().isLong() || hit == null || mateHit == null || !leansOnMate(pairing)) {
      return alone(read);
    }
    // Rescue would have found an unseen place that pairs with a seen one.
    int support =
        Math.max(mate.hits().bestScore() - pairing.unpaired(), mate.evidence().unseenBound());
    Verdict proof = prove(read, hit, choice.score() - support);
    return proof.goesOn
            && mayEstimate(read)
            && isSettled(signs.paired(read, hit, mate, mateHit, pairing))
        ? Verdict.UNLIKELY
        : proof;
  }

  /**
   * Whether neither read of a pair has a place to be sure of, though seeds would have found a true
   * one. It takes both, since a diverged read that seeds miss is still found beside its mate. In a
   * sample that differs from its reference, seeds miss too much for that to be known.
   */
  boolean isHomeless(Findings first, Findings second, Pairing.Choice choice, Pairing pairing) {
    return leansOnMate(pairing)
        && first.query().divergence().isClose()
        && !mayBeDiverged(first, second, choice)
        && isSearched(first)
        && isSearched(second)
        && isLost(first, second, choice, pairing)
        && isLost(second, first, choice.fromMate(), pairing);
  }

  /**
   * Even a close sample has islands of divergence, which only the dense seeds after the tiling
   * find.
   */
  private boolean isSearched(Findings read) {
    return read.evidence().rounds() > options.tiledRounds()
        && read.evidence().chanceOfAMiss() < options.unlikelyMiss();
  }

  /** A fair match of the whole pair may be another copy of a repeat in which it truly lies. */
  private boolean mayBeDiverged(Findings first, Findings second, Pairing.Choice choice) {
    return choice.proper()
        && choice.score()
            >= options.divergedShare()
                * (first.query().perfectScore() + second.query().perfectScore());
  }

  private boolean isLost(Findings read, Findings mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    return hit == null
        || model.isLostAnyway(
            mateHit == null
                ? signs.alone(read, hit, true)
                : signs.paired(read, hit, mate, mateHit, pairing));
  }

  private boolean leansOnMate(Pairing pairing) {
    return pairing.options().pairs() && pairing.options().rescues() && !options.thorough();
  }

  /** Whether an unseen place could come near this score, or hold an end that the hit leaves out. */
  private Verdict prove(Findings read, Hit hit, double score) {
    Evidence evidence = read.evidence();
    if (evidence.rounds() == 0 && evidence.isCrowded() && evidence.unseenBound() <= score) {
      return Verdict.COUNTLESS;
    }
    if (evidence.unseenBound() > score - options.margin()) {
      return Verdict.MAY_HIDE;
    }
    return read.evidence().rounds() < options.tiledRounds() && hasLooseEnd(read, hit)
        ? Verdict.LOOSE_END
        : Verdict.PROVEN;
  }

  private boolean mayEstimate(Findings read) {
    Hit best = read.hits().best();
    boolean loose = best != null && hasLooseEnd(read, best);
    // A place for the whole read may hide among common seeds in what the best hit leaves out.
    boolean hidden =
        best != null
            && read.evidence().isCrowded()
            && 2 * read.query().longestClip(best) >= best.span();
    return read.evidence().rounds() >= options.tiledRounds() + (loose ? 1 : 0) && !hidden;
  }

  private boolean hasLooseEnd(Findings read, Hit hit) {
    return read.query().longestClip(hit) >= options.seedableClip();
  }

  private boolean isSettled(Signs ofHit) {
    double seen = Math.min(ofHit.get(Sign.RIVAL_LEAD), ofHit.get(Sign.CHANCE_LEAD));
    return ofHit.get(Sign.UNSEEN_LEAD) >= Math.min(options.safeLead(), seen + options.spareLead());
  }
}
