package bio.burrow.cli.align;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.Orientation;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the option -I. What is left out gets bwa's default. */
final class InsertModelConverter implements ITypeConverter<InsertModel> {
  private static final Pattern FORM =
      Pattern.compile("(?:(FR|RF|FF):)?([0-9.]+)(?:,([0-9.]+)(?:,([0-9.]+)(?:,([0-9.]+))?)?)?");

  @Override
  public InsertModel convert(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is not of the form MEAN[,SD[,MAX[,MIN]]]");
    }
    try {
      double mean = Double.parseDouble(parts.group(2));
      double deviation = number(parts.group(3), mean / 10);
      InsertModel usual = InsertModel.around(mean, deviation);
      return new InsertModel(
          Orientation.valueOf(Objects.requireNonNullElse(parts.group(1), "FR")),
          mean,
          deviation,
          (int) (number(parts.group(4), usual.max()) + 0.5),
          (int) (number(parts.group(5), usual.min()) + 0.5));
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("in '" + text + "', " + e.getMessage());
    }
  }

  private static double number(@Nullable String text, double fallback) {
    return text == null ? fallback : Double.parseDouble(text);
  }
}
