package bio.burrow.reads;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What an Illumina sequencer puts into a read's name: machine, run, flow cell, lane, tile, x, y and
 * maybe a UMI, or before 2011 only machine, lane, tile, x and y.
 *
 * @param unit the flow cell, or else the machine, and the lane
 * @param umi the eighth field, or nothing
 */
public record IlluminaName(String machine, String unit, int tile, int x, int y, String umi) {
  /** NovaSeq 6000 and X, HiSeq X, 3000 and 4000, NextSeq 1000 and 2000, MiSeq i100 and iSeq. */
  private static final Pattern PATTERNED_MACHINE =
      Pattern.compile("((ST-)?[AEJK]|LH|V[HL]|S[HL])\\d{5}[A-Z]?|FS\\d{8}");

  /** The endings of their flow cells, for a machine that its owner has renamed. */
  private static final Pattern PATTERNED_UNIT =
      Pattern.compile(
          "(\\w{5}(D[SMR]X\\w|BBX[XY]|ALXX|CCX[XY2])|\\w{6}LT\\d|\\w{7}(M5|HV))\\.\\d+");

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
    // Only y may have more after its digits. The names of some simulators have as many fields.
    return (number(fields[lane]) | tile | x | y) < 0 || fields[lane + 1].indexOf('_') >= 0
        ? null
        : new IlluminaName(
            fields[0],
            fields[lane - 1] + "." + fields[lane],
            tile,
            x,
            y,
            fields.length > FIELDS ? fields[FIELDS].split("[_#/]", 2)[0] : "");
  }

  public boolean isOfPatternedFlowCell() {
    return PATTERNED_MACHINE.matcher(machine).matches() || PATTERNED_UNIT.matcher(unit).matches();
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
