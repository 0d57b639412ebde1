package bio.burrow.cli.align;

import bio.burrow.run.options.Checks;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that write unmapped reads as FASTQ. */
final class UnmappedFlags {
  @Option(
      names = "--unaligned",
      paramLabel = "FILE",
      description = "Writes the unmapped reads as FASTQ too, compressed if the name ends in .gz.")
  @Nullable Path reads;

  @Option(
      names = "--unaligned-pairs",
      paramLabel = "U1,U2",
      description =
          "Writes the pairs that do not align well over much of their length, with their comments, to two files.")
  private @Nullable String pairs;

  List<Path> pairFiles() {
    Checks.refuseIf(
        pairs != null && !pairs.matches("[^,]+,[^,]+"),
        "--unaligned-pairs takes two files with a comma between");
    return pairs == null ? List.of() : Stream.of(pairs.split(",")).map(Path::of).toList();
  }
}
