package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Ranking;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Circle;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the hits of two mates that are best together. A proper pair scores the sum of its hits,
 * less the log of how rare its insert is. Any other choice pays a fixed cost, as in bwa mem (Li
 * 2013). Qualities do not enter the choice: real reads often match where theirs are lowest. A hit's
 * partners are found by binary search.
 */
public final class Pairing {
  /**
   * The hits to report for a read and its mate. A read that has none counts for 0 in the score.
   *
   * @param near whether they lie as the ends of one fragment do, though maybe too far apart to be
   *     proper
   * @param score of both together, less what they pay as a pair
   */
  public record Choice(
      @Nullable Hit hit, @Nullable Hit mateHit, boolean proper, boolean near, double score) {
    public Choice fromMate() {
      return new Choice(mateHit, hit, proper, near, score);
    }
  }

  /** What a mate adds to the adjusted score of a hit, and to its plain one. */
  public record Support(double adjusted, double plain) {}

  private final InsertModel model;
  private final PairOptions options;
  private final Scoring scoring;
  private final int reach;

  public Pairing(InsertModel model, PairOptions options, Scoring scoring) {
    this.options = options;
    this.scoring = scoring;
    this.model = model;
    reach =
        Math.max(
            options.tailReach(), model.peaks().stream().mapToInt(Peak::max).max().orElseThrow());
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

  public Choice choose(ReadHits first, ReadHits second) {
    Hit bestFirst = first.hits().best();
    Hit bestSecond = second.hits().best();
    double best = first.hits().bestScore() + second.hits().bestScore() - unpaired();
    long bestLot = -1;
    Ranking mates = second.hits();
    for (int i = 0; options.pairs() && i < first.hits().size(); i++) {
      Hit hit = first.hits().get(i);
      if (hit.score() + mates.bestScore() < best) {
        continue;
      }
      for (int j = nextNear(hit, mates, 0); j < mates.size(); j = nextNear(hit, mates, j + 1)) {
        Hit mate = mates.get(j);
        double score = hit.score() + mate.score() - cost(first, hit, second, mate);
        long lot = score < best ? -1 : first.query().lot(hit) ^ second.query().lot(mate);
        if (score > best || lot > bestLot) {
          best = score;
          bestLot = lot;
          bestFirst = hit;
          bestSecond = mate;
        }
      }
    }

    if (!options.pairs() || bestFirst == null || bestSecond == null) {
      return new Choice(bestFirst, bestSecond, false, false, best);
    }
    if (bestLot < 0) {
      bestFirst = equalOnContig(first, bestFirst, bestSecond.contig());
      return new Choice(
          bestFirst, equalOnContig(second, bestSecond, bestFirst.contig()), false, false, best);
    }
    return new Choice(
        bestFirst, bestSecond, Double.isFinite(model.rarity(bestFirst, bestSecond)), true, best);
  }

  /** The most that the mate can add to a hit, as a partner or on its own. */
  public Support support(ReadHits read, Hit hit, ReadHits mate) {
    Ranking mates = mate.hits();
    double adjusted = adjustedScore(mates.best()) - unpaired();
    double plain = mates.bestScore() - unpaired();
    for (int j = nextNear(hit, mates, 0); j < mates.size(); j = nextNear(hit, mates, j + 1)) {
      double cost = cost(read, hit, mate, mates.get(j));
      adjusted = Math.max(adjusted, mates.get(j).adjustedScore() - cost);
      plain = Math.max(plain, mates.get(j).score() - cost);
    }
    return new Support(adjusted, plain);
  }

  /** What two hits pay for their insert: without end, if they are no pair. */
  public double cost(ReadHits read, Hit hit, ReadHits mate, Hit mateHit) {
    double rarity = model.rarity(hit, mateHit);
    if (Double.isInfinite(rarity) && !isPlausible(hit, mateHit)) {
      return rarity;
    }
    double cost =
        scoring.match()
            * (Double.isFinite(rarity)
                ? Math.min(options.maxInsertCost(), rarity)
                : options.tailCost());
    boolean perfect =
        hit.score() == read.query().perfectScore()
            && mateHit.score() == mate.query().perfectScore();
    return perfect ? Math.min(cost, scoring.mismatch()) : cost;
  }

  private static double adjustedScore(@Nullable Hit hit) {
    return hit == null ? 0 : hit.adjustedScore();
  }

  private boolean isPlausible(Hit hit, Hit mate) {
    Orientation orientation = Orientation.of(hit, mate);
    return hit.contig() == mate.contig()
        && model.largest(orientation) > 0
        && orientation.insertSize(hit, mate) <= options.tailReach();
  }

  /** A hit as good as the given one and on this contig, or else the given one. */
  private static Hit equalOnContig(ReadHits read, Hit given, int contig) {
    Hit chosen = given;
    for (int i = 0; given.contig() != contig && i < read.hits().size(); i++) {
      Hit hit = read.hits().get(i);
      if (hit.contig() == contig
          && hit.adjustedScore() == given.adjustedScore()
          && read.query().compete(hit, given)
          && (chosen == given || read.query().prefers(hit, chosen))) {
        chosen = hit;
      }
    }
    return chosen;
  }

  /** The first of the mate's hits from an index on that is within reach, on either strand. */
  private int nextNear(Hit hit, Ranking mates, int from) {
    Circle circle = hit.circle();
    if (circle != null
        && circle.distanceToOrigin(hit.start(), hit.end()) <= reach + Query.LONGEST_SHORT_READ) {
      return from; // A partner may lie at the other end, so none is passed over.
    }
    int index = from;
    while (index < mates.size()) {
      Hit mate = mates.get(index);
      long lowest = hit.start() - reach - Query.LONGEST_SHORT_READ;
      if (mate.start() < lowest) {
        index = firstFrom(mates, index, mate.reverse(), lowest);
      } else if (mate.start() > hit.end() + reach) {
        index = firstFrom(mates, index, mate.reverse(), Long.MAX_VALUE);
      } else {
        break;
      }
    }
    return index;
  }

  private static int firstFrom(Ranking mates, int from, boolean reverse, long start) {
    int low = from;
    int high = mates.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (mates.get(middle).reverse() == reverse && mates.get(middle).start() < start) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
