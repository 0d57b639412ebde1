package bio.burrow.search.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The positions of a pattern where no error is allowed, such as "1,5-8", "21-" or "last:3". */
public final class ExactMask {
  public static final ExactMask NONE = new ExactMask(List.of());

  private static final Pattern PART =
      Pattern.compile("last:([1-9][0-9]{0,8})|([1-9][0-9]{0,8})(-([1-9][0-9]{0,8})?)?");

  /** Half-open and from 0. A negative start and an end of 0 count from the pattern's end. */
  private record Range(int from, int to) {}

  private final List<Range> ranges;

  private ExactMask(List<Range> ranges) {
    this.ranges = ranges;
  }

  /** Throws an IllegalArgumentException that says what is wrong. */
  public static ExactMask parse(String text) {
    return new ExactMask(Stream.of(text.split(",", -1)).map(ExactMask::parseRange).toList());
  }

  boolean[] positionsIn(int length) {
    boolean[] exact = new boolean[length];
    for (Range range : ranges) {
      int from = range.from < 0 ? length + range.from : range.from;
      if (from < 0 || from >= length || range.to > length) {
        throw new IllegalArgumentException(
            "the exact mask reaches past its " + length + " letters");
      }
      Arrays.fill(exact, from, range.to == 0 ? length : range.to, true);
    }
    return exact;
  }

  private static Range parseRange(String text) {
    Matcher part = PART.matcher(text.strip());
    if (part.matches() && part.group(1) != null) {
      return new Range(-Integer.parseInt(part.group(1)), 0);
    }
    if (part.matches()) {
      int first = Integer.parseInt(part.group(2));
      int last =
          part.group(3) == null
              ? first
              : Integer.parseInt(Objects.requireNonNullElse(part.group(4), "0"));
      if (last == 0 || last >= first) {
        return new Range(first - 1, last);
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is not a position, a range such as 21-23, or last:N");
  }
}
