package bio.burrow.sam;

import bio.burrow.reads.HexTags;
import htsjdk.samtools.BAMRecord;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import org.jspecify.annotations.Nullable;

/** A record that shows its list of tags, so that the quick encoders need no copy of it. */
final class TaggedRecord extends SAMRecord {
  private static final long serialVersionUID = 1;

  TaggedRecord(SAMFileHeader header) {
    super(header);
  }

  @Nullable SAMBinaryTagAndValue firstTag() {
    return getBinaryAttributes();
  }

  /**
   * Whether the quick encoders take it: it has qualities, and only tags of text, letters and small
   * numbers.
   */
  boolean isOrdinary() {
    for (SAMBinaryTagAndValue tag = firstTag(); tag != null; tag = tag.getNext()) {
      if (!(tag.value instanceof String
          || tag.value instanceof Character
          || (tag.value instanceof Integer number && number >= 0 && number <= Short.MAX_VALUE))) {
        return false;
      }
    }
    return getReadLength() > 0
        && getBaseQualities().length == getReadLength()
        && getCigarLength() <= BAMRecord.MAX_CIGAR_OPERATORS
        && HexTags.of(this).isEmpty();
  }
}
