package bio.burrow.align.chain;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;
import bio.burrow.io.sort.ListOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Chains hits by dynamic programming over their order on the reference, looking back a fixed number
 * of hits from each (Li 2018). A link earns the bases that it adds, and pays for the gap between
 * the diagonals. The cost is O(n log n).
 */
public final class Chainer {

  /** Hits in order, and about what an alignment through them would score. */
  public record Chain(List<MutableHit> hits, int score) {}

  private final Scoring scoring;
  private final ChainOptions options;
  private final ListOrder<MutableHit> byLocus = new ListOrder<>(Hit::locus);
  private int[] scores = {};
  private int[] predecessors = {};
  private boolean[] used = {};

  public Chainer(Scoring scoring, ChainOptions options) {
    this.options = options;
    this.scoring = scoring;
  }

  /** Sorts the pieces, and returns disjoint chains of two or more, the best ends first. */
  public List<Chain> chain(Query query, List<MutableHit> pieces) {
    byLocus.sort(pieces);
    if (scores.length < pieces.size()) {
      scores = new int[2 * pieces.size()];
      predecessors = new int[scores.length];
      used = new boolean[scores.length];
    }
    boolean linked = false;
    for (int i = 0; i < pieces.size(); i++) {
      link(query, pieces, i);
      linked |= predecessors[i] >= 0;
    }
    return linked ? collect(pieces) : List.of();
  }

  private void link(Query query, List<MutableHit> pieces, int index) {
    Hit hit = pieces.get(index);
    int alone = query.rawScore(hit);
    scores[index] = alone;
    predecessors[index] = -1;
    used[index] = false;
    for (int i = index - 1; i >= Math.max(0, index - options.lookBack()); i--) {
      Hit before = pieces.get(i);
      if (before.reverse() != hit.reverse()
          || before.contig() != hit.contig()
          || hit.start() - before.start() > query.length() + options.maxGap()) {
        return;
      }
      long shift = hit.startDiagonal() - before.endDiagonal();
      long overlap = Math.max(before.queryEnd() - hit.queryStart(), before.end() - hit.start());

      if (Math.abs(shift) > options.maxGap()
          || overlap >= hit.span()
          || hit.queryStart() <= before.queryStart()) {
        continue;
      }
      int gain = alone - (int) Math.max(overlap, 0) * scoring.match() - scoring.shift((int) shift);

      if (scores[i] + gain > scores[index] && gain > options.leastGain()) {
        scores[index] = scores[i] + gain;
        predecessors[index] = i;
      }
    }
  }

  private List<Chain> collect(List<MutableHit> pieces) {
    long[] ends = new long[pieces.size()];
    Arrays.setAll(ends, i -> (long) -scores[i] << Integer.SIZE | i);
    Arrays.sort(ends);
    List<Chain> chains = new ArrayList<>();
    for (long end : ends) {
      int last = (int) end;
      if (used[last] || predecessors[last] < 0) {
        continue;
      }
      List<MutableHit> hits = new ArrayList<>();
      int at = last;
      for (; at >= 0 && !used[at]; at = predecessors[at]) {
        used[at] = true;
        hits.add(pieces.get(at));
      }
      if (hits.size() > 1) {
        chains.add(new Chain(hits.reversed(), scores[last] - (at < 0 ? 0 : scores[at])));
      }
    }
    return chains;
  }
}
