package bio.burrow.run.options;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a targeted, a converted or an RNA library needs beside alignment. What is null is not
 * wanted.
 *
 * @param targetDepth the table of each region's depth
 * @param umi one read structure, or one for each mate with a comma between
 * @param allContexts whether the methylation of cytosines outside CpG is written too
 * @param ignoredCycles at the 5' and the 3' end of the first read, and then of the second
 */
public record AnalysisOptions(
    @Nullable Path targets,
    @Nullable Path targetDepth,
    @Nullable Path primers,
    @Nullable String umi,
    @Nullable Path methylation,
    boolean allContexts,
    List<Integer> ignoredCycles,
    @Nullable Path junctions,
    @Nullable Path geneCounts) {
  public static final List<Integer> NO_CYCLES = List.of(0, 0, 0, 0);
  public static final AnalysisOptions NONE =
      new AnalysisOptions(null, null, null, null, null, false, NO_CYCLES, null, null);

  public AnalysisOptions {
    Checks.refuseIf(targetDepth != null && targets == null, "--target-depth is for --targets");
    Checks.refuseIf(
        ignoredCycles.size() != NO_CYCLES.size() || Collections.min(ignoredCycles) < 0,
        "--methylation-ignore takes four numbers from 0, such as 2,0,5,0");
    Checks.refuseIf(
        methylation == null && (allContexts || !ignoredCycles.equals(NO_CYCLES)),
        "--all-contexts and --methylation-ignore are for --methylation");
    if (umi != null) {
      ReadStructure.parseAll(umi);
    }
  }

  /**
   * Takes what the user asked for, if anything. A table of sites must not count a molecule twice.
   */
  public boolean marksDuplicates(@Nullable Boolean asked) {
    return asked == null ? methylation != null : asked;
  }

  public List<ReadStructure> structures() {
    return umi == null ? List.of() : ReadStructure.parseAll(umi);
  }

  /**
   * Whether the mates have UMIs of one length, which change places on the other strand of a
   * molecule.
   */
  public boolean isDuplex() {
    List<ReadStructure> both = structures();
    return both.size() == 2 && both.getFirst().umiLength() == both.getLast().umiLength();
  }

  /** The same for one sample of a sheet. The function names its files by their endings. */
  public AnalysisOptions ofSample(Function<String, Path> files) {
    return new AnalysisOptions(
        targets,
        targets == null ? null : files.apply(".targets.tsv"),
        primers,
        umi,
        ofSample(methylation, files),
        allContexts,
        ignoredCycles,
        ofSample(junctions, files),
        ofSample(geneCounts, files));
  }

  private static @Nullable Path ofSample(@Nullable Path ending, Function<String, Path> files) {
    return ending == null ? null : files.apply("." + ending.getFileName());
  }

  public List<Path> filesRead() {
    return Stream.concat(Stream.ofNullable(targets), Stream.ofNullable(primers)).toList();
  }
}
