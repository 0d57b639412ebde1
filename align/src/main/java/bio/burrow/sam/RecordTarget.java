package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;

/**
 * Where records go. Workers fill its slots side by side, and one thread hands them over in order.
 */
public interface RecordTarget {
  /** Room for the records of one batch. It is used again. */
  interface Slot {
    /**
     * Takes a record. Those of one template lie side by side, and share a number that no other has.
     * The numbers rise with the order of the reads, and have no wide gaps.
     */
    void accept(SAMRecord record, long template);

    /** Passes its records on, and is then empty. */
    void handOver() throws IOException;
  }

  Slot newSlot();

  /** Says that all records have come. */
  void finish() throws IOException;
}
