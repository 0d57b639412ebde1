package bio.burrow.io.input;

import java.util.Arrays;

/** What each byte of a sequence line means. */
public final class Letters {
  /** White space, which is skipped. */
  public static final byte BLANK = 0;

  /** Not a nucleotide. */
  public static final byte INVALID = -1;

  private static final byte[] NORMAL = new byte[256];

  private static final byte[] COMPLEMENTS = new byte[128];

  static {
    String letters = "ACGTNRYKMSWBDHV";
    for (int i = 0; i < letters.length(); i++) {
      COMPLEMENTS[letters.charAt(i)] = (byte) "TGCANYRMKSWVHDB".charAt(i);
    }
    Arrays.fill(NORMAL, INVALID);
    for (char letter : letters.toCharArray()) {
      define(letter, letter);
    }
    define('U', 'T');
    define('X', 'N');
    define('.', 'N');
    for (char blank : " \t\r\n".toCharArray()) {
      NORMAL[blank] = BLANK;
    }
  }

  private Letters() {}

  /** The upper-case IUPAC letter that a byte stands for, or {@link #BLANK} or {@link #INVALID}. */
  public static byte normalize(byte raw) {
    return NORMAL[raw & 0xFF];
  }

  /** The other strand of upper-case IUPAC letters. */
  public static byte[] reverseComplement(byte[] bases) {
    byte[] other = EightBytes.reversed(bases);
    int done = 0;
    for (;
        done + Long.BYTES <= other.length && EightBytes.areBases(EightBytes.get(other, done));
        done += Long.BYTES) {
      long codes = EightBytes.codesOf(EightBytes.get(other, done));
      EightBytes.set(other, done, EightBytes.lettersOf(codes ^ 3 * EightBytes.ONES));
    }
    for (; done < other.length; done++) {
      other[done] = COMPLEMENTS[other[done]];
    }
    return other;
  }

  static boolean isBlank(byte raw) {
    return normalize(raw) == BLANK;
  }

  /** As {@link #normalize}, but the pads that some genomes have stand for N. */
  public static byte normalizeInGenome(byte raw) {
    return isPad(raw) ? (byte) 'N' : normalize(raw);
  }

  public static boolean isPad(byte raw) {
    return raw == '-' || raw == '*';
  }

  /** The first place that is not blank, or {@code to}. */
  static int skipBlanks(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The end of a range without its last blanks. */
  static int trimEnd(byte[] bytes, int from, int to) {
    int end = to;
    while (end > from && isBlank(bytes[end - 1])) {
      end--;
    }
    return end;
  }

  /** The first blank, or {@code to}. */
  public static int wordEnd(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !isBlank(bytes[at])) {
      at++;
    }
    return at;
  }

  static boolean isLineEnd(byte raw) {
    return raw == '\n' || raw == '\r';
  }

  /** A byte as an error message shows it. */
  public static String describe(byte raw) {
    return raw > ' ' && raw <= '~' ? "'" + (char) raw + "'" : String.format("byte 0x%02X", raw);
  }

  /**
   * A character as a message shows it. Its number tells apart those that look alike or like
   * nothing.
   */
  public static String describeCharacter(int codePoint) {
    return codePoint <= '~'
        ? describe((byte) codePoint)
        : String.format("'%c' (U+%04X)", codePoint, codePoint);
  }

  /** Why a byte cannot stand in a sequence. */
  static String notANucleotide(byte raw) {
    boolean aminoAcid = "EFIJLOPQZ*".indexOf(Character.toUpperCase(raw)) >= 0;
    return describe(raw) + " is not a nucleotide" + (aminoAcid ? "; is this protein?" : "");
  }

  private static void define(char letter, char meaning) {
    NORMAL[letter] = (byte) meaning;
    NORMAL[Character.toLowerCase(letter)] = (byte) meaning;
  }
}
