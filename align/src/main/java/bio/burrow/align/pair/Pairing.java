package bio.burrow.align.pair;

import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.dp.Scoring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the hits of two mates that are best together. A proper pair scores the sum of its hits,
 * less a cost that grows with the square of its insert's distance from the mean. Any other choice
 * pays a fixed cost, as in bwa mem (Li 2013). A hit's partners are found by binary search.
 */
public final class Pairing {

  /**
   * A normal density's log falls by z^2 / 2, and a point of score is about one natural log unit.
   */
  private static final double COST_PER_SQUARED_DEVIATION = 0.5;

  private static final double MAX_INSERT_COST = 10;

  /**
   * The hits to report for a read and its mate. A read that has none counts for 0 in the score.
   *
   * @param score of both together
   */
  public record Choice(@Nullable Hit hit, @Nullable Hit mateHit, boolean proper, double score) {
    public Choice fromMate() {
      return new Choice(mateHit, hit, proper, score);
    }
  }

  private final InsertModel model;
  private final PairOptions options;
  private final int match;

  public Pairing(InsertModel model, PairOptions options, Scoring scoring) {
    this.options = options;
    this.match = scoring.match();
    this.model = model;
  }

  public InsertModel model() {
    return model;
  }

  /** What it costs to leave two mates unpaired. */
  public int unpaired() {
    return options.unpaired();
  }

  public Choice choose(Query first, Query second) {
    Hit bestFirst = first.best;
    Hit bestSecond = second.best;
    double best = bestScore(first) + bestScore(second) - unpaired();
    long bestLot = -1;
    for (int i = 0; options.pairs() && i < first.hits.size(); i++) {
      Hit hit = first.hits.get(i);
      if (hit.score + bestScore(second) < best) {
        continue;
      }
      for (int j = firstNear(hit, second.hits); isNear(hit, second.hits, j); j++) {
        Hit mate = second.hits.get(j);
        double score = hit.score + mate.score - cost(hit, mate);
        if (score > best || (score == best && (first.lot(hit) ^ second.lot(mate)) > bestLot)) {
          best = score;
          bestLot = first.lot(hit) ^ second.lot(mate);
          bestFirst = hit;
          bestSecond = mate;
        }
      }
    }
    return new Choice(bestFirst, bestSecond, bestLot >= 0, best);
  }

  /** The most that the mate can add to a hit's score, as a proper partner or on its own. */
  public double support(Hit hit, Query mate) {
    double best = bestScore(mate) - unpaired();
    for (int j = firstNear(hit, mate.hits); isNear(hit, mate.hits, j); j++) {
      best = Math.max(best, mate.hits.get(j).score - cost(hit, mate.hits.get(j)));
    }
    return best;
  }

  public static int bestScore(Query query) {
    return query.best == null ? 0 : query.best.score;
  }

  private double cost(Hit hit, Hit mate) {
    if (!model.isProper(hit, mate)) {
      return Double.POSITIVE_INFINITY;
    }
    double deviations = model.deviations(hit, mate);
    return match * Math.min(MAX_INSERT_COST, COST_PER_SQUARED_DEVIATION * deviations * deviations);
  }

  private int firstNear(Hit hit, List<Hit> mates) {
    boolean reverse = model.mateIsReverse(hit);
    long from = hit.start - model.max() - Query.LONGEST_SHORT_READ;
    int low = 0;
    int high = mates.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Hit mate = mates.get(middle);
      if (mate.reverse != reverse ? reverse : mate.start < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isNear(Hit hit, List<Hit> mates, int index) {
    return index < mates.size()
        && mates.get(index).reverse == model.mateIsReverse(hit)
        && mates.get(index).start <= hit.end + model.max();
  }
}
