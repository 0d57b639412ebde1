package bio.burrow.sam.sort;

import bio.burrow.reads.BamLayout;
import bio.burrow.sam.chunk.RecordSink;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Shows records to visitors as they leave the sort. Each carries its template's number through the
 * sort behind its last tag, which is how all records of a template can be treated alike.
 */
public final class NumberedRecords implements RecordSink {
  /** Sees the records of a file in coordinate order, on one thread. */
  public interface Visitor {
    /**
     * Sees the BAM record that starts here. It may change its flags, which later visitors then see.
     */
    void visit(byte[] bytes, int start, long template) throws IOException;
  }

  private final List<Visitor> visitors;
  private final RecordSink target;

  public NumberedRecords(List<Visitor> visitors, RecordSink target) {
    this.visitors = visitors;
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
    for (Visitor visitor : visitors) {
      visitor.visit(bytes, start, record.getLong(start + size));
    }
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
