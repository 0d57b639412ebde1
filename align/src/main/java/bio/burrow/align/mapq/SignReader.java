package bio.burrow.align.mapq;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.Query;
import bio.burrow.align.pair.Pairing;
import bio.burrow.dp.Scoring;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Measures how a hit stands against its rivals, with merits taken as log-likelihoods (Li, Ruan and
 * Durbin 2008). In a pair, each place is worth its own merit and what the mate can add to it. The
 * cost is linear in the hits.
 */
public final class SignReader {
  private static final double USUAL_LENGTH = 150;

  /**
   * How a read, or a whole fragment, fits its locus, in matches.
   *
   * @param lead over the next copy, or over a chance match
   * @param loss against a perfect alignment, less what errors explain
   */
  private record Fit(double lead, double loss, double paralogOdds, boolean inRepeat) {
    Fit plus(Fit mate) {
      return new Fit(
          lead + mate.lead,
          loss + mate.loss,
          paralogOdds + mate.paralogOdds,
          inRepeat || mate.inRepeat);
    }
  }

  private final Scoring scoring;
  private final SignOptions options;
  private final Margins margins;
  private final double chanceMatch;

  /** The genome's size counts the bases of both strands. */
  public SignReader(
      Scoring scoring, SignOptions options, Margins margins, long genomeSize, double bitsPerBase) {
    this.scoring = scoring;
    this.options = options;
    this.margins = margins;
    chanceMatch = StrictMath.log((double) genomeSize) / StrictMath.log(4) * (2 / bitsPerBase);
  }

  /** For a hit that has no partner, though its read may have a mate. */
  public Signs alone(Findings read, Hit hit, boolean hasMate) {
    RepeatContext context = RepeatContext.of(read, hit);
    Signs signs = ownSigns(read, hit, context, 0);
    signs.set(Sign.NO_PARTNER, 1);
    signs.set(Sign.UNPLACED_MATE_IN_REPEAT, hasMate ? nearness(context) : 0);
    signs.set(Sign.SHORTNESS, Math.max(0, 1 - hit.span() / 100.0));
    setParalogSigns(signs, fit(read, hit, context));
    setLeads(
        signs,
        read,
        rivalLead(read, hit, rival -> 0, 0),
        unseenLead(read, hit),
        chanceLead(read, hit));
    return signs;
  }

  /** For a hit whose mate is reported at {@code mateHit}. */
  public Signs paired(Findings read, Hit hit, Findings mate, Hit mateHit, Pairing pairing) {
    double support = pairing.support(read, hit, mate);
    double apart = Objects.requireNonNull(mate.hits().best()).merit() - pairing.unpaired();
    double unseenSupport =
        Math.max(apart, mateHit.merit() - unseenLead(mate, mateHit) * scoring.match());
    for (int i = 0; i < mate.hits().size(); i++) {
      Hit other = mate.hits().get(i);
      if (other != mateHit && !read.evidence().wasSoughtBeside(other)) {
        unseenSupport = Math.max(unseenSupport, other.merit());
      }
    }
    RepeatContext context = RepeatContext.of(read, hit);
    Signs signs = ownSigns(read, hit, context, adapterBases(read, hit, mate, mateHit));
    Fit fit = fit(read, hit, context);
    if (support > apart) {
      fit = fit.plus(fit(mate, mateHit, RepeatContext.of(mate, mateHit)));
    } else {
      signs.set(Sign.NO_PARTNER, 1);
      signs.set(
          isPastChance(mate, mateHit) ? Sign.DISCORDANT_IN_REPEAT : Sign.UNPLACED_MATE_IN_REPEAT,
          pairing.options().pairs() ? nearness(context) : 0);
    }

    setParalogSigns(signs, fit);
    double overlap = hit.overlap(mateHit);
    // Bases that both mates have read make one chance match, and not two.
    double mateAdds = mate.query().localScore(mateHit) * Math.max(0, 1 - overlap / mateHit.span());
    setLeads(
        signs,
        read,
        read.hits().size() == 1
            ? options.largestLead()
            : rivalLead(
                read,
                hit,
                rival -> pairing.support(read, rival, mate) - support,
                mate.hits().bestMerit() - support),
        unseenLead(read, hit) + (support - unseenSupport) / scoring.match(),
        chanceLead(read, hit) + Math.min(mateAdds, support - apart) / scoring.match());
    signs.set(Sign.DOUBLED_LEAD, signs.get(Sign.RIVAL_LEAD) * Math.min(overlap / hit.span(), 1));
    return signs;
  }

  private Signs ownSigns(Findings read, Hit hit, RepeatContext context, int adapterBases) {
    Signs signs = new Signs();
    signs.set(Sign.CROWD, context.copies() > 1 ? StrictMath.log(context.copies()) : 0);
    signs.set(Sign.EXCUSED, (hit.merit() - hit.score()) / scoring.match());
    signs.set(
        Sign.UNEXPLAINED,
        Math.clamp((unexplainedBases(read, hit) - adapterBases) / USUAL_LENGTH, 0, 1));
    return signs;
  }

