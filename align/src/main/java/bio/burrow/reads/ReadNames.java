package bio.burrow.reads;

import bio.burrow.io.input.EightBytes;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** The names that reads get in SAM, where both mates have one name. */
public final class ReadNames {
  private static final int MAX_LENGTH = 254;

  private ReadNames() {}

  /** A name without its "/1" or "/2". */
  public static String single(String name) {
    return hasSuffix(name, "/", '1') || hasSuffix(name, "/", '2') ? stem(name) : name;
  }

  /**
   * A name without a slash and any digit. A run with an index read between the mates numbers them 1
   * and 3.
   */
  static String unnumbered(String name) {
    char last = name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
    return last >= '0' && last <= '9' && hasSuffix(name, "/", last) ? stem(name) : name;
  }

  /** A name that has no flaw, with an underscore for each '@', which SAM forbids. */
  public static String forSam(String name) {
    return name.replace('@', '_');
  }

  /** The name that two mates share, or null if they really differ. */
  public static @Nullable String shared(String first, String second) {
    String one = unnumbered(first);
    String other = unnumbered(second);
    if (one.equals(other)) {
      return one;
    }
    boolean numbered = hasSuffix(one, "._", '1') && hasSuffix(other, "._", '2');
    return numbered && stem(one).equals(stem(other)) ? stem(one) : null;
  }

  /** Why SAM cannot hold a name, or null if it can. */
  public static @Nullable String flawOf(String name) {
    if (name.isEmpty()) {
      return "the read has no name";
    }
    if (name.length() > MAX_LENGTH) {
      return "the name has " + name.length() + " characters, and SAM allows " + MAX_LENGTH;
    }
    if (EightBytes.printableRun(name.getBytes(StandardCharsets.UTF_8), 0, name.length())
        < name.length()) {

      return "the name has a character that is not printable ASCII";
    }
    return name.charAt(0) == '@'
        ? "the name starts with '@', which SAM keeps for its header"
        : null;
  }

  private static boolean hasSuffix(String name, String separators, char digit) {
    int length = name.length();
    return length > 2
        && name.charAt(length - 1) == digit
        && separators.indexOf(name.charAt(length - 2)) >= 0;
  }

  private static String stem(String name) {
    return name.substring(0, name.length() - 2);
  }
}
