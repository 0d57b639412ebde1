package bio.burrow.pipeline;

import bio.burrow.align.ReadAligner;
import bio.burrow.align.model.Work;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.Workers;
import bio.burrow.reads.Portion;
import bio.burrow.reads.ReadSource;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.RecordTarget;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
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
   * While those hold too few confident pairs, more are held back to learn from, up to half a
   * million reads.
   */
  private static final int MOST_LEARNING_BATCHES = 1024;

  /**
   * What is asked for.
   *
   * @param inserts null to learn it for each read group
   * @param explained the names of the reads to explain to the observer
   */
  public record Settings(
      RecordStyle style,
      @Nullable InsertModel inserts,
      Set<String> explained,
      Share share,
      boolean clipsAdapters) {}

  /** Where the results go. */
  public record Outputs(SAMFileHeader header, RecordTarget records, Leftovers leftovers) {}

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

  private final Engine engine;
  private final Settings settings;
  private final ReadSource source;
  private final Outputs outputs;
  private final Workers workers;
  private final Observer observer;
  private final InsertModels models;
  private final List<Batch> ahead = new ArrayList<>();
  private final Queue<Batch> spareBatches;
  private final Work work = new Work();
  private final SortedSet<String> unexplained;
  private final Tally tally = new Tally();
  private final Advice advice = new Advice();
  private int sampled;
  private long batches;
  private boolean renamed;
  private long cutNanos;
  private long writeNanos;

  public AlignmentRun(
      Engine engine,
      Settings settings,
      ReadSource source,
      Outputs outputs,
      Workers workers,
      Observer observer) {
    this.engine = engine;
    this.settings = settings;
    this.source = source;
    this.outputs = outputs;
    this.workers = workers;
    this.observer = observer;
    this.unexplained = new TreeSet<>(settings.explained);
    this.spareBatches = new ArrayBlockingQueue<>(OrderedPool.windowFor(workers.count()));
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
        Batch batch = ahead.removeFirst();
        if (settings.share.has(batches++)) {
          batch.isSample = sampled < Advice.SAMPLE / Portion.READS;
          sampled += batch.isSample ? 1 : 0;
          pool.submit(
              () -> engine.lend(work, (aligner, own) -> worker(aligner, own).align(batch, models)));
        } else {
          spareBatches.offer(batch);
        }
      }
      pool.drain();
    }
    if (batches == 0) {
      observer.warn(source.name() + " has no reads");
    }
    advice.give(engine, true, observer);
    unexplained.forEach(
        name -> observer.warn("no read is named " + name + ", so it is not explained"));
    outputs.records.finish();
    return new Result(
        tally,
        engine.preset().pairing().usesInsertSize() ? models.all() : new TreeMap<>(),
        work,
        cutNanos,
        writeNanos);
  }

  private Worker worker(ReadAligner aligner, Work own) {
    return new Worker(
        aligner,
        engine,
        new SamRecords(outputs.header, engine.reference(), engine.alts(), settings.style),
        own,
        settings);
  }

  /** Cuts until so many batches are waiting, and returns whether there is any. */
  private boolean lookAhead(int count) throws IOException {
    long start = System.nanoTime();
    while (ahead.size() < count) {
      Batch batch =
          Objects.requireNonNullElseGet(
              spareBatches.poll(),
              () ->
                  new Batch(
                      source.newPortion(),
                      outputs.records.newSlot(),
                      outputs.leftovers.newBuffer()));
      if (!batch.reads.refill()) {
        break;
      }
      batch.position = source.position();
      batch.observed = null;
      ahead.add(batch);
    }
    cutNanos += System.nanoTime() - start;
    return !ahead.isEmpty();
  }

  private void findModel(String group) throws IOException {
    if (settings.inserts != null || !engine.preset().pairing().usesInsertSize()) {
      models.set(group, Objects.requireNonNullElse(settings.inserts, InsertModel.FALLBACK));
      return;
    }
    InsertSample sample = new InsertSample(engine.preset().pairing().leastLargestInsert());
    for (int seen = 0;
        seen < MOST_LEARNING_BATCHES && !sample.isEnough();
        seen += LEARNING_BATCHES) {
      lookAhead(seen + LEARNING_BATCHES);
      List<Batch> lesson =
          ahead
              .subList(
                  Math.min(seen, ahead.size()), Math.min(seen + LEARNING_BATCHES, ahead.size()))
              .stream()
              .filter(batch -> batch.reads.pairGroups().contains(group))
              .toList();
      observe(lesson.stream().filter(batch -> batch.observed == null).toList());
      lesson.forEach(
          batch ->
              sample.addAll(Objects.requireNonNull(batch.observed).getOrDefault(group, List.of())));
    }
    models.learn(group, sample);
  }

  private void observe(List<Batch> unseen) throws IOException {
    if (!unseen.isEmpty()) {
      try (OrderedPool<Batch> pool = new OrderedPool<>(workers, batch -> {})) {
        for (Batch batch : unseen) {
          pool.submit(
              () ->
                  engine.lend(
                      work, (aligner, own) -> worker(aligner, own).observeInserts(batch, models)));
        }
        pool.drain();
      }
    }
  }

  private void write(Batch batch) throws IOException {
    long start = System.nanoTime();
    batch.records.handOver();
    batch.leftovers.handOver();
    writeNanos += System.nanoTime() - start;
    tally.add(batch.tally);
    advice.add(batch.advice);
    advice.give(engine, false, observer);
    if (batch.renamed && !renamed) {
      renamed = true;
      observer.warn(
          source.name() + ": SAM forbids '@' in a read's name, so each is written as '_'");
    }
    for (AlignedRead read : batch.explained) {
      observer.explain(read.explanation());
      unexplained.remove(read.read().name());
    }
    if (engine.preset().pairing().pairs()) {
      batch.fitByGroup.forEach((group, fit) -> models.watch(group, fit, tally.reads()));
    }
    observer.progress("aligning", batch.position, source.size());
    spareBatches.offer(batch);
  }
}
