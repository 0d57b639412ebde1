package bio.burrow.align.pair;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One kind of proper pair in a library: an orientation, and a normal curve of sizes between two
 * bounds.
 *
 * @param share how many pairs are of this kind, for each one of the commonest kind
 */
public record Peak(
    Orientation orientation, double mean, double deviation, int max, int min, double share) {
  /** The largest insert that a peak may have. */
  public static final int LARGEST = 100_000;

  private static final String NUMBER = "([0-9.]+)";
  private static final Pattern FORM =
      Pattern.compile("(?:(FR|RF|FF):)?" + NUMBER + ("(?:," + NUMBER + ")?").repeat(4));

  public Peak {
    if (!(mean > 0 && deviation > 0 && share > 0 && min >= 0 && min <= max && max <= LARGEST)) {
      throw new IllegalArgumentException(
          "the mean, the deviation and the share must be positive, and 0 <= MIN <= MAX <= "
              + LARGEST);
    }
  }

  /** Mates that face each other, and are proper within 4 deviations, as bwa's -I has it. */
  static Peak around(double mean, double deviation) {
    return new Peak(
        Orientation.FR,
        mean,
        deviation,
        (int) Math.min(LARGEST, Math.round(mean + 4 * deviation)),
        (int) Math.max(1, Math.round(mean - 4 * deviation)),
        1);
  }

  /** Reads what {@link #toOption} writes. What is left out gets bwa's default. */
  static Peak parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException("a size is not of the form MEAN[,SD[,MAX[,MIN]]]");
    }
    double mean = Double.parseDouble(parts.group(2));
    Peak usual = around(mean, number(parts.group(3), mean / 10));
    return new Peak(
        Orientation.valueOf(Objects.requireNonNullElse(parts.group(1), "FR")),
        mean,
        usual.deviation,
        (int) (number(parts.group(4), usual.max) + 0.5),
        (int) (number(parts.group(5), usual.min) + 0.5),
        number(parts.group(6), 1));
  }

  String toOption() {
    return (orientation == Orientation.FR ? "" : orientation + ":")
        + mean
        + ","
        + deviation
        + ","
        + max
        + ","
        + min
        + (share == 1 ? "" : "," + share);
  }

  private static double number(@Nullable String text, double fallback) {
    return text == null ? fallback : Double.parseDouble(text);
  }
}
