package bio.burrow.run.options;

import bio.burrow.align.Preset;
import bio.burrow.align.PresetBuilder;
import bio.burrow.align.assay.ShortReads;
import bio.burrow.align.model.Query;
import bio.burrow.align.seed.SeedOptions;
import bio.burrow.io.Observer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that decides how a read is aligned, and so stays the same for every job of an engine. */
public record AlignerOptions(
    Path reference,
    AssayOptions assay,
    ScoreOptions scores,
    SearchOptions search,
    RecordOptions records) {
  public AlignerOptions {
    Checks.refuseIf(
        search.divergence() != null && assay.reads() != ShortReads.USUAL,
        "--divergence has no meaning with this -x");
  }

  /** Those of a merge, which aligns nothing. */
  public static AlignerOptions usual(Path reference, @Nullable Path annotation) {
    return new AlignerOptions(
        reference,
        new AssayOptions(AssayOptions.USUAL.preset(), null, List.of(), true, annotation),
        ScoreOptions.USUAL,
        SearchOptions.USUAL,
        RecordOptions.USUAL);
  }

  public Preset preset() {
    PresetBuilder preset = scores.preset(assay.assay());
    search.applyTo(preset, assay.reads());
    records.applyTo(preset);
    return preset.build();
  }

  /** Says which options do less than they do in bwa. */
  public void noteLimits(Observer observer) {
    if (scores.breakScore() != null) {
      observer.note("-d applies only to reads of over " + Query.LONGEST_SHORT_READ + " bases");
    }
    if (Objects.requireNonNullElse(search.mostCopies(), 0) > SeedOptions.LARGEST_BUDGET) {
      observer.note("-c has no effect above " + SeedOptions.LARGEST_BUDGET + " on short reads");
    }
    int longest = assay.reads().longestGap();
    if (Objects.requireNonNullElse(search.bandWidth(), 0) > longest) {
      observer.note("-w is taken as " + longest + ", the most; a longer gap splits a read");
    }
  }
}
