package bio.burrow.sam;

import bio.burrow.align.ReadKind;

/**
 * What a run was, for the steps that judge its records.
 *
 * @param converted whether the reads were aligned as bisulfite reads
 */
public record RunDescription(ReadKind kind, boolean converted, boolean clipsAdapters) {
  public static final RunDescription USUAL = new RunDescription(ReadKind.USUAL, false, false);

  /** Whether a single read is its whole fragment, as a merged or a long one is. */
  public boolean readsAreWhole() {
    return kind != ReadKind.USUAL;
  }

  /** That of two runs' records together. */
  public RunDescription with(RunDescription other) {
    return new RunDescription(
        kind == ReadKind.USUAL ? other.kind : kind,
        converted || other.converted,
        clipsAdapters && other.clipsAdapters);
  }
}
