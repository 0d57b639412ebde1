package bio.burrow.run;

import bio.burrow.align.ReadAligner;
import bio.burrow.align.TrainingSample;
import bio.burrow.align.junction.Junctions;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.DivergenceSample;
import bio.burrow.align.model.Profile;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ListedReads;
import bio.burrow.reads.ReadBatch;
import bio.burrow.reads.ReadSource;
import bio.burrow.reads.Template;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.options.InputOptions;
import bio.burrow.sam.RecordStyle;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Supplier;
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
   */
  public record Settings(
      SAMFileHeader header,
      RecordStyle style,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence,
      Junctions junctions,
      InputOptions input,
      Stages stages) {}

  private final Engine engine;
  private final Settings settings;
  private final ReadSource source;
  private final Supplier<Collector.Notes> notes;
  private final Workers workers;
  private final Observer observer;
  private final GroupModels models;
  private final List<Batch> ahead = new ArrayList<>();
  private final Queue<Batch> spareBatches;
  private final Profile work = new Profile();
  private final SortedSet<String> unexplained;
  private long reads;
  private long batches;
  private boolean ended;
  private boolean renamed;
  private long cutNanos;
  private long writeNanos;

  public AlignmentRun(
      Engine engine,
      Settings settings,
      ReadSource source,
      Supplier<Collector.Notes> notes,
      Workers workers,
      Observer observer) {
    this.engine = engine;
    this.settings = settings;
    this.source = source;
    this.notes = notes;
    this.workers = workers;
    this.observer = observer;
    this.unexplained = new TreeSet<>(settings.input.explained());
    this.spareBatches = new ArrayBlockingQueue<>(OrderedPool.windowFor(workers.count()));
    this.models = new GroupModels(settings.junctions, observer);
  }

  /** Aligns every read, and hands over all notes. */
  public AlignmentStats run() throws IOException {
    try (OrderedPool<Batch> pool = new OrderedPool<>(workers, this::write)) {
      while (lookAhead(1)) {
        checkNewGroups(ahead.getFirst().reads);
        findModels(ahead.getFirst().reads);
        Batch batch = ahead.removeFirst();
        batch.number = batches++;
        if (settings.input.chunk().has(batch.number)) {
          pool.submit(
              () ->
                  engine.withAligner(
                      work, (aligner, own) -> worker(aligner, own).align(batch, models)));
        } else {
          spareBatches.offer(batch);
        }
      }
      pool.drain();
    }
    if (batches == 0) {
      observer.warn(source.name() + " has no reads");
    }

    unexplained.forEach(
        name -> observer.warn("no read is named " + name + ", so it is not explained"));
    return new AlignmentStats(
        engine.preset().usesInsertSize() ? models.inserts.all() : new TreeMap<>(),
        new TreeMap<>(engine.preset().stages().learnsDivergence() ? models.divergences : Map.of()),
        work,
        cutNanos,
        writeNanos);
  }

  private Worker worker(ReadAligner aligner, Profile own) {
    return new Worker(aligner, engine, own, settings);
  }

  /** Cuts until so many batches are waiting, and returns whether there is any. */
  private boolean lookAhead(int count) throws IOException {
    long start = System.nanoTime();
    while (!ended && ahead.size() < count) {
      Batch batch =
          Objects.requireNonNullElseGet(
              spareBatches.poll(), () -> new Batch(source.newBatch(), notes.get()));
      ended = !batch.reads.refill();
      if (ended) {
        break;
      }
      batch.position = source.position();
      batch.samples = null;
      ahead.add(batch);
    }
    cutNanos += System.nanoTime() - start;
    return !ahead.isEmpty();
  }

  private void checkNewGroups(ReadBatch reads) throws IOException {
    if (engine.assay().isChecked()
        && !(source instanceof ListedReads)
        && !models.divergences.keySet().containsAll(reads.groups())) {
      Map<String, List<Template>> byGroup =
          reads.parse().stream().collect(Collectors.groupingBy(Template::group));
      for (String group : reads.groups()) {
        if (!models.divergences.containsKey(group)) {
          new AssayCheck(engine, settings.input.clipsAdapters(), work)
              .check(
                  byGroup.getOrDefault(group, List.of()),
                  source.name() + (group.isEmpty() ? "" : ", read group " + group));
        }
      }
    }
  }

  private void findModels(ReadBatch reads) throws IOException {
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
    if (settings.inserts != null || !engine.preset().usesInsertSize()) {
      models.inserts.set(group, Objects.requireNonNullElse(settings.inserts, InsertModel.FALLBACK));
      return;
    }
    InsertSample sample = new InsertSample(engine.preset().pairing().leastLargestInsert());
    for (int from = 0; from < MOST_INSERT_BATCHES && !sample.isEnough(); from += LEARNING_BATCHES) {
      sample.addAll(
          sample(group, from, LEARNING_BATCHES).stream()
              .flatMap(pair -> Stream.ofNullable(pair.insert()))
              .toList());
    }
    models.inserts.learn(group, sample);
  }

  private Divergence findDivergence(String group) throws IOException {
    if (!engine.preset().stages().learnsDivergence()) {
      return Divergence.CLOSE;
    }
    if (settings.divergence != null) {
      return settings.divergence;
    }
    DivergenceSample sample = new DivergenceSample();
    // Long single reads get no training sample, and too few of them would fit in memory.
    boolean hasShortReads = !sample(group, 0, 1).isEmpty();
    for (int from = 0;
        hasShortReads && from < MOST_DIVERGENCE_BATCHES && !sample.isEnough();
        from += LEARNING_BATCHES) {
      sample(group, from, LEARNING_BATCHES)
          .forEach(template -> template.reads().forEach(sample::add));
    }
    return sample.learn();
  }

  /**
   * The samples of a group's templates in some of the batches ahead. No batch is searched twice.
   */
  private List<TrainingSample> sample(String group, int from, int count) throws IOException {
    for (int wanted = ahead.size() + 1; wanted <= from + count && mayHaveMore(group); wanted++) {
      lookAhead(wanted);
    }
    List<Batch> window =
        ahead.stream()
            .skip(from)
            .limit(count)
            .filter(batch -> batch.reads.groups().contains(group))
            .toList();
    List<Batch> unseen = window.stream().filter(batch -> batch.samples == null).toList();
    if (!unseen.isEmpty()) {
      try (OrderedPool<Batch> pool = new OrderedPool<>(workers, batch -> {})) {
        for (Batch batch : unseen) {
          pool.submit(
              () ->
                  engine.withAligner(
                      work, (aligner, own) -> worker(aligner, own).sample(batch, models)));
        }
        pool.drain();
      }
    }
    return window.stream()
        .flatMap(
            batch -> Objects.requireNonNull(batch.samples).getOrDefault(group, List.of()).stream())
        .toList();
  }

  private boolean mayHaveMore(String group) {
    return !ended && (source.mixesGroups() || ahead.getLast().reads.groups().contains(group));
  }

  private void write(Batch batch) throws IOException {
    long start = System.nanoTime();
    batch.notes.handOver();
    writeNanos += System.nanoTime() - start;
    reads += batch.readCount;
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
            : (group, model) -> models.inserts.changed(group, model, reads));
    observer.progress("aligning", batch.position, source.size());
    spareBatches.offer(batch);
  }
}
