package bio.burrow.reads.adapters;

import bio.burrow.io.input.EightBytes;
import bio.burrow.io.input.Letters;
import bio.burrow.io.input.Sequence;

/**
 * The length of a fragment that is shorter than its reads. Each mate then starts with the whole
 * fragment, so the start of one is the reverse complement of the other's (as in fastp; Chen and
 * others 2018). Sixteen bases are compared first, as two words, so a length that does not fit costs
 * O(1).
 */
final class Overlap {
  static final int NONE = -1;
  static final int SHORTEST = 2 * Long.BYTES;

  private static final int MOST_EARLY_MISMATCHES = 5;
  private static final int SURE_QUALITY = 20;
  private static final int SURE_MISMATCH = 6;

  private final Sequence first;
  private final Sequence second;

  /** The second read, as the first one's strand has it. */
  private final byte[] turned;

  Overlap(Sequence first, Sequence second) {
    this.first = first;
    this.second = second;
    turned = Letters.reverseComplement(second.bases());
  }

  /**
   * The one length that fits, if that is less than a read's. In a tandem repeat several fit, and
   * none is taken.
   */
  int shortFragment() {
    int longer = Math.max(first.bases().length, turned.length);
    int longest = first.bases().length + turned.length - SHORTEST;
    int found = NONE;
    for (int length = SHORTEST; length <= longest && (length < longer || found != NONE); length++) {
      if (fits(length)) {
        if (found != NONE) {
          return NONE;
        }
        found = length;
      }
    }
    return found;
  }

  private boolean fits(int length) {
    byte[] bases = first.bases();
    int shift = turned.length - length;
    int from = Math.max(0, -shift);
    int to = Math.min(length, bases.length);
    if (to - from < SHORTEST
        || differing(bases, from, from + shift)
                + differing(bases, from + Long.BYTES, from + shift + Long.BYTES)
            > MOST_EARLY_MISMATCHES) {
      return false;
    }
    int score = 0;
    for (int at = from; at < to; at++) {
      score +=
          bases[at] == turned[at + shift] && bases[at] != 'N'
              ? 1
              : isSure(first, at) && isSure(second, length - 1 - at) ? -SURE_MISMATCH : -1;
    }
    return 2 * score >= to - from;
  }

  private int differing(byte[] bases, int at, int turnedAt) {
    // Letters differ within their low seven bits, so adding to those carries into the eighth.
    long difference = EightBytes.get(bases, at) ^ EightBytes.get(turned, turnedAt);
    return Long.bitCount(difference + 0x7F * EightBytes.ONES & 0x80 * EightBytes.ONES);
  }

  private static boolean isSure(Sequence read, int at) {
    return read.qualities().length == 0 || read.qualities()[at] >= SURE_QUALITY;
  }
}
