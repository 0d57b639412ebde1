package bio.burrow.run;

import bio.burrow.io.Observer;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ReadSource;
import bio.burrow.run.collect.Collector;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Aligns reads that are in memory, and gathers their records there. */
public final class RecordList implements Collector {
  private final List<SAMRecord> records = new ArrayList<>();

  private RecordList() {}

  public static List<SAMRecord> align(
      Engine engine, AlignmentRun.Settings settings, ReadSource reads, Workers workers)
      throws IOException {
    RecordList list = new RecordList();
    new AlignmentRun(engine, settings, reads, list::newNotes, workers, Observer.SILENT).run();
    return list.records;
  }

  @Override
  public Notes newNotes() {
    List<SAMRecord> waiting = new ArrayList<>();
    return new Notes() {
      @Override
      public void see(SAMRecord record, long template) {
        waiting.add(record);
      }

      @Override
      public void handOver() {
        records.addAll(waiting);
        waiting.clear();
      }
    };
  }
}
