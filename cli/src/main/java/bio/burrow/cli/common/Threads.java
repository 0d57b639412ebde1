package bio.burrow.cli.common;

import bio.burrow.index.work.Workers;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option -t. */
public final class Threads {

  @Option(
      names = {"-t", "--threads"},
      paramLabel = "N",
      converter = Count.class,
      description = "Worker threads. Default: every core allotted to the process.")
  private int count;

  public int orElse(int fallback) {
    return count > 0 ? count : fallback;
  }

  public int orAllCores() {
    return orElse(Runtime.getRuntime().availableProcessors());
  }

  /** Reads a number of threads. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int value = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (value < 1 || value > Workers.MOST) {
        throw new TypeConversionException(
            "'" + text + "' is not a number from 1 to " + Workers.MOST);
      }
      return value;
    }
  }
}
