package bio.burrow.sam;

import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTag;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Records as PAF, the table of minimap2. An unmapped read has no row, and mates get /1 and /2. */
public final class PafText implements RecordBuffer {
  private final StringBuilder rows = new StringBuilder();

  static void askForMd(SAMRecord record) {
    record.setTransientAttribute(SAMTag.MD, true);
  }

  @Override
  public void accept(SAMRecord record) {
    if (record.getReadUnmappedFlag()) {
      return;
    }
    StringBuilder path = new StringBuilder();
    int queryBases = 0;
    long columns = 0;
    for (CigarElement step : record.getCigar()) {
      if (!step.getOperator().isClipping()) {
        path.append(step.getLength()).append(step.getOperator());
        queryBases += step.getOperator().consumesReadBases() ? step.getLength() : 0;
        columns += step.getOperator() == CigarOperator.N ? 0 : step.getLength();
      }
    }
    int left = record.getAlignmentStart() - record.getUnclippedStart();
    int right = record.getUnclippedEnd() - record.getAlignmentEnd();
    boolean reverse = record.getReadNegativeStrandFlag();
    int start = reverse ? right : left;
    int edits = record.getIntegerAttribute(SAMTag.NM);
    String mate = !record.getReadPairedFlag() ? "" : record.getFirstOfPairFlag() ? "/1" : "/2";
    rows.append(
        Stream.of(
                record.getReadName() + mate,
                left + queryBases + right,
                start,
                start + queryBases,
                reverse ? "-" : "+",
                record.getReferenceName(),
                record.getHeader().getSequence(record.getReferenceIndex()).getSequenceLength(),
                record.getAlignmentStart() - 1,
                record.getAlignmentEnd(),
                columns - edits,
                columns,
                record.getMappingQuality(),
                "NM:i:" + edits,
                "AS:i:" + record.getAttribute(SAMTag.AS),
                "tp:A:" + (record.isSecondaryAlignment() ? "S" : "P"),
                "cg:Z:" + path,
                "cs:Z:" + record.getAttribute("cs"))
            .map(String::valueOf)
            .collect(Collectors.joining("\t")));
    if (record.getAttribute("ts") instanceof Character strand) {
      rows.append("\tts:A:").append(strand);
    }
    if (record.getTransientAttribute(SAMTag.MD) != null) {
      rows.append("\tMD:Z:").append(record.getAttribute(SAMTag.MD));
    }
    rows.append('\n');
  }

  @Override
  public ByteBuffer drain() {
    // As in SAM, a char stands for a byte.
    ByteBuffer bytes = ByteBuffer.wrap(rows.toString().getBytes(StandardCharsets.ISO_8859_1));
    rows.setLength(0);
    return bytes;
  }
}
