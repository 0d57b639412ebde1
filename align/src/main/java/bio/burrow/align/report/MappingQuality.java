package bio.burrow.align.report;

import bio.burrow.align.pair.Pairing;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.dp.Scoring;
import java.util.Arrays;

/**
 * MAPQ as the log odds of a hit against all its rivals together, with scores taken as
 * log-likelihoods (Li, Ruan and Durbin 2008). The rivals are the other hits for the same bases, a
 * match by chance, and a place that seeding may have missed. In a pair, each is worth its own score
 * and what the mate can add to it. The cost is linear in the hits.
 */
public final class MappingQuality {

  /** One mismatch, 5 points, is odds of about 1 in 100. */
  private static final double PHRED_PER_POINT = 4.2;

  /** About what a read from elsewhere scores against a large genome. */
  private static final int CHANCE_SCORE = 19;

  private static final double PHRED_PER_CHANCE_POINT = 6;

  /** Each exhausted window makes a missed place less likely, even one that could score higher. */
  private static final double POINTS_PER_WINDOW = 2.2;

  /** A read with no common seed is as safe as one with this many more windows. */
  private static final int WINDOWS_FOR_NO_REPEAT = 4;

  /** The further a hit falls short of what a missed place could score, the likelier one is. */
  private static final double DOUBT_PER_POINT_OF_ROOM = 0.5;

  private static final double CLEANEST_WEIGHT = 1.22;
  private static final double NOISIEST_WEIGHT = 0.7;
  private static final double WEIGHT_SLOPE = 1.5;

  private static final double NEGLIGIBLE = 25;

  private static final int STEPS_PER_POINT = 8;

  /** The odds for each score difference from negligible to 0. Strict maths is alike everywhere. */
  private static final double[] ODDS = new double[(int) NEGLIGIBLE * STEPS_PER_POINT + 1];

  static {
    Arrays.setAll(
        ODDS,
        step ->
            StrictMath.pow(
                10, ((double) step / STEPS_PER_POINT - NEGLIGIBLE) * PHRED_PER_POINT / 10));
  }

  private final Scoring scoring;

  public MappingQuality(Scoring scoring) {
    this.scoring = scoring;
  }

  public Odds alone(Query query, Hit hit) {
    double odds = oddsOfChance(CHANCE_SCORE * scoring.match() - query.rawScore(hit));
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit && query.compete(rival, hit)) {
        odds += odds((rival.score - hit.score) * weight(query, hit));
      }
    }
    return new Odds(odds, odds(unseenScore(query, hit) - hit.score));
  }

  /** The odds against a hit whose mate is reported at {@code mateHit}. */
  public Odds paired(Query query, Hit hit, Query mate, Hit mateHit, Pairing pairing) {
    double total = hit.score + pairing.support(hit, mate);
    int mateBest = Pairing.bestScore(mate);
    double unseenSupport = Math.max(mateBest - pairing.unpaired(), unseenScore(mate, mateHit));
    for (int i = 0; i < mate.hits.size(); i++) {
      if (!mate.hits.get(i).mateSought && mate.hits.get(i) != mateHit) {
        unseenSupport = Math.max(unseenSupport, mate.hits.get(i).score);
      }
    }
    double odds =
        oddsOfChance(
            CHANCE_SCORE * scoring.match()
                - query.clipCost(hit)
                + mateBest
                - pairing.unpaired()
                - total);
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit
          && rival.score + mateBest > total - NEGLIGIBLE * scoring.match()
          && query.compete(rival, hit)) {
        odds += odds((rival.score + pairing.support(rival, mate) - total) * weight(query, hit));
      }
    }
    return new Odds(odds, odds(unseenScore(query, hit) + unseenSupport - total));
  }

  /**
   * A point of score says more in a clean read than in a noisy one, where errors are no surprise.
   */
  private double weight(Query query, Hit hit) {
    double shortfall = 1 - (double) query.rawScore(hit) / (hit.span() * scoring.match());
    return Math.max(NOISIEST_WEIGHT, CLEANEST_WEIGHT - shortfall * WEIGHT_SLOPE);
  }

  /** What a place that was never found is worth as a rival for the bases of this hit. */
  private double unseenScore(Query query, Hit hit) {
    int from = query.readStart(hit);
    int windows = query.exhausted.disjointWithin(from, from + hit.span());
    int bound = hit.span() * scoring.match() - windows * scoring.leastLoss() - query.clipCost(hit);
    if (query.sampled) {
      return Math.min(bound, hit.score);
    }
    double doubt =
        bound < hit.score ? bound - hit.score : (bound - hit.score) * DOUBT_PER_POINT_OF_ROOM;
    return hit.score
        + doubt
        - (windows + (query.repetitive ? 0 : WINDOWS_FOR_NO_REPEAT))
            * POINTS_PER_WINDOW
            * scoring.match();
  }

  /** The constants count in matches, so that scaling all scores changes no MAPQ. */
  private double odds(double points) {
    int step = (int) ((points / scoring.match() + NEGLIGIBLE) * STEPS_PER_POINT + 0.5);
    return step < 0 ? 0 : ODDS[Math.min(step, ODDS.length - 1)];
  }

  /** Each point that a match has beyond chance makes it four times rarer. */
  private double oddsOfChance(double points) {
    return odds(points * PHRED_PER_CHANCE_POINT / PHRED_PER_POINT);
  }
}
