package bio.burrow.index.reference;

import bio.burrow.index.bits.Words;
import java.lang.foreign.MemorySegment;

/**
 * Two bits a base, with the first base of a word in its highest bits, so that words compare as
 * their bases do. A place that holds no base reads as A.
 */
public record PackedBases(MemorySegment words) {
  /** The words that hold {@code length} bases, with room to read a window at the end. */
  public static long wordsFor(long length) {
    return length / Bases.PER_WORD + 2;
  }

  /** The bases from {@code 32 * index} on. */
  public long word(long index) {
    return Words.get(words, index);
  }

  public int code(long position) {
    return (int) (word(position >>> 5) << 2 * position >>> 62);
  }

  /** The 32 bases from a position on. */
  public long window(long position) {
    long index = position >>> 5;
    return Bases.join(word(index), word(index + 1), position);
  }
}
