package bio.burrow.run.options;

import bio.burrow.io.input.ByteSource;
import bio.burrow.io.output.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses options, with an {@link InvalidOptionException}. */
public final class Checks {
  private Checks() {}

  public static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidOptionException(message);
    }
  }

  public static long atLeast(long least, long value, String option) {
    refuseIf(value < least, option + " must be " + least + " or more, not " + value);
    return value;
  }

  public static int within(int least, int most, int value, String option) {
    refuseIf(
        value < least || value > most,
        option
            + " must be "
            + (most == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + most)
            + ", not "
            + value);
    return value;
  }

  static void ifGiven(int least, int most, @Nullable Integer value, String option) {
    within(least, most, Objects.requireNonNullElse(value, least), option);
  }

  static void bothWithin(int least, int most, @Nullable NumberPair values, String option) {
    if (values != null) {
      within(least, most, values.first(), option);
      ifGiven(least, most, values.second(), option);
    }
  }

  public static void refuseSharedOutput(List<Path> outputs) throws IOException {
    Set<Path> places = new HashSet<>();
    for (Path output : outputs) {
      Path place = Output.placeOf(output);
      refuseIf(
          !places.add(place) && !place.startsWith("/dev/null"), "two outputs cannot share a file");
    }
  }

  /** Refuses a file that is named twice, by any names or links, and one that is not there. */
  public static void refuseSharedInput(List<Path> inputs) throws IOException {
    Map<Object, Path> byIdentity = new HashMap<>();
    for (Path input : inputs) {
      Object identity = input;
      if (!ByteSource.isStandardInput(input) && ByteSource.sizeOf(input) > 0) {
        identity =
            Objects.requireNonNullElse(
                Files.readAttributes(input, BasicFileAttributes.class).fileKey(),
                input.toRealPath());
      }
      Path earlier = byIdentity.put(identity, input);
      refuseIf(
          earlier != null,
          earlier + " is named twice" + (input.equals(earlier) ? "" : ", also as " + input));
    }
  }
}
