package bio.burrow.index.suffix;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongComparator;

/**
 * Sorts one bucket and finds its LCP values. The keys that the entries carry settle most suffixes
 * without a look at the text. Ties go to a multikey quicksort (Bentley and Sedgewick 1997) that
 * compares each with a pivot, 32 bases at a time, and splits them by how far they agree with it, so
 * that near-identical copies are read once. What agrees to the full depth goes to the tie-breaker.
 */
final class BucketSorter {
  private final SuffixOrder order;
  private final Text text;
  private final EntryLayout layout;
  private final int keyDepth;
  private final KeySorter keys;
  private final LongComparator byTieBreaker;
  private long[] entries = {};
  private int[] lcps = {};

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  /** The suffixes of a bucket share {@code prefixBases}, and their keys hold the next bases. */
  BucketSorter(SuffixOrder order, EntryLayout layout, int prefixBases) {
    this.order = order;
    this.text = order.text();
    this.layout = layout;
    this.keyDepth = prefixBases + layout.keyBases();
    this.keys = new KeySorter(layout.keyShift());
    this.byTieBreaker = (a, b) -> order.ties().compare(layout.position(a), layout.position(b));
  }

  /** Sorts a range of a block, and sets each of its LCP values but the first. */
  void sort(SuffixBlock block, int from, int to) {
    entries = block.entries;
    lcps = block.lcps;
    keys.sort(entries, from, to);
    long flags = setLcpsFromKeys(from, to);
    touchTies(from, to);
    for (int start = from, end; start < to; start = end) {
      long groupFlags = entries[start];
      for (end = start + 1; end < to && lcps[end] == keyDepth; end++) {
        groupFlags |= entries[end];
      }
      if (end - start > 1) {
        sortByPivot(start, end, layout.endsEarly(groupFlags) ? 0 : keyDepth);
      }
    }
    if (layout.endsEarly(flags)) {
      cutLcpsAtSeparators(from, to);
    }
  }

  private long setLcpsFromKeys(int from, int to) {
    long flags = entries[from];
    for (int i = from + 1; i < to; i++) {
      int differingBits =
          Long.SIZE - Long.numberOfLeadingZeros(layout.key(entries[i] ^ entries[i - 1]));
      lcps[i] = keyDepth - (differingBits + 1 >> 1);
      flags |= entries[i];
    }
    return flags;
  }

  /** Loads the text of all tied suffixes in one loop, so that their cache misses overlap. */
  private void touchTies(int from, int to) {
    long sum = 0;
    for (int i = from + 1; i < to; i++) {
      long tied = lcps[i] == keyDepth ? -1 : 0;
      sum += text.bases().word((layout.position(entries[i]) + keyDepth & tied) >>> 5);
      sum += text.bases().word((layout.position(entries[i - 1]) + keyDepth & tied) >>> 5);
    }
    touched += sum;
  }

  /** A key pads a suffix that ends early with A, which it does not really share. */
  private void cutLcpsAtSeparators(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      if (layout.endsEarly(entries[i] | entries[i - 1])) {
        lcps[i] = order.lcp(layout.position(entries[i - 1]), layout.position(entries[i]));
      }
    }
  }

  private void sortByPivot(int from, int to, int shared) {
    int depth = order.depth();
    if (shared == depth) {
      sortFullTies(from, to);
      return;
    }
    int pick = (int) ((HashCommon.mix(entries[from]) >>> 1) % (to - from));
    long pivot = layout.position(entries[from + pick]);
    for (int i = from; i < to; i++) {
      entries[i] =
          layout.withKey(entries[i], keyAgainst(pivot, layout.position(entries[i]), shared));
    }
    keys.sort(entries, from, to);
    int sharedBefore = 0;
    for (int start = from, end; start < to; start = end) {
      long key = layout.key(entries[start]);
      end = start + 1;
      while (end < to && layout.key(entries[end]) == key) {
        end++;
      }
      int sharedWithPivot = depth - Math.abs((int) key - depth);
      if (start > from) {
        lcps[start] = Math.min(sharedBefore, sharedWithPivot);
      }
      sharedBefore = sharedWithPivot;
      if (end - start > 1) {
        sortByPivot(start, end, sharedWithPivot);
      }
    }
  }

  /** Rises with the shared length below the pivot, and falls with it above. */
  private long keyAgainst(long pivot, long suffix, int known) {
    int depth = order.depth();
    long shared = suffix == pivot ? depth : text.commonPrefix(suffix, pivot, known, depth);
    return shared == depth || text.compareAfter(suffix, pivot, shared) < 0
        ? shared
        : 2L * depth - shared;
  }

  private void sortFullTies(int from, int to) {
    LongArrays.quickSort(entries, from, to, byTieBreaker);
    for (int i = from + 1; i < to; i++) {
      lcps[i] = order.tiedLcp(layout.position(entries[i - 1]), layout.position(entries[i]));
    }
  }
}
