package bio.burrow.run.collect;

import bio.burrow.align.assay.Assay;
import bio.burrow.align.assay.ShortReads;

/**
 * What a run was, for the steps that judge its records.
 *
 * @param converted whether the reads were aligned as bisulfite reads
 */
public record RunDescription(Assay assay, boolean converted, boolean clipsAdapters) {
  public static final RunDescription USUAL = new RunDescription(ShortReads.USUAL, false, false);

  /** Whether a single read is its whole fragment, as a merged or a long one is. */
  public boolean readsAreWhole() {
    return assay == ShortReads.VERY_SHORT || assay.isForLongReads();
  }

  /** That of two runs' records together. */
  public RunDescription with(RunDescription other) {
    return new RunDescription(
        assay == ShortReads.USUAL ? other.assay : assay,
        converted || other.converted,
        clipsAdapters && other.clipsAdapters);
  }
}
