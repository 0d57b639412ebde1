package bio.burrow.pipeline;

import bio.burrow.align.AlignOptions;
import bio.burrow.align.BatchAligner;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.read.Work;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.Workers;
import bio.burrow.reads.ReadSource;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.SamRecords;
import bio.burrow.sam.output.RecordWriter;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * One run from reads to records. The calling thread cuts batches, workers align and encode them,
 * and one thread writes them in input order. Only a few batches exist at once, however long the
 * input.
 */
public final class AlignmentRun {
  /**
   * A group's insert size is learnt from this many batches, from its first pair on: 8,192 ordinary
   * pairs.
   */
  private static final int LEARNING_BATCHES = 32;

  /**
   * What is asked for.
   *
   * @param inserts null to learn it for each read group
   */
  public record Settings(
      AlignOptions options, AltContigs alts, RecordStyle style, @Nullable InsertModel inserts) {}

  /**
   * Where the results go.
   *
   * @param unaligned takes the unmapped reads as FASTQ as well, or is null
   */
  public record Outputs(
      SAMFileHeader header, RecordWriter records, @Nullable OutputStream unaligned) {}

  /**
   * What a run did.
   *
   * @param inserts the model of each group that had pairs and needed one
   * @param work of all workers together
   * @param cutNanos the time spent in cutting batches
   * @param writeNanos the time spent in writing
   */
  public record Result(
      Tally tally,
      SortedMap<String, InsertModel> inserts,
      Work work,
      long cutNanos,
      long writeNanos) {}

  private final GenomeIndex index;
  private final Settings settings;
  private final ReadSource source;
  private final Outputs outputs;
  private final Workers workers;
  private final Observer observer;
  private final InsertModels models;
  private final Deque<Batch> ahead = new ArrayDeque<>();
  private final Queue<Batch> spareBatches = new ConcurrentLinkedQueue<>();
  private final Queue<Work> workOfEach = new ConcurrentLinkedQueue<>();
  private final ThreadLocal<Worker> worker = ThreadLocal.withInitial(this::newWorker);
  private final Tally tally = new Tally();
  private long cutNanos;
  private long writeNanos;

  public AlignmentRun(
      GenomeIndex index,
      Settings settings,
      ReadSource source,
      Outputs outputs,
      Workers workers,
      Observer observer) {
    this.index = index;
    this.settings = settings;
    this.source = source;
    this.outputs = outputs;
    this.workers = workers;
    this.observer = observer;
    this.models = new InsertModels(observer);
  }

  /** Aligns every read, and finishes the file of records. */
  public Result run() throws IOException {
    try (OrderedPool<Batch> pool = new OrderedPool<>(workers, this::write)) {
      while (lookAhead(1)) {
        for (String group : ahead.getFirst().reads.pairGroups()) {
          if (!models.has(group)) {
            findModel(group);
          }
        }
        Batch batch = ahead.remove();
        pool.submit(() -> worker.get().align(batch, models));
      }
      pool.drain();
    }
    if (tally.reads() == 0) {
      observer.warn(source.file().name() + " has no reads");
    }
    outputs.records.finish();
    Work work = new Work();
    workOfEach.forEach(work::add);
    return new Result(
        tally,
        settings.options.pairing().usesInsertSize() ? models.all() : new TreeMap<>(),
        work,
        cutNanos,
        writeNanos);
  }

  private Worker newWorker() {
    Work work = new Work();
    workOfEach.add(work);
    return new Worker(
        new BatchAligner(index, settings.alts, settings.options, work),
        new SamRecords(outputs.header, settings.alts, settings.style),
        work,
        outputs.unaligned != null);
  }

  /** Cuts until so many batches are waiting, and returns whether there is any. */
  private boolean lookAhead(int count) throws IOException {
    long start = System.nanoTime();
    while (ahead.size() < count) {
      Batch batch =
          Objects.requireNonNullElseGet(
              spareBatches.poll(),
              () -> new Batch(source.newPortion(), outputs.records.newBuffer()));
      if (!batch.reads.refill()) {
        break;
      }
      batch.bytesRead = source.file().rawBytesRead();
      ahead.add(batch);
    }
    cutNanos += System.nanoTime() - start;
    return !ahead.isEmpty();
  }

  private void findModel(String group) throws IOException {
    if (settings.inserts != null || !settings.options.pairing().usesInsertSize()) {
      models.set(group, Objects.requireNonNullElse(settings.inserts, InsertModel.FALLBACK));
      return;
    }
    lookAhead(LEARNING_BATCHES);
    List<InsertModel.Observation> inserts = new ArrayList<>();
    try (OrderedPool<List<InsertModel.Observation>> pool =
        new OrderedPool<>(workers, inserts::addAll)) {
      for (Batch batch : ahead) {
        pool.submit(() -> worker.get().observeInserts(batch, group));
      }
      pool.drain();
    }
    models.learn(group, inserts);
  }

  private void write(Batch batch) throws IOException {
    long start = System.nanoTime();
    outputs.records.write(batch.records);
    if (outputs.unaligned != null) {
      outputs.unaligned.write(batch.unaligned.array, 0, batch.unaligned.length);
    }
    writeNanos += System.nanoTime() - start;
    tally.add(batch.tally);
    if (settings.options.pairing().pairs()) {
      batch.fitByGroup.forEach((group, fit) -> models.watch(group, fit, tally.reads()));
    }
    observer.progress("aligning", batch.bytesRead, source.file().size());
    spareBatches.add(batch);
  }
}
