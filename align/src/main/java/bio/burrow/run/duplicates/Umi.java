package bio.burrow.run.duplicates;

import bio.burrow.reads.IlluminaName;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Locale;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A template's unique molecular identifier as a long. Its letters are digits in base 5 behind a
 * leading 1, so that those one error away can be listed. Text that is no bases gives a negative
 * hash, which has no neighbours.
 */
final class Umi {
  static final long NONE = 0;

  private static final String LETTERS = "ACGTN";
  private static final int RADIX = LETTERS.length();

  /**
   * They part a dual UMI, or a cell's barcode from its UMI. bcl-convert puts an r before a turned
   * one.
   */
  private static final String SEPARATORS = "-+_r ";

  private static final int FEWEST_LETTERS_IN_A_NAME = 4;

  /** Of a longer one so many last letters stay, behind six digits of a hash of the others. */
  private static final int MOST_LETTERS = 26;

  private static final int KEPT_LETTERS = 20;
  private static final int HASHES = 15_625;

  private Umi() {}

  /**
   * From the RX of either read, or else from their name. The bottom strand of a duplex has the
   * halves of its RX swapped.
   */
  static long of(
      SAMRecord read,
      @Nullable SAMRecord mate,
      @Nullable IlluminaName illumina,
      boolean isSwapped) {
    Object tag = read.getAttribute(SAMTag.RX);
    tag = tag == null && mate != null ? mate.getAttribute(SAMTag.RX) : tag;
    if (tag != null) {
      String both = tag.toString();
      int half = both.length() / 2;
      return encode(isSwapped ? both.substring(half) + both.substring(0, half) : both);
    }
    String text = (illumina == null ? "" : illumina.umi()) + afterUnderscores(read.getReadName());
    return Math.max(NONE, text.length() < FEWEST_LETTERS_IN_A_NAME ? NONE : encode(text));
  }

  static long encode(String text) {
    String letters = text.toUpperCase(Locale.ROOT);
    StringBuilder bases = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      if (LETTERS.indexOf(letters.charAt(i)) >= 0) {
        bases.append(letters.charAt(i));
      } else if (SEPARATORS.indexOf(text.charAt(i)) < 0) {
        return HashCommon.murmurHash3((long) text.hashCode()) | Long.MIN_VALUE;
      }
    }
    int from = bases.length() > MOST_LETTERS ? bases.length() - KEPT_LETTERS : 0;
    long code = from == 0 ? 1 : HASHES + Math.floorMod(bases.substring(0, from).hashCode(), HASHES);
    for (int i = from; i < bases.length(); i++) {
      code = code * RADIX + LETTERS.indexOf(bases.charAt(i));
    }
    return bases.isEmpty() ? NONE : code;
  }

  /** Hands over each UMI that differs from this one in one letter. */
  static void forEachNeighbour(long umi, LongConsumer action) {
    for (long place = 1; umi / place >= RADIX; place *= RADIX) {
      long digit = umi / place % RADIX;
      for (int other = 0; other < RADIX; other++) {
        if (other != digit) {
          action.accept(umi + (other - digit) * place);
        }
      }
    }
  }

  /** The letters in which two differ, or a great number if their lengths do. */
  static int distance(long one, long other) {
    int distance = 0;
    long left = one;
    long right = other;
    for (; left >= RADIX && right >= RADIX; left /= RADIX, right /= RADIX) {
      distance += left % RADIX == right % RADIX ? 0 : 1;
    }
    return left == right ? distance : Integer.MAX_VALUE;
  }

  /** Of all UMIs of this one's length, those within two letters of it. */
  static double shareWithinTwo(long umi) {
    int letters = 0;
    for (long left = umi; left >= RADIX; left /= RADIX) {
      letters++;
    }
    return Math.scalb(1 + 3.0 * letters + 4.5 * letters * (letters - 1), -2 * letters);
  }

  /** UMI-tools leaves NAME_UMI or NAME_CELL_UMI. */
  private static String afterUnderscores(String name) {
    int start = name.length();
    for (int at = name.length() - 1; at > 0; at--) {
      if (name.charAt(at) == '_' && start - at > FEWEST_LETTERS_IN_A_NAME) {
        start = at;
      } else if ("ACGTN+-".indexOf(name.charAt(at)) < 0) {
        break;
      }
    }
    return name.substring(start);
  }
}
