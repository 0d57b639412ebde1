package bio.burrow.cli.align;

import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.options.CollectorOptions;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that mark duplicates and report on the run. */
final class QualityFlags {
  @Option(
      names = "--mark-duplicates",
      negatable = true,
      description =
          "Flags further readings of one molecule, by their ends and any UMI, across the lanes of a library. It needs --sort, and is the default with --methylation.")
  private @Nullable Boolean marksDuplicates;

  @Option(
      names = "--mark-amplicons",
      description =
          "Marks a library even if nearly all its fragments share a few ends, and it has no UMI.")
  private boolean marksAmplicons;

  @Option(
      names = "--optical-distance",
      paramLabel = "N",
      description =
          "Duplicates within so many pixels count as optical. Default: 2500 where the reads' names show a patterned flow cell, or else 100.")
  private @Nullable Integer opticalReach;

  @Option(
      names = "--duplicate-metrics",
      paramLabel = "FILE",
      description = "Writes the duplicates' counts in the format of Picard.")
  @Nullable Path metrics;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "A page on the quality of the run. --summary then has its figures too.")
  @Nullable Path report;

  CollectorOptions options(
      @Nullable Path summary, UnmappedFlags unmapped, AnalysisOptions analysis) {
    return new CollectorOptions(
        summary,
        report,
        analysis.marksDuplicates(marksDuplicates),
        marksAmplicons,
        opticalReach,
        metrics,
        unmapped.reads,
        unmapped.pairFiles(),
        analysis);
  }
}
