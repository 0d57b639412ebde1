package bio.burrow.cli.align;

import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Usage;
import bio.burrow.files.Output;
import bio.burrow.index.work.Sizes;
import bio.burrow.sam.output.RecordFile;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say which files to write. */
final class OutputFlags {

  private static final long LEAST_SORT_BYTES = 1 << 16;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .sam, .bam or .cram, which appears only once it is whole. Default: standard output.")
  Path records = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "sam|bam|cram",
      description = "Default: by the file's name, or else sam.")
  private @Nullable SamFormat format;

  @Option(names = "--sort", description = "Sorts by coordinate, and writes the .bai or .crai.")
  private boolean sorts;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Memory.Size.class,
      description = "The records that --sort holds in memory. Default: 768M.")
  private @Nullable Long memory;

  @Option(
      names = "--tmp-dir",
      paramLabel = "DIR",
      description = "Where --sort puts the rest. Default: beside the output, or else $TMPDIR.")
  private @Nullable Path scratch;

  @Option(
      names = "--unaligned",
      paramLabel = "FILE",
      description = "Writes the unmapped reads as FASTQ too, compressed if the name ends in .gz.")
  @Nullable Path unaligned;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Counts and histograms as JSON. MultiQC finds a name that ends in _mqc.json.")
  @Nullable Path summary;

  private SamFormat format() {
    return format != null ? format : SamFormat.of(records);
  }

  RecordFile recordFile() {
    long bytes = Objects.requireNonNullElse(memory, Sorting.usualBytes());
    return new RecordFile(
        records,
        format(),
        sorts
            ? new Sorting(bytes, scratch != null ? scratch : Output.scratchFolder(records))
            : null);
  }

  List<Path> all() {
    return Stream.of(records, recordFile().index(), unaligned, summary)
        .filter(Objects::nonNull)
        .toList();
  }

  void check(boolean explicitMatches, Usage usage) {
    usage.refuseIf(
        format == null && records.toString().endsWith(".gz"),
        records + ": for compressed records, name a .bam or a .cram");
    usage.refuseIf(
        explicitMatches && format() == SamFormat.CRAM, "CRAM cannot hold the = and X of --eqx");
    usage.refuseIf(
        !sorts && (memory != null || scratch != null), "--memory and --tmp-dir are for --sort");
    long most = Runtime.getRuntime().maxMemory() / 4 * 3;
    usage.refuseIf(
        memory != null && (memory < LEAST_SORT_BYTES || memory > most),
        "--memory must be from 64K to " + Sizes.atMost(most) + " on this machine");
    usage.refuseSharedFile(all());
  }
}
