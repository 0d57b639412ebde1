package bio.burrow.pipeline;

import bio.burrow.align.ReadAligner;
import bio.burrow.align.Survey;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.DivergenceSample;
import bio.burrow.align.model.Work;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.Workers;
import bio.burrow.qc.Tally;
import bio.burrow.reads.Portion;
import bio.burrow.reads.ReadSource;
import bio.burrow.reads.Template;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.RecordTarget;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run from reads to records. The calling thread cuts batches, workers align and encode them,
 * and one thread writes them in input order. Only a few batches exist at once, however long the
 * input.
 */
public final class AlignmentRun {
  /** A group's models are learnt from this many batches: 8,192 ordinary pairs. */
  private static final int LEARNING_BATCHES = 32;

  /**
   * While those hold too few confident pairs, more are held back to learn from, up to half a
   * million reads.
   */
  private static final int MOST_INSERT_BATCHES = 1024;

  /** The same for the divergence, whose default loses little: up to 65,536 reads. */
  private static final int MOST_DIVERGENCE_BATCHES = 128;

  /**
   * What is asked for.
   *
   * @param inserts null to learn it for each read group
   * @param divergence likewise
   * @param explained the names of the reads to explain to the observer
   * @param checksAssay whether reads that plainly need another flag end the run
   */
  public record Settings(
      RecordStyle style,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence,
      Set<String> explained,
      Share share,
      boolean clipsAdapters,
      boolean checksAssay) {}

  /** Where the results go. */
  public record Outputs(SAMFileHeader header, RecordTarget records, Leftovers leftovers) {}

  /**
   * What a run did.
   *
   * @param inserts the model of each group that had pairs and needed one
   * @param divergences that of each group, where the preset uses one
   * @param work of all workers together
   * @param cutNanos the time spent in cutting batches
   * @param writeNanos the time spent in writing
   */
  public record Result(
      Tally tally,
      SortedMap<String, InsertModel> inserts,
      SortedMap<String, Divergence> divergences,
      Work work,
      long cutNanos,
      long writeNanos) {
    /** That of a run which has aligned nothing. */
    public static Result ofMerge(Tally tally) {
      return new Result(tally, new TreeMap<>(), new TreeMap<>(), new Work(), 0, 0);
    }
  }

