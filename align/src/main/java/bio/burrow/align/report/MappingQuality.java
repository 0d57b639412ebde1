package bio.burrow.align.report;

import bio.burrow.align.pair.Pairing;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.dp.Scoring;

/**
 * MAPQ as the log odds of a hit against all its rivals together, with scores taken as
 * log-likelihoods (Li, Ruan and Durbin 2008). The rivals are the other hits for the same bases, a
 * match by chance, and a place that seeding may have missed. In a pair, each is worth its own score
 * and what the mate can add to it. The cost is linear in the hits.
 */
public final class MappingQuality {
  public static final int MAX = 60;

  /** One mismatch, 5 points, is odds of about 1 in 100. */
  private static final double PHRED_PER_POINT = 4.2;

  /** About what a read from elsewhere scores against a large genome. */
  private static final int CHANCE_SCORE = 19;

  /** Each exhausted window makes a missed place less likely, even one that could score higher. */
  private static final double POINTS_PER_WINDOW = 3;

  /** A read with no common seed is as safe as one with this many more windows. */
  private static final int WINDOWS_FOR_NO_REPEAT = 3;

  private static final double NEGLIGIBLE = 25;

  private final Scoring scoring;

  public MappingQuality(Scoring scoring) {
    this.scoring = scoring;
  }

  public int alone(Query query, Hit hit) {
    double odds =
        odds(unseenScore(query, hit) - hit.score) + odds(CHANCE_SCORE - query.rawScore(hit));
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit && query.compete(rival, hit)) {
        odds += odds(rival.score - hit.score);
      }
    }
    return phred(odds);
  }

  /** The quality of a hit whose mate is reported at {@code mateHit}. */
  public int paired(Query query, Hit hit, Query mate, Hit mateHit, Pairing pairing) {
    double total = hit.score + pairing.support(hit, mate);
    int mateBest = Pairing.bestScore(mate);
    double unseenSupport = Math.max(mateBest - Pairing.UNPAIRED, unseenScore(mate, mateHit));
    for (int i = 0; i < mate.hits.size(); i++) {
      if (!mate.hits.get(i).mateSought && mate.hits.get(i) != mateHit) {
        unseenSupport = Math.max(unseenSupport, mate.hits.get(i).score);
      }
    }
    double odds = odds(unseenScore(query, hit) + unseenSupport - total);
    odds += odds(CHANCE_SCORE - query.clipCost(hit) + mateBest - Pairing.UNPAIRED - total);
    for (int i = 0; i < query.hits.size(); i++) {
      Hit rival = query.hits.get(i);
      if (rival != hit
          && rival.score + mateBest > total - NEGLIGIBLE
          && query.compete(rival, hit)) {
        odds += odds(rival.score + pairing.support(rival, mate) - total);
      }
    }
    return phred(odds);
  }

  /** What a place that was never found is worth as a rival for the bases of this hit. */
  private double unseenScore(Query query, Hit hit) {
    int from = query.readStart(hit);
    int windows = query.exhausted.disjointWithin(from, from + hit.span());
    int bound =
        hit.span() * scoring.match() - windows * scoring.substitution() - query.clipCost(hit);
    return Math.min(bound, hit.score)
        - (windows + (query.repetitive ? 0 : WINDOWS_FOR_NO_REPEAT)) * POINTS_PER_WINDOW;
  }

  private static double odds(double points) {
    return points < -NEGLIGIBLE ? 0 : StrictMath.pow(10, points * PHRED_PER_POINT / 10);
  }

  private static int phred(double odds) {
    return odds == 0 ? MAX : Math.clamp(Math.round(-10 * StrictMath.log10(odds)), 0, MAX);
  }
}
