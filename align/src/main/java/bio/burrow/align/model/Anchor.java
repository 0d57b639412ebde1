package bio.burrow.align.model;

import it.unimi.dsi.fastutil.longs.LongArrayList;

/**
 * A base of a read matched to a base of the reference, in one word. Anchors sort by strand, then by
 * diagonal: the position that the strand's first base would have if there were no gaps.
 */
public final class Anchor {
  private static final int OFFSET_BITS = 21;
  private static final int STRAND_BIT = 62;

  /** Keeps the diagonal of a read that overhangs the first contig from being negative. */
  private static final long BIAS = 1L << OFFSET_BITS;

  private Anchor() {}

  /** The offset counts along the given strand of the read. */
  public static long of(boolean reverse, int offset, long position) {
    return (reverse ? 1L << STRAND_BIT : 0) | position - offset + BIAS << OFFSET_BITS | offset;
  }

  /**
   * The offset of a long read may not fit, so there it follows in a word of its own, and the anchor
   * has 0.
   */
  public static void add(
      LongArrayList anchors, Query query, boolean reverse, int offset, long position) {
    anchors.add(of(reverse, query.isLong() ? 0 : offset, position));
    if (query.isLong()) {
      anchors.add(offset);
    }
  }

  public static boolean isReverse(long anchor) {
    return anchor >>> STRAND_BIT != 0;
  }

  public static int offset(long anchor) {
    return (int) (anchor & BIAS - 1);
  }

  public static long diagonal(long anchor) {
    return ((anchor & ~(1L << STRAND_BIT)) >>> OFFSET_BITS) - BIAS;
  }

  public static long position(long anchor) {
    return diagonal(anchor) + offset(anchor);
  }

  /** A number shared by the anchors of one strand, diagonal and contig. */
  public static long placeOf(long anchor, int contig) {
    return anchor & -BIAS | contig & BIAS - 1;
  }
}
