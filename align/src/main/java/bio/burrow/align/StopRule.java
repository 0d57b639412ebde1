package bio.burrow.align;

import bio.burrow.align.mapq.FeatureExtractor;
import bio.burrow.align.mapq.MapqFeature;
import bio.burrow.align.mapq.MapqFeatures;
import bio.burrow.align.mapq.MapqModel;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.SeedEvidence;
import bio.burrow.align.pair.Pairing;

/**
 * Decides whether a read needs more seeds. It may leave as soon as its exhausted windows prove that
 * no unseen locus comes near its best hit (after Marco-Sola and others 2012), which for most is
 * after one seed. A noisy read can prove nothing, so once seeds have covered it an estimate has to
 * do. A pair that plainly has no locus is spared the rounds for repeats. The rule writes nothing,
 * and its cost is linear in the hits.
 */
final class StopRule {
  private final StopOptions options;
  private final FeatureExtractor features;
  private final MapqModel model;

  StopRule(StopOptions options, FeatureExtractor features, MapqModel model) {
    this.model = model;
    this.options = options;
    this.features = features;
  }

  StopDecision alone(ReadHits read) {
    Hit hit = read.hits().best();
    if (read.query().isLong()) {
      return StopDecision.LONG_READ;
    }
    if (hit == null) {
      return StopDecision.NO_HIT;
    }
    if (options.thorough()) {
      return StopDecision.THOROUGH;
    }
    StopDecision proof = prove(read, hit, hit.score());
    return proof.goesOn && mayEstimate(read) && isSettled(features.alone(read, hit, false))
        ? StopDecision.UNLIKELY
        : proof;
  }

  StopDecision paired(ReadHits read, ReadHits mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();

    if (read.query().isLong() || hit == null || mateHit == null || !leansOnMate(pairing)) {
      return alone(read);
    }
    // Rescue would have found an unseen locus that pairs with a seen one.
    int support =
        Math.max(mate.hits().bestScore() - pairing.unpaired(), mate.evidence().unseenBound());
    StopDecision proof = prove(read, hit, choice.score() - support);
    return proof.goesOn
            && mayEstimate(read)
            && isSettled(features.paired(read, hit, mate, mateHit, pairing))
        ? StopDecision.UNLIKELY
        : proof;
  }

  /**
   * Whether neither read of a pair has a locus to be sure of, though seeds would have found a true
   * one. It takes both, since a diverged read that seeds miss is still found beside its mate. In a
   * sample that differs from its reference, seeds miss too much for that to be known.
   */
  boolean seemsToHaveNoLocus(
      ReadHits first, ReadHits second, Pairing.Choice choice, Pairing pairing) {
    return leansOnMate(pairing)
        && first.query().divergence().isClose()
        && !mayBeDiverged(first, second, choice)
        && first.evidence().rounds() >= options.tiledRounds()
        && isLost(first, second, choice, pairing)
        && isLost(second, first, choice.fromMate(), pairing)
        && isSearched(first)
        && isSearched(second);
  }

  /**
   * Even a close sample has islands of divergence, which only the dense seeds after the tiling
   * find.
   */
  boolean hasHadDenseSeeds(ReadHits read) {
    return read.evidence().rounds() > options.tiledRounds();
  }

  private boolean isSearched(ReadHits read) {
    return read.evidence().rounds() >= options.tiledRounds()
        && (read.evidence().seemsUnplaceable()
            || read.evidence().chanceOfAMiss() < options.unlikelyMiss());
  }

  /** A fair match of the whole pair may be another copy of a repeat in which it truly lies. */
  private boolean mayBeDiverged(ReadHits first, ReadHits second, Pairing.Choice choice) {
    return choice.proper()
        && choice.score()
            >= options.divergedShare()
                * (first.query().perfectScore() + second.query().perfectScore());
  }

  private boolean isLost(ReadHits read, ReadHits mate, Pairing.Choice choice, Pairing pairing) {
    Hit hit = choice.hit();
    Hit mateHit = choice.mateHit();
    return hit == null
        || model.isLostAnyway(
            mateHit == null
                ? features.alone(read, hit, true)
                : features.paired(read, hit, mate, mateHit, pairing));
  }

  private boolean leansOnMate(Pairing pairing) {
    return pairing.options().pairs() && pairing.options().rescues() && !options.thorough();
  }

  /** Whether an unseen locus could come near this score, or hold an end that the hit leaves out. */
  private StopDecision prove(ReadHits read, Hit hit, double score) {
    SeedEvidence evidence = read.evidence();
    if (evidence.rounds() == 0 && evidence.isCrowded() && evidence.unseenBound() <= score) {
      return StopDecision.TOO_MANY_COPIES;
    }
    if (evidence.unseenBound() > score - options.margin()
        || (evidence.mayHideGap(hit, 0)
            && (evidence.rounds() <= options.tiledRounds() || hit.cigar().size() > 1))) {
      return StopDecision.MAY_HIDE;
    }
    return read.evidence().rounds() < options.tiledRounds() && hasSeedableClip(read, hit)
        ? StopDecision.CLIPPED_END
        : StopDecision.PROVEN;
  }

  private boolean mayEstimate(ReadHits read) {
    Hit best = read.hits().best();
    boolean loose =
        best != null && (hasSeedableClip(read, best) || read.evidence().mayHideGap(best, 0));
    // A locus for the whole read may hide among common seeds in what the best hit leaves out.
    boolean hidden =
        best != null && read.evidence().isCrowded() && 2 * longestClip(read, best) >= best.span();
    return read.evidence().rounds() >= options.tiledRounds() + (loose ? 1 : 0) && !hidden;
  }

  private boolean hasSeedableClip(ReadHits read, Hit hit) {
    return longestClip(read, hit) >= options.seedableClip();
  }

  /** An adapter does not count. */
  private static int longestClip(ReadHits read, Hit hit) {
    int start = read.query().readStart(hit);
    return Math.max(start, read.evidence().fragmentBases() - start - hit.span());
  }

  private boolean isSettled(MapqFeatures ofHit) {
    double seen =
        Math.min(ofHit.get(MapqFeature.ALTERNATIVE_LEAD), ofHit.get(MapqFeature.CHANCE_LEAD));
    return ofHit.get(MapqFeature.UNSEEN_LEAD)
        >= Math.min(options.safeLead(), seen + options.spareLead());
  }
}
