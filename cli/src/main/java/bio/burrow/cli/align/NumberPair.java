package bio.burrow.cli.align;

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
      if (!text.matches("[0-9]{1,9}(,[0-9]{1,9})?")) {
        throw new TypeConversionException(
            "'" + text + "' is not a number, or two with a comma between");
      }
      String[] parts = text.split(",");
      return new NumberPair(
          Integer.parseInt(parts[0]), parts.length == 1 ? null : Integer.valueOf(parts[1]));
    }
  }
}
