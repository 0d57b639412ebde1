package bio.burrow.pipeline;

import bio.burrow.align.Survey;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.qc.Tally;
import bio.burrow.reads.Portion;
import bio.burrow.sam.RecordTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some reads on their way from file to file. Its buffers are used again. */
final class Batch {
  final Portion reads;
  final RecordTarget.Slot records;

  final Leftovers.Buffer leftovers;

  final List<AlignedRead> explained = new ArrayList<>();
  Tally tally = new Tally();
  Advice advice = new Advice();

  /** The insert model of each group whose usual one does not fit here. */
  final Map<String, InsertModel> ownInserts = new TreeMap<>();

  /** Among all batches of the input, from 0. */
  long number;

  /** Whether it is among the first, whose reads show what kind the run has. */
  boolean isSample;

  /** Those of each group, once the batch has been learnt from. */
  @Nullable Map<String, List<Survey>> surveys;

  /** Whether SAM has forced another name on a read. */
  boolean renamed;

  /** How far into its file the first reader was once this batch was cut. */
  long position;

  Batch(Portion reads, RecordTarget.Slot records, Leftovers.Buffer leftovers) {
    this.leftovers = leftovers;
    this.reads = reads;
    this.records = records;
  }

  void clearResults() {
    tally = new Tally();
    advice = new Advice();
    ownInserts.clear();
    explained.clear();
    renamed = false;
  }
}
