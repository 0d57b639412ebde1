package bio.burrow.run.options;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a job makes beside its records. A file that is null is not written.
 *
 * @param marksAmplicons whether a library with fixed ends is marked though it has no UMI
 * @param opticalReach in pixels, or null to go by the flow cell
 * @param unalignedPairs two files, or none
 */
public record CollectorOptions(
    @Nullable Path summary,
    @Nullable Path report,
    boolean marksDuplicates,
    boolean marksAmplicons,
    @Nullable Integer opticalReach,
    @Nullable Path metrics,
    @Nullable Path unaligned,
    List<Path> unalignedPairs,
    AnalysisOptions analysis) {
  public CollectorOptions {
    Checks.refuseIf(
        metrics != null && !marksDuplicates, "--duplicate-metrics is for --mark-duplicates");
    Checks.refuseIf(
        marksAmplicons && !marksDuplicates, "--mark-amplicons is for --mark-duplicates");
    Checks.ifGiven(0, Integer.MAX_VALUE, opticalReach, "--optical-distance");
  }
}
