package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;

/**
 * Something that sees every record on its way to the file. Templates have the numbers that a {@link
 * RecordTarget.Slot} is given.
 */
public interface RecordWatcher {
  /** What it has seen of one batch. It is used again. */
  interface Notes {
    /** Sees a record on a worker's thread. */
    void see(SAMRecord record, long template);

    /** Passes the notes on, in the order of the batches and on one thread, and is then empty. */
    void handOver() throws IOException;
  }

  Notes newNotes();
}
