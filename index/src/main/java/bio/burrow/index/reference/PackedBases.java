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

  /** How many bases agree from two positions on, at most {@code limit}, given that some do. */
  public long commonPrefix(long first, long second, long known, long limit) {
    long one = word(first + known >>> 5);
    long other = word(second + known >>> 5);
    for (long depth = known; depth < limit; depth += Bases.PER_WORD) {
      long nextOne = word((first + depth >>> 5) + 1);
      long nextOther = word((second + depth >>> 5) + 1);
      long difference =
          Bases.join(one, nextOne, first + known) ^ Bases.join(other, nextOther, second + known);
      if (difference != 0) {
        return Math.min(limit, depth + (Long.numberOfLeadingZeros(difference) >> 1));
      }
      one = nextOne;
      other = nextOther;
    }
    return limit;
  }
}
