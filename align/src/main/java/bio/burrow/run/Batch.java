package bio.burrow.run;

import bio.burrow.align.TrainingSample;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.reads.ReadBatch;
import bio.burrow.run.collect.Collector;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some reads on their way from file to file. Its buffers are used again. */
final class Batch {
  final ReadBatch reads;
  final Collector.Notes notes;
  final List<AlignedRead> explained = new ArrayList<>();

  /** The insert model of each group whose usual one does not fit here. */
  final Map<String, InsertModel> ownInserts = new TreeMap<>();

  /** Among all batches of the input, from 0. */
  long number;

  int readCount;

  /** Those of each group, once the batch has been learnt from. */
  @Nullable Map<String, List<TrainingSample>> samples;

  /** Whether SAM has forced another name on a read. */
  boolean renamed;

  /** How far into its file the first reader was once this batch was cut. */
  long position;

  Batch(ReadBatch reads, Collector.Notes notes) {
    this.reads = reads;
    this.notes = notes;
  }

  void clearResults() {
    ownInserts.clear();
    explained.clear();
    readCount = 0;
    renamed = false;
  }
}
