package bio.burrow.sam;

import org.jspecify.annotations.Nullable;

/**
 * How alignments are put as records.
 *
 * @param readGroup the ID that every record gets, or null to leave each read its own
 * @param softClips whether a record other than the primary one keeps the whole read too
 * @param partsAsSecondary whether the other parts of a split read are flagged as secondary
 * @param mateScores whether pairs get the ms tag, for samtools markdup
 */
public record RecordStyle(
    @Nullable String readGroup, boolean softClips, boolean partsAsSecondary, boolean mateScores) {
  public static final RecordStyle DEFAULT = new RecordStyle(null, false, false, true);
}
