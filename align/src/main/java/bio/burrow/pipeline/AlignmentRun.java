package bio.burrow.pipeline;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.read.Work;
import bio.burrow.dp.Kernel;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * One run from reads to SAM. The calling thread cuts batches, workers turn each into text, and one
 * thread writes the text in input order. Only a few batches exist at once, however long the input.
 */
public final class AlignmentRun {
  /** The insert size is learnt from this many leading batches: 8,192 pairs of ordinary reads. */
  private static final int LEARNING_BATCHES = 32;

  /**
   * How to run. Only the insert model changes the records.
   *
   * @param inserts null to learn it from the leading pairs
   */
  public record Settings(int threads, Kernel kernel, @Nullable InsertModel inserts) {}

  /**
   * What a run did.
   *
   * @param inserts null for single reads
   * @param work of all workers together
   * @param cutNanos the CPU time of the thread that cut the batches
   * @param writeNanos the time spent in writing
   */
  public record Result(
      Tally tally, @Nullable InsertModel inserts, Work work, long cutNanos, long writeNanos) {}

  private final GenomeIndex index;
  private final SAMFileHeader header;
  private final Settings settings;
  private final Observer observer;
  private final Queue<Worker> idleWorkers = new ConcurrentLinkedQueue<>();
  private final Queue<Batch> spareBatches = new ConcurrentLinkedQueue<>();
  private final Tally tally = new Tally();
  private final ThreadLocal<Worker> worker = ThreadLocal.withInitial(this::takeWorker);
  private final Queue<Worker> busyWorkers = new ConcurrentLinkedQueue<>();
  private long cutNanos;
  private long writeNanos;

  public AlignmentRun(
      GenomeIndex index, SAMFileHeader header, Settings settings, Observer observer) {
    this.index = index;
    this.header = header;
    this.settings = settings;
    this.observer = observer;
  }

  public Result run(ReadSource source, OutputStream out) throws IOException {
    Deque<Batch> leading = new ArrayDeque<>();
    for (Batch batch; leading.size() < LEARNING_BATCHES && (batch = cut(source)) != null; ) {
      leading.add(batch);
    }
    if (leading.isEmpty()) {
      observer.warn(source.name() + " has no reads");
    }
    InsertModel model = source.isPaired() && !leading.isEmpty() ? insertModel(leading) : null;
    InsertWatch watch = model == null ? null : new InsertWatch(model, observer);
    out.write(SamHeaders.encode(header));
    OrderedPool.Sink<Batch> writer =
        batch -> {
          write(batch, out);
          if (watch != null) {
            watch.add(batch.tally);
          }
          observer.progress("aligning", batch.bytesRead, source.size());
          spareBatches.add(batch);
        };
    try (OrderedPool<Batch> pool = new OrderedPool<>(settings.threads(), writer)) {
      for (Batch next; (next = leading.isEmpty() ? cut(source) : leading.remove()) != null; ) {
        Batch batch = next;
        pool.submit(() -> worker.get().align(batch, model));
      }
      pool.drain();
    }
    Work work = new Work();
    busyWorkers.forEach(each -> work.add(each.work()));
    idleWorkers.forEach(each -> work.add(each.work()));
    return new Result(tally, model, work, cutNanos, writeNanos);
  }

  private Worker takeWorker() {
    Worker taken =
        Objects.requireNonNullElseGet(
            idleWorkers.poll(), () -> new Worker(index, settings.kernel(), header));
    busyWorkers.add(taken);
    return taken;
  }

  private @Nullable Batch cut(ReadSource source) throws IOException {
    Batch batch = Objects.requireNonNullElseGet(spareBatches.poll(), Batch::new);
    long start = System.nanoTime();
    boolean filled = source.fill(batch);
    cutNanos += System.nanoTime() - start;
    return filled ? batch : null;
  }

  private void write(Batch batch, OutputStream out) throws IOException {
    long start = System.nanoTime();
    batch.sam.drainTo(out);
    writeNanos += System.nanoTime() - start;
    tally.add(batch.tally);
  }

  private InsertModel insertModel(Deque<Batch> leading) throws IOException {
    InsertModel given = settings.inserts();
    if (given != null) {
      return given;
    }
    List<InsertModel.Observation> inserts = new ArrayList<>();
    try (OrderedPool<List<InsertModel.Observation>> pool =
        new OrderedPool<>(settings.threads(), inserts::addAll)) {
      for (Batch batch : leading) {
        pool.submit(() -> worker.get().observeInserts(batch));
      }
      pool.drain();
    }
    idleWorkers.addAll(busyWorkers);
    busyWorkers.clear();
    Optional<InsertModel> learnt = InsertModel.learn(inserts);
    if (learnt.isEmpty()) {
      observer.note(
          "too few confident pairs to learn the insert size from; using -I "
              + InsertModel.FALLBACK.toOption());
    }
    return learnt.orElse(InsertModel.FALLBACK);
  }
}
