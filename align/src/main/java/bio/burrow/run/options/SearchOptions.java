package bio.burrow.run.options;

import bio.burrow.align.PresetBuilder;
import bio.burrow.align.assay.Assay;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Kernel;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The options that say how a read and its mate are sought: -k, -w, -c, -I, --divergence, -S, -P, -j
 * and --kernel. What is null is chosen or learnt.
 */
public record SearchOptions(
    @Nullable Integer seedLength,
    @Nullable Integer bandWidth,
    @Nullable Integer mostCopies,
    @Nullable InsertModel inserts,
    @Nullable Divergence divergence,
    boolean rescues,
    boolean pairs,
    boolean ignoresAlts,
    Kernel kernel) {
  public static final SearchOptions USUAL =
      new SearchOptions(null, null, null, null, null, true, true, false, Kernel.AUTO);

  private static final int LONGEST_SEED = 1000;

  public SearchOptions {
    Checks.ifGiven(1, LONGEST_SEED, seedLength, "-k");
    Checks.ifGiven(1, Integer.MAX_VALUE, bandWidth, "-w");
    Checks.ifGiven(1, Integer.MAX_VALUE, mostCopies, "-c");
  }

  void applyTo(PresetBuilder preset, Assay assay) {
    preset.kernel(kernel).pairing(pairs, rescues);
    Optional.ofNullable(seedLength).ifPresent(preset::seedLength);
    Optional.ofNullable(mostCopies).ifPresent(preset::mostCopies);
    Optional.ofNullable(bandWidth)
        .ifPresent(width -> preset.bandWidth(Math.min(width, assay.longestGap())));
  }
}
