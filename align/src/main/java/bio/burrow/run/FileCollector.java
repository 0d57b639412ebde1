package bio.burrow.run;

import bio.burrow.run.collect.Collector;
import bio.burrow.sam.output.RecordWriter;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;

/**
 * Writes the records to their file. It comes last, so that the others have made up their minds
 * before a sorted record is written.
 */
record FileCollector(RecordWriter writer) implements Collector {
  @Override
  public Notes newNotes() {
    RecordWriter.Slot slot = writer.newSlot();
    return new Notes() {
      @Override
      public void see(SAMRecord record, long template) {
        slot.accept(record, template);
      }

      @Override
      public void handOver() throws IOException {
        slot.handOver();
      }
    };
  }

  @Override
  public void endOfInput() throws IOException {
    writer.finish();
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
