package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Sorts words by their high bits: most-significant-digit radix sort, with digits as wide as the
 * range is long, and insertion sort for what is left. O(n) for each digit that it takes.
 */
final class KeySorter {
  private static final int SMALL = 24;
  private static final int MAX_DIGIT_BITS = 14;

  private final int keyShift;
  private final int[][] endsByLevel = new int[Long.SIZE][0];
  private long[] spare = {};

  /** The key is the bits from {@code keyShift} up. Equal keys end up in no particular order. */
  KeySorter(int keyShift) {
    this.keyShift = keyShift;
  }

  void sort(long[] words, int from, int to) {
    if (to - from > SMALL) {
      spare = LongArrays.grow(spare, to - from, 0);
      partition(words, from, to, 0);
    }
    insertionSort(words, from, to);
  }

  /** Leaves each word within {@link #SMALL} places of one that is right for its key. */
  private void partition(long[] words, int from, int to, int level) {
    long differing = 0;
    for (int i = from; i < to; i++) {
      differing |= words[i] ^ words[from];
    }
    int topBit = Long.SIZE - Long.numberOfLeadingZeros(differing);
    if (topBit <= keyShift) {
      return;
    }
    int bits = Math.min(Math.min(MAX_DIGIT_BITS, Words.bitsFor(to - from)), topBit - keyShift);
    int[] ends = IntArrays.grow(endsByLevel[level], 1 << bits, 0);
    endsByLevel[level] = ends;
    distribute(words, from, to, ends, topBit - bits, 1 << bits);
    int start = 0;
    for (int digit = 0; digit < 1 << bits; digit++) {
      if (ends[digit] - start > SMALL) {
        partition(words, from + start, from + ends[digit], level + 1);
      }
      start = ends[digit];
    }
  }

  private void distribute(long[] words, int from, int to, int[] ends, int shift, int digits) {
    Arrays.fill(ends, 0, digits, 0);
    for (int i = from; i < to; i++) {
      ends[(int) (words[i] >>> shift) & digits - 1]++;
    }
    int start = 0;
    for (int digit = 0; digit < digits; digit++) {
      int count = ends[digit];
      ends[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      spare[ends[(int) (words[i] >>> shift) & digits - 1]++] = words[i];
    }
    System.arraycopy(spare, 0, words, from, to - from);
  }

  private void insertionSort(long[] words, int from, int to) {
    long belowKey = Words.lowBits(keyShift);
    for (int i = from + 1; i < to; i++) {
      long word = words[i];
      int at = i;
      for (; at > from && words[at - 1] > (word | belowKey); at--) {
        words[at] = words[at - 1];
      }
      words[at] = word;
    }
  }
}
