package bio.burrow.io.output;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps a user's name in a table from being run by a spreadsheet. */
public final class Cells {
  /** The first letters that a spreadsheet acts on. */
  public static final Pattern FORMULA = Pattern.compile("^[-+=@\"]");

  private Cells() {}

  public static String guarded(String name) {
    return !name.isEmpty() && Character.isLetterOrDigit(name.charAt(0))
        ? name
        : percentEncoded(name, FORMULA);
  }

  /** Writes what the pattern finds as its bytes, such as %3D. */
  public static String percentEncoded(String text, Pattern unsafe) {
    return unsafe
        .matcher(text)
        .replaceAll(
            found ->
                HexFormat.of()
                    .withPrefix("%")
                    .withUpperCase()
                    .formatHex(found.group().getBytes(StandardCharsets.UTF_8)));
  }
}
