package bio.burrow.cli.align;

import bio.burrow.run.options.AnalysisOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for panels, amplicons, UMIs, methylation and RNA. */
final class AnalysisFlags {
  @Option(
      names = "--targets",
      paramLabel = "BED",
      description =
          "The regions of a panel or an exome, or Picard's interval list. The summary and the report judge depth there.")
  private @Nullable Path targets;

  @Option(
      names = "--target-depth",
      paramLabel = "FILE",
      description = "Writes the depth of each region of --targets.")
  private @Nullable Path targetDepth;

  @Option(
      names = "--primers",
      paramLabel = "BED",
      description = "Soft-clips the primers of tiled amplicons, from a scheme as ARTIC writes it.")
  private @Nullable Path primers;

  @Option(
      names = "--umi",
      paramLabel = "STRUCTURE[,STRUCTURE]",
      description =
          "Where the UMIs are in each read, as in 6M8S+T,+T. They go to RX and QX, and --mark-duplicates then writes MI.")
  private @Nullable String umi;

  @Option(
      names = "--methylation",
      paramLabel = "FILE",
      description =
          "Writes the counts of each CpG as MethylDackel's bedGraph, or as Bismark's coverage file if it ends in .cov.")
  private @Nullable Path methylation;

  @Option(names = "--all-contexts", description = "--methylation has CHG and CHH too.")
  private boolean allContexts;

  @Option(
      names = "--methylation-ignore",
      paramLabel = "N,N,N,N",
      split = ",",
      hideParamSyntax = true,
      description =
          "Cycles that --methylation leaves out: at the 5' and the 3' end of read 1, and then of read 2.")
  private List<Integer> ignoredCycles = new ArrayList<>();

  @Option(
      names = "--gtf",
      paramLabel = "FILE",
      description =
          "The genes for reads of RNA, in GTF or GFF3. Their introns are known to the aligner, and the report has figures of them.")
  @Nullable Path annotation;

  @Option(
      names = "--junctions",
      paramLabel = "FILE",
      description = "Writes the introns that reads cross, in the columns of STAR's SJ.out.tab.")
  private @Nullable Path junctions;

  @Option(
      names = "--gene-counts",
      paramLabel = "FILE",
      description =
          "Writes the templates of each gene of --gtf, in the columns of STAR's ReadsPerGene.out.tab.")
  private @Nullable Path geneCounts;

  AnalysisOptions options() {
    return new AnalysisOptions(
        targets,
        targetDepth,
        primers,
        umi,
        methylation,
        allContexts,
        ignoredCycles.isEmpty() ? AnalysisOptions.NO_CYCLES : List.copyOf(ignoredCycles),
        junctions,
        geneCounts);
  }
}
