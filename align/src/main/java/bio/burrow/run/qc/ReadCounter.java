package bio.burrow.run.qc;

import bio.burrow.run.collect.Collector;
import htsjdk.samtools.SAMRecord;

/** Counts the records of every job. */
public final class ReadCounter implements Collector {
  private final Tally tally = new Tally();

  public Tally tally() {
    return tally;
  }

  @Override
  public Notes newNotes() {
    return new Notes() {
      private Tally own = new Tally();

      @Override
      public void see(SAMRecord record, long template) {
        own.see(record);
      }

      @Override
      public void handOver() {
        tally.add(own);
        own = new Tally();
      }
    };
  }
}
