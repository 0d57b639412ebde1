package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.ReadKind;
import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.align.longread.LongReadOptions;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.cli.common.Usage;
import bio.burrow.dp.Kernel;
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
  private static final int SHORTEST_SEED = 1;
  private static final int LONGEST_SEED = 1000;

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "The shortest seed. Default: by the genome's size, 18 for a human one.")
  private @Nullable Integer seedLength;

  @Option(
      names = "-w",
      paramLabel = "N",
      description =
          "The longest gap. Default: 100, 500 in a read of over 600 bases, and 20000 with -x for long reads.")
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

  void applyTo(Preset.Builder preset, ReadKind kind, Usage usage, Observer observer) {
    preset.kernel(kernel).pairs(!skipsPairing).rescues(!skipsRescue);
    if (divergence != null) {
      usage.refuseIf(
          !(divergence >= 0 && divergence <= Divergence.MOST_PERCENT),
          "--divergence must be from 0 to "
              + (int) Divergence.MOST_PERCENT
              + ", not "
              + divergence);
      usage.refuseIf(kind != ReadKind.USUAL, "--divergence has no meaning with this -x");
    }
    if (seedLength != null) {
      preset.seedLength(usage.within(SHORTEST_SEED, LONGEST_SEED, seedLength, "-k"));
    }
    if (mostCopies != null) {
      preset.mostCopies(Math.toIntExact(usage.atLeast(1, mostCopies, "-c")));
      if (mostCopies > SeedOptions.LARGEST_BUDGET) {
        observer.note("-c has no effect above " + SeedOptions.LARGEST_BUDGET + " on short reads");
      }
    }
    if (bandWidth != null) {
      int most = kind.isLong() ? LongReadOptions.LONGEST_GAP : ExtendOptions.LONGEST_GAP;
      preset.bandWidth((int) Math.min(usage.atLeast(1, bandWidth, "-w"), most));
      if (bandWidth > most) {
        observer.note("-w is taken as " + most + ", the most; a longer gap splits a read");
      }
    }
  }

  @Nullable InsertModel inserts() {
    return inserts;
  }

  @Nullable Divergence divergence() {
    return divergence == null ? null : Divergence.ofPercent(divergence);
  }

  AltContigs alts(Path named, Reference reference, Observer observer) throws IOException {
    return ignoresAlts ? AltContigs.NONE : AltFile.of(named, reference, observer);
  }
}