  private final Engine engine;
  private final Settings settings;
  private final ReadSource source;
  private final Outputs outputs;
  private final Workers workers;
  private final Observer observer;
  private final GroupModels models;
  private final List<Batch> ahead = new ArrayList<>();
  private final Queue<Batch> spareBatches;
  private final Work work = new Work();
  private final SortedSet<String> unexplained;
  private final Tally tally = new Tally();
  private final Advice advice = new Advice();
  private int sampled;
  private long batches;
  private boolean ended;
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
    this.models = new GroupModels(observer);
  }

  /** Aligns every read, and finishes the file of records. */
  public Result run() throws IOException {
    try (OrderedPool<Batch> pool = new OrderedPool<>(workers, this::write)) {
      while (lookAhead(1)) {
        checkNewGroups(ahead.getFirst().reads);
        findModels(ahead.getFirst().reads);
        Batch batch = ahead.removeFirst();
        batch.number = batches++;
        if (settings.share.has(batch.number)) {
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
    if (outputs.leftovers.firsts() != null
        && outputs.leftovers.reads() == null
        && tally.reads() > tally.paired()) {
      observer.warn(
          tally.reads()
              - tally.paired()
              + " reads have no mate, so --unaligned-pairs has none of them; --unaligned takes such reads");
    }
    outputs.records.finish();
    return new Result(
        tally,
        engine.preset().pairing().usesInsertSize() ? models.inserts.all() : new TreeMap<>(),
        new TreeMap<>(engine.preset().usesDivergence() ? models.divergences : Map.of()),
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
    while (!ended && ahead.size() < count) {
      Batch batch =
          Objects.requireNonNullElseGet(
              spareBatches.poll(),
              () ->
                  new Batch(
                      source.newPortion(),
                      outputs.records.newSlot(),
                      outputs.leftovers.newBuffer()));
      ended = !batch.reads.refill();
      if (ended) {
        break;
      }
      batch.position = source.position();
      batch.surveys = null;
      ahead.add(batch);
    }
    cutNanos += System.nanoTime() - start;
    return !ahead.isEmpty();
  }

  private void checkNewGroups(Portion reads) throws IOException {
    if (settings.checksAssay && !models.divergences.keySet().containsAll(reads.groups())) {
      Map<String, List<Template>> byGroup =
          reads.parse().stream().collect(Collectors.groupingBy(Template::group));
      for (String group : reads.groups()) {
        if (!models.divergences.containsKey(group)) {
          new AssayCheck(engine, settings.clipsAdapters, work)
              .check(
                  byGroup.getOrDefault(group, List.of()),
                  source.name() + (group.isEmpty() ? "" : ", read group " + group));
        }
      }
    }
  }

  private void findModels(Portion reads) throws IOException {
    for (String group : reads.pairGroups()) {
      if (!models.inserts.has(group)) {
        findInserts(group);
      }
    }
    for (String group : reads.groups()) {
      if (!models.divergences.containsKey(group)) {
        models.divergences.put(group, findDivergence(group));
      }
    }
  }

  private void findInserts(String group) throws IOException {
    if (settings.inserts != null || !engine.preset().pairing().usesInsertSize()) {
      models.inserts.set(group, Objects.requireNonNullElse(settings.inserts, InsertModel.FALLBACK));
      return;
    }
    InsertSample sample = new InsertSample(engine.preset().pairing().leastLargestInsert());
    for (int from = 0; from < MOST_INSERT_BATCHES && !sample.isEnough(); from += LEARNING_BATCHES) {
      sample.addAll(
          survey(group, from, LEARNING_BATCHES).stream()
              .flatMap(pair -> Stream.ofNullable(pair.insert()))
              .toList());
    }
    models.inserts.learn(group, sample);
  }

  private Divergence findDivergence(String group) throws IOException {
    if (!engine.preset().usesDivergence()) {
      return Divergence.CLOSE;
    }
    if (settings.divergence != null) {
      return settings.divergence;
    }
    DivergenceSample sample = new DivergenceSample();
    // Long single reads get no survey, and too few of them would fit in memory.
    boolean hasShortReads = !survey(group, 0, 1).isEmpty();
    for (int from = 0;
        hasShortReads && from < MOST_DIVERGENCE_BATCHES && !sample.isEnough();
        from += LEARNING_BATCHES) {
      survey(group, from, LEARNING_BATCHES)
          .forEach(template -> template.reads().forEach(sample::add));
    }
    return sample.learn();
  }

  /**
   * The surveys of a group's templates in some of the batches ahead. No batch is searched twice.
   */
  private List<Survey> survey(String group, int from, int count) throws IOException {
    for (int wanted = ahead.size() + 1; wanted <= from + count && mayHaveMore(group); wanted++) {
      lookAhead(wanted);
    }
    List<Batch> lesson =
        ahead.stream()
            .skip(from)
            .limit(count)
            .filter(batch -> batch.reads.groups().contains(group))
            .toList();
    List<Batch> unseen = lesson.stream().filter(batch -> batch.surveys == null).toList();
    if (!unseen.isEmpty()) {
      try (OrderedPool<Batch> pool = new OrderedPool<>(workers, batch -> {})) {
        for (Batch batch : unseen) {
          pool.submit(
              () ->
                  engine.lend(work, (aligner, own) -> worker(aligner, own).survey(batch, models)));
        }
        pool.drain();
      }
    }
    return lesson.stream()
        .flatMap(
            batch -> Objects.requireNonNull(batch.surveys).getOrDefault(group, List.of()).stream())
        .toList();
  }

  private boolean mayHaveMore(String group) {
    return !ended && (source.mixesGroups() || ahead.getLast().reads.groups().contains(group));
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
    batch.ownInserts.forEach(
        settings.inserts != null
            ? models.inserts::misfits
            : (group, model) -> models.inserts.changed(group, model, tally.reads()));
    observer.progress("aligning", batch.position, source.size());
    spareBatches.offer(batch);
  }
}
