package bio.burrow.sam;

import bio.burrow.index.input.EightBytes;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.nio.charset.StandardCharsets;

/** A record that spells its qualities eight at a time, where htsjdk takes them one by one. */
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
}
