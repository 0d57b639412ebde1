package bio.burrow.cli.align;

import bio.burrow.align.pair.InsertModel;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the option -I. */
final class InsertModelConverter implements ITypeConverter<InsertModel> {
  @Override
  public InsertModel convert(String text) {
    try {
      return InsertModel.parse(text);
    } catch (IllegalArgumentException e) {
      throw new TypeConversionException("in '" + text + "', " + e.getMessage());
    }
  }
}
