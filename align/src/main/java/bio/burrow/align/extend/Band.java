package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;

/**
 * The diagonals on which a hit may have a better alignment, as all the signs of a gap show them.
 */
final class Band {
  MutableHit hit = new MutableHit();

  /** About what that alignment would score. */
  int expected;

  /** Both are included. */
  long low;

  long high;

  // Those of the sign that is being examined.
  private long signLow;
  private long signHigh;

  void reset(MutableHit of) {
    hit = of;
    expected = Integer.MIN_VALUE;
    low = Long.MAX_VALUE;
    high = Long.MIN_VALUE;
  }

  boolean isEmpty() {
    return low > high;
  }

  void add(long from, long to, int score) {
    low = Math.min(low, from);
    high = Math.max(high, to);
    expected = Math.max(expected, score);
  }

  /** Starts on a sign, whose diagonals count only if it holds. */
  void begin(Hit from) {
    begin(from.startDiagonal());
    cover(from.endDiagonal());
  }

  void begin(long diagonal) {
    signLow = diagonal;
    signHigh = diagonal;
  }

  void cover(long diagonal) {
    signLow = Math.min(signLow, diagonal);
    signHigh = Math.max(signHigh, diagonal);
  }

  void endIf(boolean holds, int score) {
    if (holds) {
      add(signLow, signHigh, score);
    }
  }
}
