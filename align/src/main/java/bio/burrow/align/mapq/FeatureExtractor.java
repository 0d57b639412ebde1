package bio.burrow.align.mapq;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.pair.Pairing;
import bio.burrow.dp.Scoring;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Measures how a hit stands against its alternatives, with adjusted scores taken as log-likelihoods
 * (Li, Ruan and Durbin 2008). In a pair, each locus is worth its own adjusted score and what the
 * mate can add to it. The cost is linear in the hits.
 */
public final class FeatureExtractor {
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
  private final FeatureOptions options;
  private final Margins margins;
  private final double chanceMatch;

  /** The genome's size counts the bases of both strands. */
  public FeatureExtractor(
      Scoring scoring,
      FeatureOptions options,
      Margins margins,
      long genomeSize,
      double bitsPerBase) {
    this.scoring = scoring;
    this.options = options;
    this.margins = margins;
    chanceMatch = StrictMath.log((double) genomeSize) / StrictMath.log(4) * (2 / bitsPerBase);
  }

  /** For a hit that has no partner, though its read may have a mate. */
  public MapqFeatures alone(ReadHits read, Hit hit, boolean hasMate) {
    RepeatContext context = RepeatContext.of(read, hit);
    MapqFeatures features = ownFeatures(read, hit, context, 0);
    features.set(MapqFeature.NO_PARTNER, 1);
    features.set(MapqFeature.UNPLACED_MATE_IN_REPEAT, hasMate ? nearness(context) : 0);
    features.set(MapqFeature.SHORTNESS, Math.max(0, 1 - hit.span() / 100.0));
    features.set(
        MapqFeature.LONE_REPEAT,
        hit.evidence().unexplainedShare()
            * context.suboptimalScore()
            / Math.max(1, read.query().rawScore(hit)));
    setParalogFeatures(features, fit(read, hit, context));
    setLeads(
        features,
        read,
        Math.min(
            alternativeLead(read, hit, alternative -> leadOver(hit, alternative, 0, 0), 0),
            (double) hit.evidence().unalignedLead() / scoring.match()),
        unseenLead(read, hit),
        chanceLead(read, hit));
    return features;
  }

  /** For a hit whose mate is reported at {@code mateHit}. */
  public MapqFeatures paired(ReadHits read, Hit hit, ReadHits mate, Hit mateHit, Pairing pairing) {
    Pairing.Support fromMate = pairing.support(read, hit, mate);
    double support = fromMate.adjusted();
    double apart = Objects.requireNonNull(mate.hits().best()).adjustedScore() - pairing.unpaired();
    double unseenSupport =
        Math.max(apart, mateHit.adjustedScore() - unseenLead(mate, mateHit) * scoring.match());
    for (int i = 0; i < mate.hits().size(); i++) {
      Hit other = mate.hits().get(i);
      if (other != mateHit && !read.evidence().wasSoughtBeside(other)) {
        unseenSupport = Math.max(unseenSupport, other.adjustedScore());
      }
    }
    RepeatContext context = RepeatContext.of(read, hit);
    MapqFeatures features = ownFeatures(read, hit, context, adapterBases(read, hit, mate, mateHit));
    Fit fit = fit(read, hit, context);
    if (support > apart) {
      fit = fit.plus(fit(mate, mateHit, RepeatContext.of(mate, mateHit)));
    } else {
      features.set(MapqFeature.NO_PARTNER, 1);
      features.set(
          isPastChance(mate, mateHit)
              ? MapqFeature.DISCORDANT_IN_REPEAT
              : MapqFeature.UNPLACED_MATE_IN_REPEAT,
          pairing.options().pairs() ? nearness(context) : 0);
    }

    setParalogFeatures(features, fit);
    double overlap = hit.overlap(mateHit);
    // Bases that both mates have read make one chance match, and not two.
    double mateAdds = mate.query().localScore(mateHit) * Math.max(0, 1 - overlap / mateHit.span());
    setLeads(
        features,
        read,
        read.hits().size() == 1
            ? options.largestLead()
            : alternativeLead(read, hit, mate, fromMate, pairing),
        unseenLead(read, hit) + (support - unseenSupport) / scoring.match(),
        chanceLead(read, hit) + Math.min(mateAdds, support - apart) / scoring.match());
    features.set(
        MapqFeature.DOUBLED_LEAD,
        features.get(MapqFeature.ALTERNATIVE_LEAD) * Math.min(overlap / hit.span(), 1));
    return features;
  }

  private MapqFeatures ownFeatures(
      ReadHits read, Hit hit, RepeatContext context, int adapterBases) {
    MapqFeatures features = new MapqFeatures();
    features.set(MapqFeature.CROWD, context.copies() > 1 ? StrictMath.log(context.copies()) : 0);
    features.set(MapqFeature.QUALITY_CREDIT, (hit.adjustedScore() - hit.score()) / scoring.match());
    features.set(
        MapqFeature.UNEXPLAINED,
        Math.clamp((unexplainedBases(read, hit) - adapterBases) / USUAL_LENGTH, 0, 1));
    return features;
  }

  private double nearness(RepeatContext context) {
    return 1
        - Math.clamp(context.adjustedLead() / scoring.match() / options.largestOwnLead(), 0, 1);
  }

  private Fit fit(ReadHits read, Hit hit, RepeatContext context) {
    double score = (double) read.query().rawScore(hit) / scoring.match();
    double alternative = (double) context.suboptimalScore() / scoring.match();
    return new Fit(
        Math.max(0, score - Math.max(alternative, chanceMatch)),
        Math.max(0, hit.span() - score - (hit.adjustedScore() - hit.score()) / scoring.match()),
        hit.paralogOdds(),
        read.evidence().isRepetitive() || alternative >= chanceMatch + options.repeatLead());
  }

