package bio.burrow.cli;

import bio.burrow.align.AlignOptions;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.PairOptions;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.seed.SeedRound;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.AltFile;
import bio.burrow.index.work.Observer;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} that say how a read and its mate are sought. */
final class SearchFlags {
  private static final int SHORTEST_SEED = 8;
  private static final int LONGEST_SEED = 1000;

  /** No hit of bwa is shorter than its default seed, however low -T is. */
  private static final int SHORTEST_HIT = 19;

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "The shortest seed. Default: by the genome's size, 18 for a human one.")
  private @Nullable Integer seedLength;

  @Option(
      names = "-w",
      paramLabel = "N",
      description = "The longest gap. Default: 100, and 500 in a read of over 600 bases.")
  private @Nullable Integer bandWidth;

  @Option(
      names = "-c",
      paramLabel = "N",
      description = "A seed with more copies is at most sampled. Default: 800.")
  private int mostCopies = SearchOptions.DEFAULT.mostCopies();

  @Option(
      names = {"-I", "--insert-size"},
      paramLabel = "MEAN[,SD[,MAX[,MIN]]]",
      converter = InsertModelConverter.class,
      description =
          "The insert size, as a summary prints it. Default: learnt from the first pairs.")
  private @Nullable InsertModel inserts;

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

  AlignOptions options(ScoringFlags scores, RecordFlags records, Usage usage, Observer observer) {
    Scoring scoring = scores.scoring(usage);
    int minScore = scores.minScore(usage);
    int seed = seedLength == null ? 0 : usage.within(SHORTEST_SEED, LONGEST_SEED, seedLength, "-k");
    int weakest =
        Math.min(
            SearchOptions.DEFAULT.minScore() * scores.match(),
            Math.max(minScore, (seed == 0 ? SHORTEST_HIT : seed) * scores.match()));
    usage.atLeast(1, mostCopies, "-c");
    if (mostCopies != SearchOptions.DEFAULT.mostCopies()
        && mostCopies > SeedRound.SHORT_READS.getLast().rowBudget()) {
      observer.note(
          "-c has no effect above "
              + SeedRound.SHORT_READS.getLast().rowBudget()
              + " on short reads");
    }
    SearchOptions search =
        new SearchOptions(
            seed,
            mostCopies,
            bandWidth(usage, observer),
            scores.breakScore(usage, observer),
            weakest,
            records.wantsRivals());
    return new AlignOptions(
        scoring,
        kernel,
        search,
        new PairOptions(scores.unpaired(usage), !skipsPairing, !skipsRescue),
        records.report(minScore));
  }

  @Nullable InsertModel inserts() {
    return inserts;
  }

  AltContigs alts(Path named, Reference reference, Observer observer) throws IOException {
    return ignoresAlts ? AltContigs.NONE : AltFile.of(named, reference, observer);
  }

  private int bandWidth(Usage usage, Observer observer) {
    if (bandWidth == null) {
      return SearchOptions.DEFAULT.bandWidth();
    }
    if (usage.atLeast(1, bandWidth, "-w") > SearchOptions.LONGEST_GAP) {
      observer.note(
          "-w is taken as " + SearchOptions.LONGEST_GAP + ", the most; a longer gap splits a read");
    }
    return Math.min(bandWidth, SearchOptions.LONGEST_GAP);
  }
}
