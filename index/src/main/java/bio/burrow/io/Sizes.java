package bio.burrow.io;

import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Amounts of bytes as people write them: 800M, 4.5G. The units are powers of 1,024. */
public final class Sizes {
  private static final Pattern SIZE =
      Pattern.compile("([0-9]{1,15}(?:\\.[0-9]+)?) ?(?:([KMGT])I?)?B?");
  private static final double MEGABYTE = 1 << 20;

  private Sizes() {}

  public static OptionalLong parse(String text) {
    Matcher size = SIZE.matcher(text.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      return OptionalLong.empty();
    }
    int power = size.group(2) == null ? 0 : 1 + "KMGT".indexOf(size.group(2));
    return OptionalLong.of((long) Math.scalb(Double.parseDouble(size.group(1)), 10 * power));
  }

  /** Rounded up, so that passing it back is enough. */
  public static String atLeast(long bytes) {
    return format(bytes, Math::ceil);
  }

  public static String atMost(long bytes) {
    return bytes < MEGABYTE ? bytes + " bytes" : format(bytes, Math::floor);
  }

  private static String format(long bytes, DoubleUnaryOperator round) {
    double megabytes = bytes / MEGABYTE;
    return megabytes < 2000
        ? (long) round.applyAsDouble(megabytes) + "M"
        : round.applyAsDouble(10 * megabytes / 1024) / 10 + "G";
  }
}
