package bio.burrow.pipeline;

import bio.burrow.reads.Portion;
import bio.burrow.sam.RecordBuffer;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.util.HashMap;
import java.util.Map;

/** Some reads on their way from file to file. Its buffers are used again. */
final class Batch {
  final Portion reads;
  final RecordBuffer records;

  /** The unmapped reads as FASTQ, if they are wanted. */
  final FastByteArrayOutputStream unaligned = new FastByteArrayOutputStream();

  final Map<String, InsertFit> fitByGroup = new HashMap<>();
  Tally tally = new Tally();

  /** How far into its file the first reader was once this batch was cut. */
  long bytesRead;

  Batch(Portion reads, RecordBuffer records) {
    this.reads = reads;
    this.records = records;
  }
}
