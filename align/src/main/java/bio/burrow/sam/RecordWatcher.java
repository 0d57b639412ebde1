package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;

/**
 * Something that sees every record on its way to the file. Templates are numbered from 0 in the
 * order of the reads.
 */
public interface RecordWatcher {
  /** What it has seen of one batch. It is used again. */
  interface Notes {
    /** Sees a record on a worker's thread. Its template is counted within the batch. */
    void see(SAMRecord record, int template);

    /** Passes the notes on, in the order of the batches and on one thread, and is then empty. */
    void handOver(long firstTemplate) throws IOException;
  }

  Notes newNotes();
}
