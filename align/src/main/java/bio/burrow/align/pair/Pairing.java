package bio.burrow.align.pair;

import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Ranking;
import bio.burrow.dp.Scoring;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the hits of two mates that are best together. A proper pair scores the sum of its hits,
 * less a cost that grows with the square of its insert's distance from the mean. Any other choice
 * pays a fixed cost, as in bwa mem (Li 2013). A hit's partners are found by binary search.
 */
public final class Pairing {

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

  public PairOptions options() {
    return options;
  }

  public InsertModel model() {
    return model;
  }

  /** What it costs to leave two mates unpaired. */
  public int unpaired() {
    return options.unpaired();
  }

  public Choice choose(Findings first, Findings second) {
    Hit bestFirst = first.hits().best();
    Hit bestSecond = second.hits().best();
    double best = first.hits().bestScore() + second.hits().bestScore() - unpaired();
    long bestLot = -1;
    for (int i = 0; options.pairs() && i < first.hits().size(); i++) {
      Hit hit = first.hits().get(i);
      if (hit.score() + second.hits().bestScore() < best) {
        continue;
      }
      for (int j = firstNear(hit, second.hits()); isNear(hit, second.hits(), j); j++) {
        Hit mate = second.hits().get(j);
        double score = hit.score() + mate.score() - cost(hit, mate);
        if (score > best
            || (score == best && (first.query().lot(hit) ^ second.query().lot(mate)) > bestLot)) {
          best = score;
          bestLot = first.query().lot(hit) ^ second.query().lot(mate);
          bestFirst = hit;
          bestSecond = mate;
        }
      }
    }
    return new Choice(bestFirst, bestSecond, bestLot >= 0, best);
  }

  /** The most that the mate can add to a hit's score, as a proper partner or on its own. */
  public double support(Hit hit, Findings mate) {
    double best = mate.hits().bestScore() - unpaired();
    for (int j = firstNear(hit, mate.hits()); isNear(hit, mate.hits(), j); j++) {
      best = Math.max(best, mate.hits().get(j).score() - cost(hit, mate.hits().get(j)));
    }
    return best;
  }

  /** What two hits pay for their insert: without end, if they are no proper pair. */
  public double cost(Hit hit, Hit mate) {
    if (!model.isProper(hit, mate)) {
      return Double.POSITIVE_INFINITY;
    }
    double deviations = model.deviations(hit, mate);
    return match
        * Math.min(
            options.maxInsertCost(), options.costPerSquaredDeviation() * deviations * deviations);
  }

  private int firstNear(Hit hit, Ranking mates) {
    boolean reverse = model.mateIsReverse(hit);
    long from = hit.start() - model.max() - Query.LONGEST_SHORT_READ;
    int low = 0;
    int high = mates.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      Hit mate = mates.get(middle);
      if (mate.reverse() != reverse ? reverse : mate.start() < from) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean isNear(Hit hit, Ranking mates, int index) {
    return index < mates.size()
        && mates.get(index).reverse() == model.mateIsReverse(hit)
        && mates.get(index).start() <= hit.end() + model.max();
  }
}
