package bio.burrow.cli.align;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Kernel;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.SearchOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say how a read and its mate are sought. */
final class SearchFlags {

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "The shortest seed. Default: by the genome's size, 18 for a human one.")
  private @Nullable Integer seedLength;

  @Option(
      names = "-w",
      paramLabel = "N",
      description =
          "The longest gap. Default: 100, 500 in a read of over 600 bases, and 20000 with -x for long reads. For RNA it is the longest new intron: 1000000.")
  private @Nullable Integer bandWidth;

  @Option(
      names = "-c",
      paramLabel = "N",
      description = "A seed with more copies is at most sampled. Default: 800.")
  private @Nullable Integer mostCopies;

  @Option(
      names = {"-I", "--insert-size"},
      paramLabel = "MEAN[,SD[,MAX[,MIN]]]",
      converter = InsertModelConverter.class,
      description =
          "The insert size, as a summary prints it. Default: learnt from the first pairs.")
  private @Nullable InsertModel inserts;

  @Option(
      names = "--divergence",
      paramLabel = "PERCENT",
      description =
          "How far the sample lies from the reference, as a summary prints it. Default: learnt from the first reads.")
  private @Nullable Double divergence;

  @Option(names = "-S", description = "Does not look for a read beside its mate.")
  private boolean skipsRescue;

  @Option(names = "-P", description = "Places each mate on its own, and flags no pair as proper.")
  private boolean skipsPairing;

  @Option(names = "-j", description = "Takes ALT contigs as part of the primary assembly.")
  private boolean ignoresAlts;

  @Option(
      names = "--kernel",
      paramLabel = "auto|vector|scalar",
      description = "The DP code. All give the same records. Default: auto.")
  private Kernel kernel = Kernel.AUTO;

  SearchOptions options() {
    Checks.refuseIf(
        divergence != null && !(divergence >= 0 && divergence <= Divergence.MOST_PERCENT),
        "--divergence must be from 0 to " + (int) Divergence.MOST_PERCENT + ", not " + divergence);
    return new SearchOptions(
        seedLength,
        bandWidth,
        mostCopies,
        inserts,
        divergence == null ? null : Divergence.ofPercent(divergence),
        !skipsRescue,
        !skipsPairing,
        ignoresAlts,
        kernel);
  }
}
