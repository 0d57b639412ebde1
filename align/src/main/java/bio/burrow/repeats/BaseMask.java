package bio.burrow.repeats;

import bio.burrow.index.bits.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** A set of positions, at a bit each. */
final class BaseMask {
  private final MemorySegment words;
  private long filledTo;

  BaseMask(long positions, Arena arena) {
    words = Words.allocate(arena, positions / Long.SIZE + 1);
  }

  /** Adds a range that starts no earlier than the last one did, at the cost of what is new. */
  void cover(long start, long end) {
    add(Math.max(start, filledTo), end);
    filledTo = Math.max(filledTo, end);
  }

  void add(long start, long end) {
    for (long at = start; at < end; at = (at | Long.SIZE - 1) + 1) {
      Words.set(words, at / Long.SIZE, Words.get(words, at / Long.SIZE) | bitsFrom(at, end));
    }
  }

  void remove(long start, long end) {
    for (long at = start; at < end; at = (at | Long.SIZE - 1) + 1) {
      Words.set(words, at / Long.SIZE, Words.get(words, at / Long.SIZE) & ~bitsFrom(at, end));
    }
  }

  boolean contains(long position) {
    return (Words.get(words, position / Long.SIZE) >>> position & 1) != 0;
  }

  long count(long start, long end) {
    return countWith(this, start, end);
  }

  /** The positions of a range that lie in either set. */
  long countWith(BaseMask other, long start, long end) {
    long count = 0;
    for (long at = start; at < end; at = (at | Long.SIZE - 1) + 1) {
      long either = Words.get(words, at / Long.SIZE) | Words.get(other.words, at / Long.SIZE);
      count += Long.bitCount(either & bitsFrom(at, end));
    }
    return count;
  }

  /** In the word of a position, the bits from there to an end, or else to the word's end. */
  private static long bitsFrom(long position, long end) {
    return (end - position >= Long.SIZE ? -1L : Words.lowBits(end - position)) << position;
  }
}
