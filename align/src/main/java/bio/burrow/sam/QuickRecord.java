package bio.burrow.sam;

import bio.burrow.index.input.EightBytes;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A record that takes its bases and qualities in bulk, where htsjdk takes them one by one. */
final class QuickRecord extends SAMRecord {
  private static final long serialVersionUID = 1;

  QuickRecord(SAMFileHeader header) {
    super(header);
  }

  @Override
  public String getBaseQualityString() {
    byte[] letters = getBaseQualities().clone();
    EightBytes.add(letters, '!');
    return letters.length > 0
            && EightBytes.printableRun(letters, 0, letters.length) == letters.length
        ? new String(letters, StandardCharsets.ISO_8859_1)
        : super.getBaseQualityString();
  }

  /** htsjdk's BAM codec writes this as it is, or encodes the fields itself if it is null. */
  @Override
  public byte @Nullable [] getVariableBinaryRepresentation() {
    return BamFields.encode(this, getBinaryAttributes());
  }
}
