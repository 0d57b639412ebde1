package bio.burrow.index.reference;

import java.util.Arrays;

/** The codes of bases. A, C, G and T are 0 to 3, so that a complement is 3 minus the code. */
public final class Bases {
  /** Any letter but A, C, G and T, or a place between contigs. */
  public static final int OTHER = 4;

  /** The bases in one packed word. */
  public static final int PER_WORD = 32;

  /** The low bit of every base in a packed word. */
  public static final long LOW_BITS = 0x5555555555555555L;

  private static final byte[] LETTERS = {'A', 'C', 'G', 'T', 'N'};
  private static final byte[] CODES = new byte[256];

  static {
    Arrays.fill(CODES, (byte) OTHER);
    for (byte code = 0; code < OTHER; code++) {
      CODES[LETTERS[code]] = code;
    }
  }

  private Bases() {}

  /** The code of an upper-case letter. */
  public static byte code(byte letter) {
    return CODES[letter & 0xFF];
  }

  public static byte letter(int code) {
    return LETTERS[code];
  }

  /** The reverse complement of the 32 bases of a packed word. */
  public static long reverseComplement(long word) {
    long reversed = Long.reverseBytes(~word);
    reversed = (reversed & 0x0F0F0F0F0F0F0F0FL) << 4 | reversed >>> 4 & 0x0F0F0F0F0F0F0F0FL;
    return (reversed & 0x3333333333333333L) << 2 | reversed >>> 2 & 0x3333333333333333L;
  }

  /** The 32 bases that start {@code offset % 32} bases into the first of two packed words. */
  public static long join(long first, long second, long offset) {
    long shift = 2 * offset;
    return first << shift | second >>> 1 >>> ~shift;
  }

  /** A mask of the first {@code count} bases of a packed word, for any count. */
  public static long firstBases(long count) {
    return count >= PER_WORD ? -1L : ~(-1L >>> 2 * Math.max(count, 0));
  }
}
