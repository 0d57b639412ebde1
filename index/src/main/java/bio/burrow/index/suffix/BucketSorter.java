package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongComparator;
import java.util.Arrays;

/**
 * Sorts one bucket and finds its LCP values. The keys that the entries carry settle most suffixes
 * without a look at the text. Ties go to a multikey quicksort (Bentley and Sedgewick 1997) that
 * compares each with a pivot, 32 bases at a time, and splits them by how far they agree with it, so
 * that near-identical copies are read once. What agrees to the full depth goes to the tie-breaker.
 */
final class BucketSorter {
  /** The lines and the pages of this many suffixes stay at hand. */
  private static final int TOUCHED_TOGETHER = 512;

  private static final int TOUCHED_IN_A_GROUP = 128;
  private static final int TOUCHED_BASES = 96;

  private final SuffixOrder order;
  private final Text text;
  private final EntryLayout layout;
  private final int keyDepth;
  private final KeySorter keys;
  private final TieSorter ties;
  private final LongComparator byPosition;

  /** The bases that a key holds from where its suffix leaves the pivot. */
  private final int tailBases;

  private boolean anyEndsEarly;
  private long[] entries = {};
  private int[] lcps = {};

  /** The places whose key equals the one before. */
  private int[] tied = {};

  private int tiedCount;

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  /** The suffixes of a bucket share {@code prefixBases}, and their keys hold the next bases. */
  BucketSorter(SuffixOrder order, EntryLayout layout, int prefixBases) {
    this.order = order;
    this.text = order.text();
    this.layout = layout;
    this.keyDepth = layout.keyDepth(prefixBases);
    this.keys = new KeySorter(layout.keyShift());
    this.ties = new TieSorter(order.ties(), layout);
    this.byPosition = (a, b) -> Long.compare(layout.position(a), layout.position(b));
    this.tailBases = layout.keyBases() - Math.ceilDiv(Words.bitsFor(2L * order.depth()), 2);
  }

  /** Sorts a range of a block, and sets each of its LCP values but the first. */
  void sort(SuffixBlock block, int from, int to) {
    entries = block.entries;
    lcps = block.lcps;
    keys.sort(entries, from, to);
    if (layout.lengthBases() > 0) {
      sortWithLengths(from, to);
      return;
    }
    setLcpsFromKeys(from, to);
    for (int next = 0, touchedTo = 0; next < tiedCount; ) {
      if (next >= touchedTo) {
        touchedTo = touchTies(next);
      }
      int start = tied[next] - 1;
      int end = start + 1;
      long flags = entries[start];
      for (; next < tiedCount && tied[next] == end; next++) {
        flags |= entries[end++];
      }
      sortGroup(start, end, layout.endsEarly(flags) ? 0 : keyDepth);
    }
    if (anyEndsEarly) {
      cutLcpsAtSeparators(from, to);
    }
  }

