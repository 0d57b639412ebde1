package bio.burrow.cli.align;

import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Usage;
import bio.burrow.files.Output;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Sizes;
import bio.burrow.sam.output.RecordFile;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to write the records. */
final class OutputFlags {

  private static final long LEAST_SORT_BYTES = 1 << 16;

  /** As in samtools, it parts the name of a file from that of its index. */
  private static final String BEFORE_INDEX = "##idx##";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .sam, .bam, .cram or .paf, which appears only once it is whole. Default: standard output.")
  private String output = "-";

  @Option(
      names = "--format",
      paramLabel = "sam|bam|cram|paf",
      description = "Default: by the file's ending, and sam where it has none.")
  private @Nullable SamFormat format;

  @Option(
      names = "--sort",
      description = "Sorts by coordinate, and writes the .bai, .csi or .crai.")
  boolean sorts;

  @Option(
      names = "--csi",
      description =
          "Gives a sorted BAM a .csi. Default: only where a contig is too long for a .bai.")
  private boolean csi;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Memory.Size.class,
      description =
          "What --sort, --mark-duplicates and --report hold in memory together. Default: 768M.")
  private @Nullable Long memory;

  @Option(
      names = "--tmp-dir",
      paramLabel = "DIR",
      description = "Where the rest goes. Default: beside the output, or else $TMPDIR.")
  private @Nullable Path scratch;

  @Option(
      names = "--summary",
      paramLabel = "FILE",
      description = "Counts and histograms as JSON. MultiQC finds a name that ends in _mqc.json.")
  @Nullable Path summary;

  Path records() {
    return Path.of(output.split(BEFORE_INDEX, 2)[0]);
  }

  private @Nullable Path namedIndex() {
    return output.contains(BEFORE_INDEX) ? Path.of(output.split(BEFORE_INDEX, 2)[1]) : null;
  }

  SamFormat format() {
    return format != null ? format : SamFormat.of(records()).orElse(SamFormat.SAM);
  }

  /** The memory and the folder for all that is sorted. */
  Sorting room() throws IOException {
    return new Sorting(
        Objects.requireNonNullElse(memory, Sorting.usualBytes()),
        scratch != null ? scratch : Output.scratchFolder(records()));
  }

  /** Sorting its records may take so much. */
  RecordFile recordFile(Sorting room) {
    Sorting sorting = sorts ? room : null;
    return new RecordFile(
        records(), format(), sorting, namedIndex(), csi || output.endsWith(".csi"));
  }

  void checkName(Usage usage, Observer observer) {
    usage.refuseIf(
        format == null && SamFormat.of(records()).isEmpty(),
        records()
            + ": its ending names no format of records; name a .sam, a .bam or a .cram, or give --format");
    usage.refuseIf(csi && (!sorts || format() != SamFormat.BAM), "--csi is for a BAM with --sort");
    if (namedIndex() != null && (!sorts || format() == SamFormat.SAM)) {
      observer.warn(
          namedIndex() + " is not written: only a BAM or a CRAM with --sort has an index");
    }
  }

  void checkValues(boolean explicitMatches, Usage usage) {
    usage.refuseIf(
        explicitMatches && format() == SamFormat.CRAM, "CRAM cannot hold the = and X of --eqx");

    usage.refuseIf(
        sorts && format() == SamFormat.PAF,
        "PAF cannot be sorted; leave out --sort, or write a BAM");
    long most = Runtime.getRuntime().maxMemory() / 4 * 3;
    usage.refuseIf(
        memory != null && (memory < LEAST_SORT_BYTES || memory > most),
        "--memory must be from 64K to " + Sizes.atMost(most) + " on this machine");
  }

  List<Path> files() throws IOException {
    RecordFile file = recordFile(room());
    return Stream.of(file.path(), file.index(file.asksForCsi()), summary)
        .filter(Objects::nonNull)
        .toList();
  }
}
