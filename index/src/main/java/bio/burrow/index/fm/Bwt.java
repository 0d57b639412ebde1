package bio.burrow.index.fm;

import bio.burrow.index.bits.RankedBits;
import bio.burrow.index.reference.Bases;

/** The Burrows-Wheeler transform: for each sorted suffix, or row, the letter to its left. */
public interface Bwt {
  /** The code of a row's base, or {@link Bases#OTHER} for a separator. */
  int letter(long row);

  /** How often a base occurs before a row, which may be the row count. */
  long rank(int base, long row);

  /** Writes the rank of each of the four bases. */
  default void ranks(long row, long[] into) {
    for (int base = 0; base < Bases.OTHER; base++) {
      into[base] = rank(base, row);
    }
  }

  /**
   * Loads the memory that a query at this row reads first, and returns some of it. Java has no
   * prefetch, but the misses of a tight loop of these overlap just as well.
   */
  long touch(long row);

  /** Which rows have their position stored. */
  RankedBits sampledRows();

  /** Takes the rows in order, and streams out a layout. */
  interface Encoder {
    /** The mark is 1 for a sampled row, and else 0. */
    void add(int letter, int mark);

    void finish();
  }
}
