package bio.burrow.index.fm;

import bio.burrow.index.bits.Words;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * For every eighth position of the reference, how many bases from there on are enough to occur
 * nowhere else on either strand. A read that matches such a window needs no search to know that it
 * has no other copy. The lengths are rounded up to one of 15, so the table takes half a bit a base.
 */
public record UniqueLengths(MemorySegment codes) {
  /** The distance between the positions that have a length. */
  public static final int STRIDE = 8;

  /** The length where even the longest window is repeated. It exceeds any read. */
  public static final int NEVER = 1 << 30;

  private static final int[] LENGTHS = {
    NEVER, 12, 14, 16, 18, 20, 22, 24, 28, 32, 40, 48, 56, 72, 96, 128
  };
  private static final int CODE_BITS = 4;
  private static final int POSITIONS_PER_WORD = STRIDE * Long.SIZE / CODE_BITS;

  /** The longest window. The sorter's LCP values must be exact up to here. */
  public static final int LONGEST = LENGTHS[LENGTHS.length - 1];

  private static final byte[] CODE_FOR_LCP = new byte[LONGEST];

  static {
    for (byte code = (byte) (LENGTHS.length - 1); code > 0; code--) {
      Arrays.fill(CODE_FOR_LCP, 0, LENGTHS[code], code);
    }
  }

  public static long wordsFor(long referenceLength) {
    return referenceLength / POSITIONS_PER_WORD + 1;
  }

  /** The length at a multiple of the stride. It may reach past the end of the stretch. */
  public int at(long position) {
    return LENGTHS[
        (int) (Words.get(codes, position / POSITIONS_PER_WORD) >>> shift(position)) & 15];
  }

  /** Records the most that the suffix at a multiple of the stride shares with any other. */
  void set(long position, int longestLcp) {
    if (longestLcp < LONGEST) {
      long index = position / POSITIONS_PER_WORD;
      long code = CODE_FOR_LCP[longestLcp];
      Words.set(codes, index, Words.get(codes, index) | code << shift(position));
    }
  }

  private static long shift(long position) {
    return position / STRIDE * CODE_BITS;
  }
}
