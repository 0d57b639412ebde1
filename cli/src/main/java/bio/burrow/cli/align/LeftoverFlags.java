package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import bio.burrow.files.OutputSet;
import bio.burrow.pipeline.Leftovers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that write unmapped reads as FASTQ. */
final class LeftoverFlags {
  @Option(
      names = "--unaligned",
      paramLabel = "FILE",
      description = "Writes the unmapped reads as FASTQ too, compressed if the name ends in .gz.")
  private @Nullable Path reads;

  @Option(
      names = "--unaligned-pairs",
      paramLabel = "U1,U2",
      description =
          "Writes the pairs that do not align well over much of their length, with their comments, to two files.")
  private @Nullable String pairs;

  boolean wantsPairs() {
    return pairs != null;
  }

  /** Whether a single read would go into none of the files. */
  boolean wantsOnlyPairs() {
    return pairs != null && reads == null;
  }

  List<Path> files(Usage usage) {
    usage.refuseIf(
        pairs != null && !pairs.matches("[^,]+,[^,]+"),
        "--unaligned-pairs takes two files with a comma between");
    return Stream.concat(Stream.ofNullable(reads), pairFiles().stream()).toList();
  }

  Leftovers open(OutputSet files) throws IOException {
    return new Leftovers(
        reads == null ? null : files.text(reads),
        pairs == null ? null : files.text(pairFiles().get(0)),
        pairs == null ? null : files.text(pairFiles().get(1)));
  }

  private List<Path> pairFiles() {
    return pairs == null ? List.of() : Stream.of(pairs.split(",")).map(Path::of).toList();
  }
}
