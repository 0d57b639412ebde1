package bio.burrow.sam.bam;

import bio.burrow.reads.HexTags;
import bio.burrow.sam.BamEncoder;
import bio.burrow.sam.RecordBuffer;
import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Records as BAM, not yet compressed. */
public final class BamBuffer implements RecordBuffer {
  private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
  private final BAMRecordCodec codec;

  public BamBuffer(SAMFileHeader header) {
    codec = new BAMRecordCodec(header);
    codec.setOutputStream(bytes);
  }

  @Override
  public void accept(SAMRecord record) {
    int start = bytes.length;
    if (!BamEncoder.encode(record, bytes)) {
      codec.encode(record);
      HexTags.restore(record, bytes.array, start);
    }
  }

  @Override
  public ByteBuffer drain() {
    ByteBuffer drained = ByteBuffer.wrap(bytes.array, 0, bytes.length);
    bytes.reset();
    return drained;
  }
}
