package bio.burrow.cli.align;

import bio.burrow.cli.common.Memory;
import bio.burrow.run.options.OutputOptions;
import bio.burrow.sam.output.SamFormat;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to write the records. */
final class OutputFlags {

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

  OutputOptions options(boolean alwaysSorts) {
    String[] names = output.split(BEFORE_INDEX, 2);
    return new OutputOptions(
        Path.of(names[0]),
        names.length == 1 ? null : Path.of(names[1]),
        format,
        sorts || alwaysSorts,
        csi,
        memory,
        scratch);
  }
}
