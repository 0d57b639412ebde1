package bio.burrow.align.chain;

import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.dp.Scoring;
import bio.burrow.index.work.KeySort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chains hits by dynamic programming over their order on the reference, looking back a fixed number
 * of hits from each (Li 2018). A link earns the bases that it adds, and pays for the gap between
 * the diagonals. The cost is O(n log n).
 */
public final class Chainer {
  private static final int LONG_LOOK_BACK = 64;
  private static final int SHORT_LOOK_BACK = 6;

  /** Hits in order, and about what an alignment through them would score. */
  public record Chain(List<Hit> hits, int score) {}

  private final Scoring scoring;
  private final KeySort<Hit> byPlace = new KeySort<>(Hit::place);
  private int[] scores = {};
  private int[] predecessors = {};
  private boolean[] used = {};

  public Chainer(Scoring scoring) {
    this.scoring = scoring;
  }

  /**
   * Sorts the pieces, and returns disjoint chains of at least {@code minHits}, the best ends first.
   *
   * @param maxGap the largest difference in diagonal between neighbours
   * @param maxSkip the most bases of the read between neighbours
   */
  public List<Chain> chain(Query query, List<Hit> pieces, int maxGap, int maxSkip, int minHits) {
    byPlace.sort(pieces);
    if (scores.length < pieces.size()) {
      scores = new int[2 * pieces.size()];
      predecessors = new int[scores.length];
      used = new boolean[scores.length];
    }
    boolean linked = false;
    for (int i = 0; i < pieces.size(); i++) {
      link(query, pieces, i, maxGap, maxSkip);
      linked |= predecessors[i] >= 0;
    }
    return linked || minHits == 1 ? collect(pieces, minHits) : List.of();
  }

  private void link(Query query, List<Hit> pieces, int index, int maxGap, int maxSkip) {
    Hit hit = pieces.get(index);
    int alone = query.rawScore(hit);
    scores[index] = alone;
    predecessors[index] = -1;
    used[index] = false;
    for (int i = index - 1;
        i >= Math.max(0, index - (query.isLong() ? LONG_LOOK_BACK : SHORT_LOOK_BACK));
        i--) {
      Hit before = pieces.get(i);
      if (before.reverse != hit.reverse
          || before.contig != hit.contig
          || hit.start - before.start > query.length() + maxGap) {
        return;
      }
      long shift = hit.startDiagonal() - before.endDiagonal();
      long overlap = Math.max(before.queryEnd - hit.queryStart, before.end - hit.start);
      if (Math.abs(shift) > maxGap
          || overlap >= hit.span()
          || hit.queryStart <= before.queryStart
          || hit.queryStart - before.queryEnd > maxSkip) {
        continue;
      }
      int gain = alone - (int) Math.max(overlap, 0) * scoring.match() - scoring.shift((int) shift);
      // Joining saves a short read one clip. In a long one, later links can repay a loss.
      if (scores[i] + gain > scores[index] && (query.isLong() || gain > -scoring.clip())) {
        scores[index] = scores[i] + gain;
        predecessors[index] = i;
      }
    }
  }

  private List<Chain> collect(List<Hit> pieces, int minHits) {
    long[] ends = new long[pieces.size()];
    Arrays.setAll(ends, i -> (long) -scores[i] << Integer.SIZE | i);
    Arrays.sort(ends);
    List<Chain> chains = new ArrayList<>();
    for (long end : ends) {
      int last = (int) end;
      if (used[last] || (minHits > 1 && predecessors[last] < 0)) {
        continue;
      }
      List<Hit> hits = new ArrayList<>();
      int at = last;
      for (; at >= 0 && !used[at]; at = predecessors[at]) {
        used[at] = true;
        hits.add(pieces.get(at));
      }
      if (hits.size() >= minHits) {
        chains.add(new Chain(hits.reversed(), scores[last] - (at < 0 ? 0 : scores[at])));
      }
    }
    return chains;
  }
}
