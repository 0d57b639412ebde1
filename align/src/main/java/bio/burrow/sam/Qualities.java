package bio.burrow.sam;

import bio.burrow.io.input.EightBytes;

/** What a read's qualities are worth. */
public final class Qualities {
  private static final int LEAST_COUNTED = 15;

  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  private Qualities() {}

  /** The sum by which Picard and samtools choose among duplicates. */
  public static int score(byte[] qualities) {
    int sum = 0;
    int at = 0;
    for (; at + Long.BYTES <= qualities.length; at += Long.BYTES) {
      // A quality has seven bits, so adding to it sets the eighth just where it counts.
      long eight = EightBytes.get(qualities, at) & 0x7F * EightBytes.ONES;
      long counted =
          eight
              & ((eight + (0x80 - LEAST_COUNTED) * EightBytes.ONES) >>> 7 & EightBytes.ONES) * 0xFF;
      sum +=
          (int)
              (((counted & EVEN_BYTES) + (counted >>> 8 & EVEN_BYTES)) * 0x0001000100010001L
                  >>> 48);
    }
    for (; at < qualities.length; at++) {
      sum += qualities[at] >= LEAST_COUNTED ? qualities[at] : 0;
    }
    return sum;
  }
}
