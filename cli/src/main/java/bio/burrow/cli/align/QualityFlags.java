package bio.burrow.cli.align;

import bio.burrow.cli.common.Usage;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that mark duplicates and report on the run. */
final class QualityFlags {
  @Option(
      names = "--mark-duplicates",
      description =
          "Flags duplicates as Picard defines them, across the lanes of a library. It needs --sort.")
  boolean marksDuplicates;

  @Option(
      names = "--optical-distance",
      paramLabel = "N",
      description =
          "Duplicates within so many pixels count as optical. Give 2500 for a patterned flow cell. Default: 100.")
  int opticalReach = 100;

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

  void check(boolean sorts, Usage usage) {
    usage.refuseIf(marksDuplicates && !sorts, "--mark-duplicates needs --sort");
    usage.refuseIf(
        metrics != null && !marksDuplicates, "--duplicate-metrics is for --mark-duplicates");
    usage.atLeast(0, opticalReach, "--optical-distance");
  }
}
