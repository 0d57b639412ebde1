package bio.burrow.index.bits;

import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/**
 * Bits with rank and select. Each block of 960 bits follows a word that counts the ones before it
 * (Jacobson 1989, with one level), so the space is 1.07 bits a bit. Rank reads one block. Select
 * guesses a block from the density and gallops from there: O(log n), and a few probes on even bits.
 */
public final class BitVector implements RankedBits {
  private static final int BLOCK_WORDS = 16;
  private static final int BLOCK_BITS = (BLOCK_WORDS - 1) * Long.SIZE;

  private final MemorySegment words;
  private final long blocks;

  public BitVector(MemorySegment words) {
    this.words = words;
    this.blocks = words.byteSize() / Long.BYTES / BLOCK_WORDS;
  }

  /** The words that hold {@code length} bits. */
  public static long wordsFor(long length) {
    return (length / BLOCK_BITS + 1) * BLOCK_WORDS;
  }

  @Override
  public boolean get(long index) {
    return (wordAt(index) >>> index & 1) != 0;
  }

  /** The word that holds a bit. */
  public long wordAt(long index) {
    return Words.get(words, wordIndex(index));
  }

  @Override
  public long rank(long index) {
    long counter = index / BLOCK_BITS * BLOCK_WORDS;
    long last = wordIndex(index);
    long ones = Words.get(words, counter);
    for (long word = counter + 1; word < last; word++) {
      ones += Long.bitCount(Words.get(words, word));
    }
    return ones + Long.bitCount(Words.get(words, last) & Words.lowBits(index));
  }

  /** The index of the bit of this value that has {@code rank} others like it before it. */
  public long select(boolean bit, long rank) {
    long block = blockHolding(bit, rank);
    long remaining = rank - before(bit, block);
    for (long index = block * BLOCK_BITS; ; index += Long.SIZE) {
      long word = bit ? wordAt(index) : ~wordAt(index);
      if (remaining < Long.bitCount(word)) {
        return index + Long.numberOfTrailingZeros(Long.expand(1L << remaining, word));
      }
      remaining -= Long.bitCount(word);
    }
  }

  private long blockHolding(boolean bit, long rank) {
    double share = (double) rank / (before(bit, blocks - 1) + 1);
    long low = Math.clamp((long) (share * (blocks - 1)), 0, blocks - 1);
    long high = low + 1;
    for (long step = 1; low > 0 && before(bit, low) > rank; step *= 2) {
      high = low;
      low = Math.max(0, low - step);
    }
    for (long step = 1; high < blocks && before(bit, high) <= rank; step *= 2) {
      low = high;
      high = Math.min(blocks, high + step);
    }
    while (high - low > 1) {
      long middle = (low + high) >>> 1;
      if (before(bit, middle) <= rank) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long before(boolean bit, long block) {
    long ones = Words.get(words, block * BLOCK_WORDS);
    return bit ? ones : block * BLOCK_BITS - ones;
  }

  private static long wordIndex(long index) {
    return index / Long.SIZE + index / BLOCK_BITS + 1;
  }

  /** Streams bits out in the stored form. */
  public static final class Encoder {
    private final LongConsumer out;
    private long length;
    private long ones;
    private long word;

    public Encoder(LongConsumer out) {
      this.out = out;
    }

    /** Appends a 0 or a 1. */
    public void add(int bit) {
      word |= (long) bit << length;
      if (++length % Long.SIZE == 0) {
        if (length % BLOCK_BITS == Long.SIZE) {
          out.accept(ones);
        }
        out.accept(word);
        ones += Long.bitCount(word);
        word = 0;
      }
    }

    /** Pads the last block with at least one zero, so that rank works at the length. */
    public void finish() {
      do {
        add(0);
      } while (length % BLOCK_BITS != 0);
    }
  }
}
