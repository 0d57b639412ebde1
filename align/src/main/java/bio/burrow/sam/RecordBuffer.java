package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/** Records encoded in memory, so that workers encode and the writer only copies bytes. */
public interface RecordBuffer extends Consumer<SAMRecord> {
  /** The bytes so far, from the start of their array. They last until the next record comes. */
  ByteBuffer drain();

  default void drainTo(OutputStream out) throws IOException {
    ByteBuffer bytes = drain();
    out.write(bytes.array(), 0, bytes.limit());
  }
}