  private void setParalogFeatures(MapqFeatures features, Fit fit) {
    features.set(MapqFeature.NO_REPEAT, fit.inRepeat() ? 0 : 1);
    features.set(
        MapqFeature.SEPARATION, fit.lead() / (fit.lead() + fit.loss() + options.priorLoss()));
    features.set(
        MapqFeature.PARALOG_ODDS,
        Math.clamp(fit.paralogOdds(), options.leastParalogOdds(), options.mostParalogOdds()));
  }

  private void setLeads(
      MapqFeatures features, ReadHits read, double alternative, double unseen, double chance) {
    double lead =
        Math.clamp(alternative, 0, options.largestLead())
            * read.query().divergence().mismatchWeight();
    features.set(MapqFeature.ALTERNATIVE_LEAD, lead);
    features.set(MapqFeature.ROOT_OF_ALTERNATIVE_LEAD, Math.sqrt(lead));
    features.set(
        MapqFeature.UNSEEN_LEAD, Math.clamp(unseen, -options.largestLead(), options.largestLead()));
    features.set(MapqFeature.CHANCE_LEAD, Math.min(chance, options.largestLead()));
  }

  private double alternativeLead(
      ReadHits read, Hit hit, ReadHits mate, Pairing.Support own, Pairing pairing) {
    return alternativeLead(
        read,
        hit,
        alternative -> {
          Pairing.Support other = pairing.support(read, alternative, mate);
          return leadOver(
              hit, alternative, other.adjusted() - own.adjusted(), other.plain() - own.plain());
        },
        Math.max(
            mate.hits().bestAdjustedScore() - own.adjusted(),
            mate.hits().bestScore() - own.plain()));
  }

  /**
   * The lead over all alternatives together.
   *
   * @param mostExtra no alternative gets so much more from the mate than the hit does, which spares
   *     asking for the lead over a distant one
   */
  private double alternativeLead(
      ReadHits read, Hit hit, ToDoubleFunction<Hit> leads, double mostExtra) {
    double odds = 0;
    for (int i = 0; i < read.hits().size(); i++) {
      Hit alternative = read.hits().get(i);
      if (alternative != hit
          && leadOver(hit, alternative, mostExtra, mostExtra) < margins.negligible()
          && read.query().compete(alternative, hit)) {
        double lead = leads.applyAsDouble(alternative);
        odds += StrictMath.exp(-lead / scoring.match() / options.alternativesPerLog());
      }
    }
    return odds == 0 ? options.largestLead() : -options.alternativesPerLog() * StrictMath.log(odds);
  }

  /**
   * Qualities may at most double a lead, so that equal scores give none. The last two are what the
   * alternative gets more from the mate, with qualities and without.
   */
  private static double leadOver(Hit hit, Hit alternative, double extra, double plainExtra) {
    return Math.min(
        hit.adjustedScore() - alternative.adjustedScore() - alternative.headroom() - extra,
        2 * (hit.score() - alternative.score() - alternative.headroom() - plainExtra));
  }

  private int unexplainedBases(ReadHits read, Hit hit) {
    int clipped = hit.fillsContig() ? 0 : read.query().length() - hit.span();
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
  private static int adapterBases(ReadHits read, Hit hit, ReadHits mate, Hit mateHit) {
    if (hit.reverse() == mateHit.reverse() || hit.overlap(mateHit) == 0) {
      return 0;
    }
    int clipped = read.query().length() - read.query().readStart(hit) - hit.span();
    long toMateStart = hit.reverse() ? hit.start() - mateHit.start() : mateHit.end() - hit.end();
    return Math.clamp(clipped - toMateStart - mate.query().readStart(mateHit), 0, clipped);
  }

  private boolean isPastChance(ReadHits read, Hit hit) {
    return chanceLead(read, hit) >= chanceMatch;
  }

  /** The lead over a locus that was never found, as an alternative for the bases of this hit. */
  private double unseenLead(ReadHits read, Hit hit) {
    if (hit.evidence().isBesideAnotherPart() && !read.evidence().isFromSample(hit)) {
      return options.largestLead();
    }
    Query query = read.query();
    int windows = read.evidence().windowsWithin(hit);
    int unreadable = query.unknownBases(hit) * (scoring.match() + scoring.ambiguous());
    int bound = hit.span() * scoring.match() - windows * scoring.leastLoss() - unreadable;
    double proven = (double) (query.rawScore(hit) - bound) / scoring.match();
    if (read.evidence().isFromSample(hit)) {
      return Math.max(0, proven);
    }
    // Guides that overlap make seeds grow, but they are no family of near copies.
    boolean isRepeat = read.evidence().isRepetitive() && !(hit.fillsContig() && proven > 0);
    int safeWindows = windows + (isRepeat ? 0 : options.windowsForNoRepeat());
    return (proven > 0
            ? proven
            : Math.max(proven, -options.mostRoom()) * options.doubtPerPointOfRoom())
        + safeWindows * options.pointsPerWindow();
  }

  private double chanceLead(ReadHits read, Hit hit) {
    int score = read.query().localScore(hit) - hit.evidence().lowComplexityScore();
    // A whole contig can match by chance in one place, and a part of one at each of its bases.
    double fewerPlaces = hit.fillsContig() ? StrictMath.log(hit.span()) / StrictMath.log(4) : 0;
    return (double) score / scoring.match() - chanceMatch + fewerPlaces;
  }
}
