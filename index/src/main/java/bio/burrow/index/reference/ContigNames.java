package bio.burrow.index.reference;

/** What becomes of a contig's name that SAM forbids. */
public enum ContigNames {
  /** It stays, since the job writes no SAM. */
  KEPT,
  REFUSED,
  /** Each forbidden character becomes an underscore. */
  RENAMED;

  private static final String FORBIDDEN = "\\,\"'`()[]{}<>";

  /** The name with an underscore for each character that SAM forbids where it stands. */
  static String forSam(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      char letter = letters[i];
      if (letter < '!'
          || letter > '~'
          || FORBIDDEN.indexOf(letter) >= 0
          || (i == 0 && (letter == '*' || letter == '='))) {
        letters[i] = '_';
      }
    }
    return new String(letters);
  }
}
