package bio.burrow.cli.common;

import bio.burrow.io.threads.Workers;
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

  /** More threads than this for each core would cost memory and gain nothing. */
  private static final int MOST_FOR_A_CORE = 2;

  public int orElse(int fallback) {
    return Math.min(
        count > 0 ? count : fallback,
        Math.min(Workers.MOST, MOST_FOR_A_CORE * Runtime.getRuntime().availableProcessors()));
  }

  public int orAllCores() {
    return orElse(Runtime.getRuntime().availableProcessors());
  }

  /** Reads a number of threads. As in bwa, 0 means 1. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("[0-9]{1,9}")) {
        throw new TypeConversionException("'" + text + "' is not a number of threads");
      }
      return Math.max(1, Integer.parseInt(text));
    }
  }
}
