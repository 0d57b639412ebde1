package bio.burrow.index.bits;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;

/**
 * Reads and writes memory as little-endian 64-bit words, the unit of every stored structure. The
 * product passes it only native memory of shared arenas: once the JIT has seen another kind here,
 * every access pays for telling them apart.
 */
public final class Words {
  /** One word, in the byte order of the index file. */
  public static final ValueLayout.OfLong WORD =
      ValueLayout.JAVA_LONG_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  public static long get(MemorySegment words, long index) {
    return words.get(WORD, index << 3);
  }

  public static void set(MemorySegment words, long index, long word) {
    words.set(WORD, index << 3, word);
  }

  public static MemorySegment allocate(Arena arena, long count) {
    return arena.allocate(count * Long.BYTES, Long.BYTES);
  }

  /** A word whose lowest {@code count % 64} bits are set. */
  public static long lowBits(long count) {
    return (1L << count) - 1;
  }

  /** The bits that it takes to write any number from 0 to {@code largest}; at least one. */
  public static int bitsFor(long largest) {
    return Long.SIZE - Long.numberOfLeadingZeros(largest | 1);
  }
}