  private double nearness(RepeatContext context) {
    return 1 - Math.clamp(context.meritLead() / scoring.match() / options.largestOwnLead(), 0, 1);
  }

  private Fit fit(Findings read, Hit hit, RepeatContext context) {
    double score = (double) read.query().rawScore(hit) / scoring.match();
    double rival = (double) context.rivalScore() / scoring.match();
    return new Fit(
        Math.max(0, score - Math.max(rival, chanceMatch)),
        Math.max(0, hit.span() - score - (hit.merit() - hit.score()) / scoring.match()),
        hit.paralogOdds(),
        read.evidence().isRepetitive() || rival >= chanceMatch + options.repeatLead());
  }

  private void setParalogSigns(Signs signs, Fit fit) {
    signs.set(Sign.NO_REPEAT, fit.inRepeat() ? 0 : 1);
    signs.set(Sign.SEPARATION, fit.lead() / (fit.lead() + fit.loss() + options.priorLoss()));
    signs.set(
        Sign.PARALOG_ODDS,
        Math.clamp(fit.paralogOdds(), options.leastParalogOdds(), options.mostParalogOdds()));
  }

  private void setLeads(Signs signs, Findings read, double rival, double unseen, double chance) {
    double lead =
        Math.clamp(rival, 0, options.largestLead()) * read.query().divergence().mismatchWeight();
    signs.set(Sign.RIVAL_LEAD, lead);
    signs.set(Sign.ROOT_OF_RIVAL_LEAD, Math.sqrt(lead));
    signs.set(Sign.UNSEEN_LEAD, Math.clamp(unseen, -options.largestLead(), options.largestLead()));
    signs.set(Sign.CHANCE_LEAD, Math.min(chance, options.largestLead()));
  }

  /**
   * The lead over all rivals together. Qualities may at most double it, so that equal scores give
   * none.
   *
   * @param extraSupport how much more a rival gets from the mate than the hit does
   * @param mostExtra a bound on that, which spares asking for a distant rival
   */
  private double rivalLead(
      Findings read, Hit hit, ToDoubleFunction<Hit> extraSupport, double mostExtra) {
    double odds = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit rival = read.hits().get(i);
      if (rival != hit
          && rival.merit() + mostExtra > hit.merit() - margins.negligible()
          && read.query().compete(rival, hit)) {
        double extra = extraSupport.applyAsDouble(rival);
        double lead =
            Math.min(
                hit.merit() - rival.merit() - extra, 2 * (hit.score() - rival.score() - extra));
        odds += StrictMath.exp(-lead / scoring.match() / options.rivalsPerLog());
      }
    }
    return odds == 0 ? options.largestLead() : -options.rivalsPerLog() * StrictMath.log(odds);
  }

  private int unexplainedBases(Findings read, Hit hit) {
    int clipped = read.query().length() - hit.span();
    int other = 0;
    for (int i = 0; clipped > 0 && i < read.hits().size(); i++) {
      Hit part = read.hits().get(i);
      if (!read.query().compete(part, hit) && isPastChance(read, part)) {
        other = Math.max(other, part.span());
      }
    }
    return clipped - other;
  }

  /**
   * The clipped bases that lie past the 5' end of an overlapping mate, and so past the fragment.
   */
  private static int adapterBases(Findings read, Hit hit, Findings mate, Hit mateHit) {
    if (hit.reverse() == mateHit.reverse() || hit.overlap(mateHit) == 0) {
      return 0;
    }
    int clipped = read.query().length() - read.query().readStart(hit) - hit.span();
    long toMateStart = hit.reverse() ? hit.start() - mateHit.start() : mateHit.end() - hit.end();
    return Math.clamp(clipped - toMateStart - mate.query().readStart(mateHit), 0, clipped);
  }

  private boolean isPastChance(Findings read, Hit hit) {
    return chanceLead(read, hit) >= chanceMatch;
  }

  /** The lead over a place that was never found, as a rival for the bases of this hit. */
  private double unseenLead(Findings read, Hit hit) {
    Query query = read.query();
    int from = query.readStart(hit);
    int windows = read.evidence().windowsWithin(from, from + hit.span());
    int unreadable = query.unknownBases(hit) * (scoring.match() + scoring.ambiguous());
    int bound = hit.span() * scoring.match() - windows * scoring.leastLoss() - unreadable;
    double proven = (double) (query.rawScore(hit) - bound) / scoring.match();
    if (read.evidence().isFromSample(hit)) {
      return Math.max(0, proven);
    }
    int safeWindows = windows + (read.evidence().isRepetitive() ? 0 : options.windowsForNoRepeat());
    return (proven > 0
            ? proven
            : Math.max(proven, -options.mostRoom()) * options.doubtPerPointOfRoom())
        + safeWindows * options.pointsPerWindow();
  }

  private double chanceLead(Findings read, Hit hit) {
    return (double) read.query().localScore(hit) / scoring.match() - chanceMatch;
  }
}
