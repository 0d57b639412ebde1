package bio.burrow.sam;

import org.jspecify.annotations.Nullable;

/**
 * How alignments are put as records.
 *
 * @param readGroup the ID that every record gets, or null to leave each read its own
 * @param softClips whether a record other than the primary one keeps the whole read too
 * @param partsAsSecondary whether the other parts of a split read are flagged as secondary
 * @param mateScores whether pairs get the ms tag, for samtools markdup
 * @param cs the form of the cs tag, or null for none
 * @param mdInPaf whether a row of PAF has the MD tag too
 * @param keepsModifications whether a read with an MM tag is never hard-clipped, so that all its
 *     records can have it
 * @param countsPlaces whether records have STAR's tags and secondary records, and not bwa's
 */
public record RecordStyle(
    @Nullable String readGroup,
    boolean softClips,
    boolean partsAsSecondary,
    boolean mateScores,
    @Nullable CsTag cs,
    boolean mdInPaf,
    boolean keepsModifications,
    boolean countsPlaces) {
  public static final RecordStyle DEFAULT =
      new RecordStyle(null, false, false, true, null, false, false, false);
}
