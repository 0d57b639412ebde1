package bio.burrow.reads.adapters;

import java.util.BitSet;
import java.util.List;

/**
 * Finds the usual adapters in one read, and the run of G that a two-colour sequencer reads where
 * there is no signal. A table of first k-mers passes over nearly every place, so it costs a few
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

  /**
   * An adapter may have an error for so many bases. From {@link #SURE_BASES} on, one may be an
   * indel.
   */
  static final int BASES_PER_MISMATCH = 8;

  static final int TOO_MANY = 100;

  private static final int FEWEST_G = 10;
  private static final int OTHER_THAN_G = 5;

  private static final BitSet FIRST_WORDS = firstWords();

  private KnownAdapters() {}

  /** Whether a read holds enough of an adapter to leave no doubt. */
  public static boolean isIn(byte[] bases) {
    return start(bases, SURE_BASES) < bases.length;
  }

  /** Where the first adapter starts of which so many bases are there, or else the read's length. */
  public static int start(byte[] bases, int fewest) {
    int word = 0;
    for (int end = 1; end <= bases.length; end++) {
      word = (word << 2 | codeOf(bases[end - 1])) & (1 << 2 * FEWEST_BASES) - 1;
      int at = end - FEWEST_BASES;
      if (at >= 0 && FIRST_WORDS.get(word) && bases.length - at >= fewest && startsAt(bases, at)) {
        // With an indel, an adapter also fits a base before its place.
        return bases.length - at > fewest && errorsAt(bases, at + 1) < errorsAt(bases, at)
            ? at + 1
            : at;
      }
    }
    return bases.length;
  }

  /** Whether all that follows a place fits an adapter. */
  static boolean startsAt(byte[] bases, int at) {
    return errorsAt(bases, at) < TOO_MANY;
  }

  /** Those of the adapter that fits best. */
  static int errorsAt(byte[] bases, int at) {
    int fewest = TOO_MANY;
    for (String adapter : ADAPTERS) {
      int length = Math.min(adapter.length(), bases.length - at);
      int allowed = length / BASES_PER_MISMATCH;
      int errors = errorsFrom(bases, at, adapter, 0, allowed, length >= SURE_BASES);
      fewest = errors <= allowed ? Math.min(fewest, errors) : fewest;
    }
    return fewest;
  }

  /**
   * Tries each kind of error at the next difference. The first k-mer may have one, and no gap
   * before it.
   */
  private static int errorsFrom(
      byte[] bases, int at, String adapter, int from, int allowed, boolean mayGap) {
    int run = 0;
    int length = Math.min(adapter.length() - from, bases.length - at);
    while (run < length && bases[at + run] == adapter.charAt(from + run)) {
      run++;
    }
    if (run >= length) {
      return 0;
    }
    int place = from + run;
    if (allowed == 0 || (from > 0 && place <= FEWEST_BASES)) {
      return TOO_MANY;
    }
    int next = at + run;
    int errors = errorsFrom(bases, next + 1, adapter, place + 1, allowed - 1, mayGap);
    if (mayGap && place > 0) {
      errors = Math.min(errors, errorsFrom(bases, next + 1, adapter, place, allowed - 1, false));
      errors = Math.min(errors, errorsFrom(bases, next, adapter, place + 1, allowed - 1, false));
    }
    return 1 + errors;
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
      for (int at = 0; at < FEWEST_BASES; at++) {
        String before = adapter.substring(0, at);
        words.set(wordOf(before + adapter.substring(at + 1)));
        for (char letter : "ACGT".toCharArray()) {
          words.set(wordOf(before + letter + adapter.substring(at + 1)));
          words.set(wordOf(before + letter + adapter.substring(at)));
        }
      }
    }
    return words;
  }

  private static int wordOf(String letters) {
    return letters
        .chars()
        .limit(FEWEST_BASES)
        .reduce(0, (codes, letter) -> codes << 2 | codeOf(letter));
  }
}
