package bio.burrow.sam.output;

import bio.burrow.sam.BamLayout;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.List;

/** Consecutive BAM records, which one worker packs into the file's format. */
final class Chunk {
  /** How many records of the file come before it. */
  final long recordsBefore;

  byte[] bytes;
  int length;
  int records;

  Chunk(long recordsBefore, int capacity) {
    this.recordsBefore = recordsBefore;
    this.bytes = new byte[capacity];
  }

  void add(byte[] from, int start) {
    int size = BamLayout.size(from, start);
    bytes = ByteArrays.grow(bytes, length + size, length);
    System.arraycopy(from, start, bytes, length, size);
    length += size;
    records++;
  }

  List<SAMRecord> decode(SAMFileHeader header) {
    return BamLayout.decode(bytes, length, header);
  }
}
