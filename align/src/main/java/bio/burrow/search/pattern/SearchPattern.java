package bio.burrow.search.pattern;

import bio.burrow.io.input.EightBytes;
import bio.burrow.io.input.Letters;
import java.util.stream.IntStream;

/** A pattern as a set of bases for each position, and the positions that must match. */
public final class SearchPattern {
  /** The set of N. A set has bit c for the base with code c. */
  public static final int ANY = 15;

  /** The letter of each set. */
  private static final String LETTERS = "-ACMGRSVTWYHKDBN";

  private final String name;
  private final byte[] sets;
  private final boolean[] exact;
  private final byte[] qualities;

  private SearchPattern(String name, byte[] sets, boolean[] exact, byte[] qualities) {
    this.name = name;
    this.sets = sets;
    this.exact = exact;
    this.qualities = qualities;
  }

  /** The qualities may be empty. Throws an IllegalArgumentException that says what is wrong. */
  public static SearchPattern of(
      String name, String letters, byte[] qualities, Tolerance tolerance) {
    if (letters.isEmpty()) {
      throw new IllegalArgumentException("the pattern is empty");
    }
    byte[] sets = new byte[letters.length()];
    for (int i = 0; i < sets.length; i++) {
      char letter = Character.toUpperCase(letters.charAt(i));
      sets[i] = (byte) LETTERS.indexOf(letter == 'U' ? 'T' : letter == '?' ? 'N' : letter);
      if (sets[i] <= 0) {
        throw new IllegalArgumentException(
            "letter "
                + (i + 1)
                + ", "
                + Letters.describeCharacter(letters.codePointAt(i))
                + ", is neither an IUPAC nucleotide nor '?'");
      }
    }
    if (tolerance.errors() >= sets.length) {
      throw new IllegalArgumentException(
          "with "
              + tolerance.errors()
              + " errors in "
              + sets.length
              + " letters it would match everywhere; allow fewer");
    }
    return new SearchPattern(name, sets, tolerance.exact().positionsIn(sets.length), qualities);
  }

  public String name() {
    return name;
  }

  public int length() {
    return sets.length;
  }

  public byte[] qualities() {
    return qualities;
  }

  public int set(int position) {
    return sets[position];
  }

  public boolean accepts(int position, int code) {
    return (sets[position] >> code & 1) != 0;
  }

  /** Whether a position may be neither substituted nor left out. */
  public boolean isExact(int position) {
    return exact[position];
  }

  /**
   * Whether the text may have more bases before a position: anywhere but between two exact ones.
   */
  public boolean opensBefore(int position) {
    return position == 0 || position == sets.length || !exact[position - 1] || !exact[position];
  }

  /** Whether it has no wildcard. */
  public boolean isPlain() {
    return IntStream.range(0, sets.length).allMatch(i -> Integer.bitCount(sets[i]) == 1);
  }

  /** The code of a position of a plain pattern. */
  public int code(int position) {
    return Integer.numberOfTrailingZeros(sets[position]);
  }

  public String letters() {
    StringBuilder letters = new StringBuilder();
    for (byte set : sets) {
      letters.append(LETTERS.charAt(set));
    }
    return letters.toString();
  }

  public SearchPattern reverseComplement() {
    byte[] otherSets = new byte[sets.length];
    boolean[] otherExact = new boolean[sets.length];
    for (int i = 0; i < sets.length; i++) {
      otherSets[sets.length - 1 - i] = (byte) (Integer.reverse(sets[i]) >>> Integer.SIZE - 4);
      otherExact[sets.length - 1 - i] = exact[i];
    }
    return new SearchPattern(name, otherSets, otherExact, EightBytes.reversed(qualities));
  }
}
