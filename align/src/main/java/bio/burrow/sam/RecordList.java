package bio.burrow.sam;

import htsjdk.samtools.SAMRecord;
import java.util.ArrayList;
import java.util.List;

/** Gathers records in memory. */
public final class RecordList implements RecordTarget {
  private final List<SAMRecord> records = new ArrayList<>();

  public List<SAMRecord> records() {
    return records;
  }

  @Override
  public Slot newSlot() {
    List<SAMRecord> waiting = new ArrayList<>();
    return new Slot() {
      @Override
      public void accept(SAMRecord record, long template) {
        waiting.add(record);
      }

      @Override
      public void handOver() {
        records.addAll(waiting);
        waiting.clear();
      }
    };
  }

  @Override
  public void finish() {}
}
