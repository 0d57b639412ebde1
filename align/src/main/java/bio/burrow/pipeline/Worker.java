package bio.burrow.pipeline;

import bio.burrow.align.BatchAligner;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.read.Work;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.work.FileException;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMFileHeader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one thread does with a batch: parse it, align it and encode it. */
final class Worker {
  private final Work work = new Work();
  private final BatchAligner aligner;
  private final SamRecords records;

  Worker(GenomeIndex index, Kernel kernel, SAMFileHeader header) {
    aligner = new BatchAligner(index, Scoring.DEFAULT, kernel, work);
    records = new SamRecords(header);
  }

  Work work() {
    return work;
  }

  List<InsertModel.Observation> observeInserts(Batch batch) throws FileException {
    work.startLap();
    return aligner.observeInserts(batch.parse());
  }

  /** The model is null for single reads. */
  Batch align(Batch batch, @Nullable InsertModel model) throws FileException {
    work.startLap();
    List<Sequence> reads = batch.parse();
    batch.tally = new Tally();
    if (model == null) {
      for (AlignedRead read : aligner.alignSingles(reads)) {
        records.single(read, batch.sam);
        batch.tally.add(read);
      }
    } else {
      List<AlignedRead> aligned = aligner.alignPairs(reads, model);
      for (int i = 0; i < aligned.size(); i += 2) {
        records.pair(aligned.get(i), aligned.get(i + 1), batch.sam);
        batch.tally.addPair(aligned.get(i), aligned.get(i + 1));
      }
    }
    work.count(Work.Step.READS, reads.size());
    work.lap(Work.Stage.ENCODE);
    return batch;
  }
}
