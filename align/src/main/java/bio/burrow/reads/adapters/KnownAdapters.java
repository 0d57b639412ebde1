package bio.burrow.reads.adapters;

import java.util.BitSet;
import java.util.List;

/**
 * Finds the usual adapters in one read, and the run of G that a two-colour sequencer reads where
 * there is no signal. A table of first words passes over nearly every place, so it costs a few
 * steps a base.
 */
public final class KnownAdapters {
  /** The starts of TruSeq's two, of Nextera's and small RNA's, and of MGI's two. */
  static final List<String> ADAPTERS =
      List.of(
          "AGATCGGAAGAGCACACGTC",
          "AGATCGGAAGAGCGTCGTGT",
          "CTGTCTCTTATACACATCTC",
          "TGGAATTCTCGGGTGCCAAG",
          "AAGTCGGAGGCCAAGCGGTC",
          "AAGTCGGATCGTAGCCATGT");

  /** So many bases at a read's end match by chance in one read of a thousand. */
  public static final int FEWEST_BASES = 6;

  /** So many leave no doubt. */
  public static final int SURE_BASES = 12;

  /** The first word may have one mismatch, and the whole one for so many bases. */
  static final int BASES_PER_MISMATCH = 8;

  private static final int FEWEST_G = 10;
  private static final int OTHER_THAN_G = 5;

  private static final BitSet FIRST_WORDS = firstWords();

  private KnownAdapters() {}

  /** Where the first adapter starts of which so many bases are there, or else the read's length. */
  public static int start(byte[] bases, int fewest) {
    int word = 0;
    for (int end = 1; end <= bases.length; end++) {
      word = (word << 2 | codeOf(bases[end - 1])) & (1 << 2 * FEWEST_BASES) - 1;
      int at = end - FEWEST_BASES;
      if (at >= 0 && FIRST_WORDS.get(word) && bases.length - at >= fewest && startsAt(bases, at)) {
        return at;
      }
    }
    return bases.length;
  }

  /** Whether all that follows a place fits an adapter. */
  static boolean startsAt(byte[] bases, int at) {
    for (String adapter : ADAPTERS) {
      int length = Math.min(adapter.length(), bases.length - at);
      int mismatches = 0;
      int early = 0;
      for (int i = 0; i < length; i++) {
        mismatches += bases[at + i] == adapter.charAt(i) ? 0 : 1;
        early = i < FEWEST_BASES ? mismatches : early;
      }
      if (early <= 1 && mismatches <= length / BASES_PER_MISMATCH) {
        return true;
      }
    }
    return false;
  }

  /** Where the G at the end of the first bases start, or that end if they are few. */
  public static int tailOfG(byte[] bases, int end) {
    int start = end;
    int best = FEWEST_G - 1;
    for (int at = end - 1, score = 0; at >= 0 && score > -FEWEST_G; at--) {
      score += bases[at] == 'G' ? 1 : -OTHER_THAN_G;
      if (score > best) {
        best = score;
        start = at;
      }
    }
    return start;
  }

  private static int codeOf(int letter) {
    return letter >> 1 & 3;
  }

  private static BitSet firstWords() {
    BitSet words = new BitSet();
    for (String adapter : ADAPTERS) {
      int word =
          adapter
              .chars()
              .limit(FEWEST_BASES)
              .reduce(0, (codes, letter) -> codes << 2 | codeOf(letter));
      for (int change = 0; change < 4 * FEWEST_BASES; change++) {
        words.set(word ^ change % 4 << change / 4 * 2);
      }
    }
    return words;
  }
}
