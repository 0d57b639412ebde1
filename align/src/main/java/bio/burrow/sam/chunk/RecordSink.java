package bio.burrow.sam.chunk;

import java.io.Closeable;
import java.io.IOException;

/** Takes BAM records that are not compressed, one at a time. */
public interface RecordSink extends Closeable {
  /** Copies the record that starts here. */
  void add(byte[] bytes, int start) throws IOException;

  /**
   * Writes all that is left, and the end of the file. Closing without it leaves the file
   * open-ended.
   */
  void finish() throws IOException;
}
