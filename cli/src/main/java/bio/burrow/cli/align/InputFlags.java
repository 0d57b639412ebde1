package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import bio.burrow.index.work.Observer;
import bio.burrow.reads.ReadSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say how to take the reads. */
final class InputFlags {
  @Option(
      names = "-p",
      description = "READS is interleaved: neighbours of one name are a pair, and the rest single.")
  private boolean interleaved;

  @Option(
      names = "-C",
      description = "Keeps a FASTQ comment: its tags as they are, and other text as CO.")
  private boolean comments;

  @Option(names = "--phred64", description = "Converts qualities from Phred+64.")
  private boolean phred64;

  ReadSource open(Path reads, @Nullable Path givenMates, Usage usage, Observer observer)
      throws IOException {
    Path mates = interleaved ? null : givenMates;
    if (interleaved && givenMates != null) {
      observer.warn("with -p the second file, " + givenMates + ", is ignored");
    }
    if (reads.equals(mates)) {
      usage.refuseIf(!Files.isRegularFile(reads), "READS and MATES cannot be the same stream");
      observer.warn(reads + " is given as both READS and MATES");
    }
    return ReadSource.open(
        reads, mates, new ReadSource.TextOptions(interleaved, comments, phred64), observer);
  }
}
