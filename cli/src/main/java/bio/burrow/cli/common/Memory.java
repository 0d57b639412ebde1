package bio.burrow.cli.common;

import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Sizes;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option --memory. */
public final class Memory {
  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Size.class,
      description =
          "The most that the whole process may take, such as 8G. Default: what the genome calls"
              + " for, within the machine or its cgroup limit.")
  private @Nullable Long bytes;

  public MemoryLimit limit() {
    return bytes == null ? MemoryLimit.ofMachine() : new MemoryLimit(bytes, true);
  }

  /** Reads a size such as 768M. */
  public static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Sizes.parse(text)
          .orElseThrow(
              () -> new TypeConversionException("'" + text + "' is not a size such as 800M or 8G"));
    }
  }
}
