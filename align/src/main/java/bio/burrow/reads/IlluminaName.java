package bio.burrow.reads;

import org.jspecify.annotations.Nullable;

/**
 * What an Illumina sequencer puts into a read's name: machine, run, flow cell, lane, tile, x, y and
 * maybe a UMI, or before 2011 only machine, lane, tile, x and y.
 *
 * @param unit the flow cell, or else the machine, and the lane
 */
public record IlluminaName(String unit, int tile, int x, int y) {
  private static final int OLD_FIELDS = 5;
  private static final int FIELDS = 7;
  private static final int MOST_DIGITS = 9;

  /** Null for a name of another form. */
  public static @Nullable IlluminaName of(String name) {
    String[] fields = name.split(":");
    if (fields.length != OLD_FIELDS && fields.length != FIELDS && fields.length != FIELDS + 1) {
      return null;
    }
    int lane = Math.min(fields.length, FIELDS) - 4;
    int tile = number(fields[lane + 1]);
    int x = number(fields[lane + 2]);
    int y = number(fields[lane + 3]);
    return (number(fields[lane]) | tile | x | y) < 0
        ? null
        : new IlluminaName(fields[lane - 1] + "." + fields[lane], tile, x, y);
  }

  /** The number that a field starts with, or -1. An old name goes on with #0 or a barcode. */
  private static int number(String field) {
    int digits = 0;
    while (digits < field.length() && field.charAt(digits) >= '0' && field.charAt(digits) <= '9') {
      digits++;
    }
    return digits == 0 || digits > MOST_DIGITS ? -1 : Integer.parseInt(field, 0, digits, 10);
  }
}
