package bio.burrow.index.bits;

import java.lang.foreign.MemorySegment;
import java.util.function.LongConsumer;

/** Unsigned integers of one width from 1 to 63 bits, end to end, lowest bits first. */
public final class PackedInts {
  private final MemorySegment words;
  private final int width;

  public PackedInts(MemorySegment words, int width) {
    this.words = words;
    this.width = width;
  }

  /** The words that hold {@code count} integers, with room to read two words for the last. */
  public static long wordsFor(long count, int width) {
    return count * width / Long.SIZE + 2;
  }

  public long get(long index) {
    long bit = index * width;
    long low = Words.get(words, bit >>> 6) >>> bit;
    long high = Words.get(words, (bit >>> 6) + 1) << 1 << ~bit;
    return (low | high) & Words.lowBits(width);
  }

  /** Streams integers out in the stored form. */
  public static final class Encoder {
    private final LongConsumer out;
    private final int width;
    private long word;
    private int used;

    public Encoder(LongConsumer out, int width) {
      this.out = out;
      this.width = width;
    }

    public void add(long value) {
      word |= value << used;
      used += width;
      if (used >= Long.SIZE) {
        out.accept(word);
        used -= Long.SIZE;
        word = value >>> (width - used);
      }
    }

    public void finish() {
      out.accept(word);
      out.accept(0);
    }
  }
}
