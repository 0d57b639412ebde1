package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.work.Observer;
import bio.burrow.pipeline.Share;
import bio.burrow.reads.ReadSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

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

  @Option(
      names = "--chunk",
      paramLabel = "K/N",
      converter = ShareParser.class,
      description =
          "Aligns the Kth of N shares of the reads. Together the shares give the records of one run.")
  Share share = Share.ALL;

  ReadSource open(
      InputSet inputs, Path reads, @Nullable Path givenMates, Usage usage, Observer observer)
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
        inputs, reads, mates, new ReadSource.TextOptions(interleaved, comments, phred64), observer);
  }

  /** The files that will be read. */
  List<Path> files(Path reads, @Nullable Path mates) {
    return mates == null || (interleaved && !Files.isRegularFile(mates))
        ? List.of(reads)
        : List.of(reads, mates);
  }

  static final class ShareParser implements ITypeConverter<Share> {
    @Override
    public Share convert(String text) {
      String[] parts = text.split("/");
      if (!text.matches("0*[1-9][0-9]{0,8}/[0-9]{1,9}")
          || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
        throw new TypeConversionException(
            "'" + text + "' is not a share such as 2/8, from 1/N to N/N");
      }
      return new Share(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }
  }
}
