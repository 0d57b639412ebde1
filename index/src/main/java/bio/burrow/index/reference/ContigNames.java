package bio.burrow.index.reference;

import java.nio.charset.StandardCharsets;

/** What becomes of a contig's name that SAM forbids. */
public enum ContigNames {
  /** It stays, since the job writes no SAM. */
  KEPT,
  REFUSED,
  /** Each forbidden character becomes an underscore. */
  RENAMED;

  private static final String FORBIDDEN = "\\,\"'`()[]{}<>";

  /** The name with an underscore for each byte that SAM forbids where it stands. */
  static String forSam(String name) {
    byte[] letters = name.getBytes(StandardCharsets.UTF_8);
    for (int i = 0; i < letters.length; i++) {
      byte letter = letters[i];
      if (letter < '!'
          || letter > '~'
          || FORBIDDEN.indexOf(letter) >= 0
          || (i == 0 && (letter == '*' || letter == '='))) {
        letters[i] = '_';
      }
    }
    return new String(letters, StandardCharsets.US_ASCII);
  }
}