  /** Keys that hold lengths settle every suffix that ends early, with no look at the text. */
  private void sortWithLengths(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int differing =
          Math.max(0, basesAfterShared(entries[i], entries[i - 1]) - layout.lengthBases());
      lcps[i] =
          Math.min(
              keyDepth - differing,
              Math.min(layout.length(entries[i]), layout.length(entries[i - 1])));
    }
    for (int start = from, end; start < to; start = end) {
      long key = layout.key(entries[start]);
      end = start + 1;
      while (end < to && layout.key(entries[end]) == key) {
        end++;
      }
      if (end - start > 1 && layout.endsEarly(entries[start])) {
        sortByPosition(start, end);
      } else if (end - start > 1) {
        sortGroup(start, end, keyDepth);
        cutLcpsAtSeparators(start, end);
        for (int i = start; i < end; i++) {
          entries[i] = layout.withKey(entries[i], key);
        }
      }
    }
  }

  /** Separators sort by their place in the text. */
  private void sortByPosition(int from, int to) {
    LongArrays.quickSort(entries, from, to, byPosition);
  }

  /** Lists the ties as well, with no branch, which could not be predicted. */
  private void setLcpsFromKeys(int from, int to) {
    tied = IntArrays.grow(tied, to - from, 0);
    long flags = entries[from];
    int count = 0;
    for (int i = from + 1; i < to; i++) {
      int differing = basesAfterShared(entries[i], entries[i - 1]);
      lcps[i] = keyDepth - differing;
      tied[count] = i;
      count += differing - 1 >>> 31;
      flags |= entries[i];
    }
    tiedCount = count;
    anyEndsEarly = layout.endsEarly(flags);
  }

  /** Loads the text of the next ties in one loop, so that their misses overlap. Returns its end. */
  private int touchTies(int from) {
    int to = Math.min(tiedCount, from + TOUCHED_TOGETHER);
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += touch(entries[tied[i] - 1], keyDepth) + touch(entries[tied[i]], keyDepth);
    }
    touched += sum;
    return to;
  }

  /**
   * Loads the text of a suffix from some depth on: its line, and the next one if that starts soon.
   */
  private long touch(long entry, int depth) {
    long position = layout.position(entry) + depth;
    return text.bases().word(position >>> 5)
        + text.bases().word(Math.min(position + TOUCHED_BASES, text.length()) >>> 5);
  }

  private void touch(int from, int to, int depth) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += touch(entries[i], depth);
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

  /** Sorts two or more suffixes that share some bases. */
  private void sortGroup(int from, int to, int shared) {
    if (shared >= order.depth()) {
      ties.sort(entries, from, to);
      for (int i = from + 1; i < to; i++) {
        lcps[i] = order.tiedLcp(layout.position(entries[i - 1]), layout.position(entries[i]));
      }
    } else if (to - from == 2) {
      sortPair(from, shared);
    } else if (allEndAfter(from, to, shared)) {
      sortByPosition(from, to);
      Arrays.fill(lcps, from + 1, to, shared);
    } else {
      setKeysAgainstPivot(from, to, shared);
      keys.sort(entries, from, to);
      sortEqualKeys(from, to);
    }
  }

  private boolean allEndAfter(int from, int to, int shared) {
    int at = from;
    while (at < to
        && layout.endsEarly(entries[at])
        && text.basesFrom(layout.position(entries[at])) == shared) {
      at++;
    }
    return at == to;
  }

  private void sortPair(int at, int known) {
    long one = entries[at];
    long other = entries[at + 1];
    long first = layout.position(one);
    long second = layout.position(other);
    long shared = text.commonPrefix(first, second, known, order.depth());
    lcps[at + 1] = shared == order.depth() ? order.tiedLcp(first, second) : (int) shared;
    int swap = order.compareAfter(first, second, shared) >>> 31 ^ 1;
    entries[at + swap] = one;
    entries[at + 1 - swap] = other;
  }

  /** A key rises with the shared length below the pivot and falls with it above. A tail follows. */
  private void setKeysAgainstPivot(int from, int to, int known) {
    int depth = order.depth();
    PackedBases bases = text.bases();
    long pivot =
        layout.position(
            entries[from + (int) ((HashCommon.mix(entries[from]) >>> 32) * (to - from) >>> 32)]);
    long pivotLength = text.basesFrom(pivot);
    for (int i = from; i < to; i++) {
      if ((i - from) % TOUCHED_IN_A_GROUP == 0) {
        touch(i, Math.min(to, i + TOUCHED_IN_A_GROUP), known);
      }
      long suffix = layout.position(entries[i]);
      long length = text.basesFrom(suffix);
      long limit = Math.min(depth, Math.min(length, pivotLength));
      long shared = suffix == pivot ? depth : bases.commonPrefix(suffix, pivot, known, limit);
      if (shared == depth) {
        entries[i] = layout.withKey(entries[i], (long) depth << 2 * tailBases);
        continue;
      }
      long tail = bases.window(suffix + shared);
      if (length - shared < tailBases) {
        tail &= Bases.firstBases(length - shared);
        entries[i] = layout.markEndsEarly(entries[i]);
        anyEndsEarly = true;
      }
      long sign =
          shared == limit
              ? text.compareAfter(suffix, pivot, shared)
              : (tail >>> 62) - bases.code(pivot + shared);
      long side = depth + (sign >> 63 | 1) * (depth - shared);
      entries[i] =
          layout.withKey(entries[i], side << 2 * tailBases | tail >>> Long.SIZE - 2 * tailBases);
    }
  }

  private void sortEqualKeys(int from, int to) {
    long before = 0;
    for (int start = from, end; start < to; start = end) {
      long entry = entries[start];
      long flags = entry;
      for (end = start + 1; end < to && layout.key(entries[end] ^ entry) == 0; end++) {
        flags |= entries[end];
      }
      int shared = sharedWithPivot(entry);
      if (start > from) {
        int sharedTail = tailBases - basesAfterShared(entry, before);
        lcps[start] =
            sharedTail < 0 ? Math.min(shared, sharedWithPivot(before)) : shared + sharedTail;
      }
      before = entry;
      if (end - start > 1) {
        sortGroup(start, end, layout.endsEarly(flags) ? shared : shared + tailBases);
      }
    }
  }

  private int sharedWithPivot(long entry) {
    return order.depth() - Math.abs((int) (layout.key(entry) >>> 2 * tailBases) - order.depth());
  }

  /** The bases of two keys from the first that differs on. */
  private int basesAfterShared(long entry, long other) {
    return Long.SIZE + 1 - Long.numberOfLeadingZeros(layout.key(entry ^ other)) >> 1;
  }
}
