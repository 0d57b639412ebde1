package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;

/**
 * Sorts suffixes that share the whole depth of an order. A long repeat makes thousands of them.
 * They fall into a few dozen classes, inside each of which one rank orders them. So a radix sort
 * does most of the work, and a tournament merges the classes in O(n log classes). It has each
 * suffix's ranks in the cache for all of that suffix's comparisons.
 */
final class TieSorter {
  private static final int FEW = 40;
  private static final int INDEX_BITS = 22;

  /** The ranks of this many suffixes of a run are loaded together, so that their misses overlap. */
  private static final int TOUCHED_TOGETHER = 16;

  private static final int EXHAUSTED = -1;

  private final SuffixOrder.TieBreaker ties;
  private final EntryLayout layout;
  private final KeySorter keys = new KeySorter(INDEX_BITS);

  /** The suffixes in sorted runs, and where each run ends. */
  private long[] runs = {};

  private final IntArrayList runEnds = new IntArrayList();

  /** Node i holds the place of the winner among its children 2i and 2i + 1. The leaves are runs. */
  private int[] places = {};

  /** For each node, the leaf that its winner came from. */
  private int[] leaves = {};

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  TieSorter(SuffixOrder.TieBreaker ties, EntryLayout layout) {
    this.ties = ties;
    this.layout = layout;
  }

  void sort(long[] entries, int from, int to) {
    int count = to - from;
    runs = LongArrays.grow(runs, count, 0);
    runEnds.clear();
    if (count < FEW || count > 1 << INDEX_BITS) {
      System.arraycopy(entries, from, runs, 0, count);
      for (int end = 1; end <= count; end++) {
        runEnds.add(end);
      }
    } else {
      sortEachClass(entries, from, count);
    }
    merge(entries, from, to);
  }

  private void sortEachClass(long[] entries, int from, int count) {
    for (int i = 0; i < count; i++) {
      runs[i] = ties.classAndRank(layout.position(entries[from + i])) << INDEX_BITS | i;
    }
    keys.sort(runs, 0, count);
    for (int i = 0; i < count; i++) {
      if (i + 1 == count
          || (runs[i] ^ runs[i + 1]) >>> INDEX_BITS + SuffixOrder.TieBreaker.RANK_BITS != 0) {
        runEnds.add(i + 1);
      }
      runs[i] = entries[from + (int) (runs[i] & Words.lowBits(INDEX_BITS))];
    }
  }

  private void merge(long[] entries, int from, int to) {
    int count = runEnds.size();
    boolean touchedAll = to - from <= count * TOUCHED_TOGETHER;
    touch(0, touchedAll ? to - from : 0);
    places = IntArrays.grow(places, 2 * count, 0);
    leaves = IntArrays.grow(leaves, 2 * count, 0);
    for (int run = 0; run < count; run++) {
      places[count + run] = run == 0 ? 0 : runEnds.getInt(run - 1);
      leaves[count + run] = count + run;
    }
    for (int node = count - 1; node > 0; node--) {
      play(node);
    }
    for (int at = from; at < to; at++) {
      entries[at] = runs[places[1]];
      int leaf = leaves[1];
      int next = places[leaf] + 1;
      int end = runEnds.getInt(leaf - count);
      places[leaf] = next < end ? next : EXHAUSTED;
      if (!touchedAll && next % TOUCHED_TOGETHER == 0) {
        touch(next, Math.min(end, next + TOUCHED_TOGETHER));
      }
      for (int node = leaf >> 1; node > 0; node >>= 1) {
        play(node);
      }
    }
  }

  private void play(int node) {
    int left = places[2 * node];
    int right = places[2 * node + 1];
    int rightWins =
        (left | right) < 0
            ? left >>> 31
            : ties.compare(layout.position(runs[right]), layout.position(runs[left])) >>> 31;
    places[node] = places[2 * node + rightWins];
    leaves[node] = leaves[2 * node + rightWins];
  }

  private void touch(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += ties.touch(layout.position(runs[i]));
    }
    touched += sum;
  }
}
