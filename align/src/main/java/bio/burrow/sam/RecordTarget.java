package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.function.Consumer;

/**
 * Where records go. Workers fill its slots side by side, and one thread hands them over in order.
 */
public interface RecordTarget {
  /** Room for the records of one batch. It is used again. */
  interface Slot extends Consumer<SAMRecord> {
    /** Passes its records on, and is then empty. */
    void handOver() throws IOException;
  }

  Slot newSlot();

  /** Says that all records have come. */
  void finish() throws IOException;
}
