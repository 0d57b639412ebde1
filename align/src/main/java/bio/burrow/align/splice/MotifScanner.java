package bio.burrow.align.splice;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;

/** Finds six given bases in the packed reference, at 32 positions in each step. */
final class MotifScanner {
  static final int BASES = 6;

  private static final long LOW_BITS = 0x5555555555555555L;

  private MotifScanner() {}

  /**
   * The first position in {@code [from, to)} at which they start, or the last, or -1.
   *
   * @param pattern the first base is in the highest of its 12 bits
   */
  static long find(PackedBases bases, int pattern, long from, long to, boolean forwards) {
    long last = (forwards ? to - 1 : from) >> 5;
    int step = forwards ? 1 : -1;
    for (long index = (forwards ? from : to - 1) >> 5;
        from < to && index != last + step;
        index += step) {
      long word = bases.word(index);
      long next = bases.word(index + 1);
      long differing = 0;
      for (int i = 0; i < BASES; i++) {
        differing |= Bases.join(word, next, i) ^ (pattern >> 2 * (BASES - 1 - i) & 3) * LOW_BITS;
      }
      long found = ~(differing | differing >>> 1) & LOW_BITS;
      if (found != 0) {
        found &= Bases.firstBases(to - (index << 5)) & ~Bases.firstBases(from - (index << 5));
      }
      if (found != 0) {
        return (index << 5)
            + (forwards
                ? Long.numberOfLeadingZeros(found) >> 1
                : 31 - (Long.numberOfTrailingZeros(found) >> 1));
      }
    }
    return -1;
  }
}
