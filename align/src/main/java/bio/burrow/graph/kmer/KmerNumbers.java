package bio.burrow.graph.kmer;

import java.util.Arrays;

/**
 * Numbers canonical k-mers from 0 in the order of their arrival, by open addressing. Each takes 24
 * to 48 bytes.
 */
public final class KmerNumbers {
  /** What a k-mer that has no number gets. */
  public static final int ABSENT = -1;

  private static final int FIRST_CAPACITY = 16;

  /** A number plus one, or 0 where the slot is free. At most half are taken. */
  private int[] slots = new int[2 * FIRST_CAPACITY];

  private long[] words = new long[2 * FIRST_CAPACITY];
  private int size;

  public int size() {
    return size;
  }

  public int find(Kmer kmer) {
    return slots[slotOf(kmer.canonicalHigh(), kmer.canonicalLow())] - 1;
  }

  /** Returns the k-mer's number, which is a new one if it had none. */
  public int add(Kmer kmer) {
    if (2 * size == words.length) {
      grow();
    }
    long high = kmer.canonicalHigh();
    long low = kmer.canonicalLow();
    int slot = slotOf(high, low);
    if (slots[slot] == 0) {
      words[2 * size] = high;
      words[2 * size + 1] = low;
      slots[slot] = ++size;
    }
    return slots[slot] - 1;
  }

  /** Sets a window to the canonical k-mer of a number. */
  public void load(int number, Kmer into) {
    into.set(words[2 * number], words[2 * number + 1]);
  }

  /**
   * It keeps room for about as many again, since a table that is far too large misses the cache.
   */
  public void clear() {
    int fitting = 4 * Integer.highestOneBit(Math.max(size, FIRST_CAPACITY));
    if (slots.length > 2L * fitting) {
      slots = new int[fitting];
      words = new long[fitting];
    }
    Arrays.fill(slots, 0);
    size = 0;
  }

  private int slotOf(long high, long low) {
    for (int slot = (int) Kmer.hashOf(high, low); ; slot++) {
      slot &= slots.length - 1;
      int at = 2 * (slots[slot] - 1);
      if (at < 0 || (words[at + 1] == low && words[at] == high)) {
        return slot;
      }
    }
  }

  private void grow() {
    words = Arrays.copyOf(words, Math.multiplyExact(words.length, 2));
    slots = new int[words.length];
    for (int number = 0; number < size; number++) {
      slots[slotOf(words[2 * number], words[2 * number + 1])] = number + 1;
    }
  }
}
