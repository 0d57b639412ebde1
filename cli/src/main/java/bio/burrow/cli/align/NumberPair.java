package bio.burrow.cli.align;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The value of an option of the form N[,M]. */
record NumberPair(int first, @Nullable Integer second) {
  int secondOrFirst() {
    return second == null ? first : second;
  }

  static final class Parser implements ITypeConverter<NumberPair> {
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
}
