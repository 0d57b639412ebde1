package bio.burrow.sam.chunk;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.List;

/** Consecutive BAM records, which one worker packs into the file's format. */
public final class Chunk {
  /** How many records of the file come before it. */
  private final long recordsBefore;

  private byte[] bytes;
  private int length;
  private int records;

  public Chunk(long recordsBefore, int capacity) {
    this.recordsBefore = recordsBefore;
    this.bytes = new byte[capacity];
  }

  public long recordsBefore() {
    return recordsBefore;
  }

  /** The array may be longer than its records. */
  public byte[] bytes() {
    return bytes;
  }

  public int length() {
    return length;
  }

  public int records() {
    return records;
  }

  public void add(byte[] from, int start) {
    int size = BamLayout.size(from, start);
    bytes = ByteArrays.grow(bytes, length + size, length);
    System.arraycopy(from, start, bytes, length, size);
    length += size;
    records++;
  }

  public List<SAMRecord> decode(SAMFileHeader header) {
    return BamLayout.decode(bytes, length, header);
  }
}
