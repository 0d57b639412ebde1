package bio.burrow.run;

import bio.burrow.run.collect.AlignedTemplate;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import htsjdk.samtools.SAMRecord;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The collectors of a job, which get each call in turn. */
final class CollectorList implements Closeable {
  private final List<Collector> all = new ArrayList<>();

  void add(Collector collector) {
    all.add(collector);
  }

  List<Collector> all() {
    return List.copyOf(all);
  }

  Collector.Notes newNotes() {
    Collector.Notes notes = notesOfAll();
    for (Collector collector : all.reversed()) {
      notes = collector.before(notes);
    }
    return notes;
  }

  private Collector.Notes notesOfAll() {
    Collector.Notes[] notes = all.stream().map(Collector::newNotes).toArray(Collector.Notes[]::new);
    return new Collector.Notes() {
      @Override
      public void see(AlignedTemplate template) throws IOException {
        for (Collector.Notes own : notes) {
          own.see(template);
        }
      }

      @Override
      public void see(SAMRecord record, long template) {
        for (Collector.Notes own : notes) {
          own.see(record, template);
        }
      }

      @Override
      public void handOver() throws IOException {
        for (Collector.Notes own : notes) {
          own.handOver();
        }
      }
    };
  }

  void finish(AlignmentStats stats) throws IOException {
    for (Collector collector : all) {
      collector.endOfInput();
    }
    for (Collector collector : all) {
      collector.finish(stats);
    }
  }

  @Override
  public void close() throws IOException {
    for (Collector collector : all) {
      collector.close();
    }
  }
}
