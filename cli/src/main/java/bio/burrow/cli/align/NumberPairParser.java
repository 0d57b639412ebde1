package bio.burrow.cli.align;

import bio.burrow.run.options.NumberPair;
import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a {@link NumberPair}. */
final class NumberPairParser implements ITypeConverter<NumberPair> {
  @Override
  public NumberPair convert(String text) {
    if (!text.matches("[0-9]+(,[0-9]+)?")) {
      throw new TypeConversionException(
          "'" + text + "' is not a number, or two with a comma between");
    }
    String[] parts = text.split(",");
    return new NumberPair(number(parts[0]), parts.length == 1 ? null : number(parts[1]));
  }

  private static Integer number(String digits) {
    if (new BigInteger(digits).bitLength() >= Integer.SIZE) {
      throw new TypeConversionException(digits + " is over the limit of " + Integer.MAX_VALUE);
    }
    return Integer.valueOf(digits);
  }
}
