package bio.burrow.sam.duplicates;

import bio.burrow.reads.BamLayout;
import bio.burrow.sam.pack.RecordSink;
import htsjdk.samtools.SAMFlag;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Sets the duplicate flag as the records leave the sort. Each carries its template's number through
 * the sort behind its last tag, which is how all records of a template come to be flagged alike.
 */
public final class DuplicateFlags implements RecordSink {
  private static final int FLAG_BYTE = BamLayout.FLAGS + 1;
  private static final int FLAG = SAMFlag.DUPLICATE_READ.intValue() >> Byte.SIZE;

  private final Duplicates duplicates;
  private final RecordSink target;

  public DuplicateFlags(Duplicates duplicates, RecordSink target) {
    this.duplicates = duplicates;
    this.target = target;
  }

  /** Copies a record with its number into a buffer, or into a larger one, which it returns. */
  public static ByteBuffer numbered(byte[] bytes, int start, long template, ByteBuffer buffer) {
    int size = BamLayout.size(bytes, start) + Long.BYTES;
    ByteBuffer copy = buffer.capacity() >= size ? buffer.clear() : ByteBuffer.allocate(2 * size);
    return copy.order(ByteOrder.LITTLE_ENDIAN)
        .put(bytes, start, size - Long.BYTES)
        .putLong(template)
        .putInt(0, size - Integer.BYTES);
  }

  /** It changes the bytes. */
  @Override
  public void add(byte[] bytes, int start) throws IOException {
    ByteBuffer record = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int size = BamLayout.size(bytes, start) - Long.BYTES;
    record.putInt(start, size - Integer.BYTES);
    bytes[start + FLAG_BYTE] =
        (byte)
            (bytes[start + FLAG_BYTE] & ~FLAG
                | (duplicates.has(record.getLong(start + size)) ? FLAG : 0));
    target.add(bytes, start);
  }

  @Override
  public void finish() throws IOException {
    target.finish();
  }

  @Override
  public void close() throws IOException {
    target.close();
  }
}
