package bio.burrow.index.reference;

import java.util.Arrays;

/** The codes of bases. A, C, G and T are 0 to 3, so that a complement is 3 minus the code. */
public final class Bases {
  /** Any letter but A, C, G and T, or a place between contigs. */
  public static final int OTHER = 4;

  /** The bases in one packed word. */
  public static final int PER_WORD = 32;

  /** The low bit of every base in a packed word. */
  private static final long LOW_BITS = 0x5555555555555555L;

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

  /** The low bit of each base in which two packed words differ. */
  public static long differences(long first, long second) {
    long bits = first ^ second;
    return (bits | bits >>> 1) & LOW_BITS;
  }

  /** A mask of the first {@code count} bases of a packed word, for any count. */
  public static long firstBases(long count) {
    return count >= PER_WORD ? -1L : ~(-1L >>> 2 * Math.max(count, 0));
  }

  /** The codes in the eight bytes of a long, packed into 16 bits. */
  public static long packEight(long codes) {
    long pairs = (codes | codes >>> 6) & 0x000F000F000F000FL;
    long fours = (pairs | pairs >>> 12) & 0x000000FF000000FFL;
    return (fours | fours >>> 24) & 0xFFFF;
  }

  /** The inverse of {@link #packEight}. */
  static long unpackEight(long packed) {
    long fours = (packed | packed << 24) & 0x000000FF000000FFL;
    long pairs = (fours | fours << 12) & 0x000F000F000F000FL;
    return (pairs | pairs << 6) & 0x0303030303030303L;
  }
}
