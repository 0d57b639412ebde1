package bio.burrow.run;

import bio.burrow.align.junction.Junctions;
import bio.burrow.genes.Annotation;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.Observer;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.output.Output;
import bio.burrow.io.output.OutputSet;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.PreviewedReads;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.RunDescription;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.JobDescription;
import bio.burrow.run.options.SearchOptions;
import bio.burrow.run.qc.ReadCounter;
import bio.burrow.run.qc.Tally;
import bio.burrow.run.summary.Release;
import bio.burrow.run.summary.SummaryFile;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.NumberedRecords;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * One run from files to files, for {@code align}, {@code merge} and the library. Its outputs are
 * opened first, so that a wrong name costs no work, and they get their names only once all are
 * whole.
 */
public final class AlignJob implements Closeable {
  /** The counts of the records, and what the aligner has learnt. */
  public record Result(Tally tally, AlignmentStats stats, double seconds) {}

  /** Hands records to notes that it gets from a supplier. */
  private interface Source {
    AlignmentStats run(Supplier<Collector.Notes> notes) throws IOException;
  }

  private final JobDescription job;
  private final Stages stages;
  private final Workers workers;
  private final Observer observer;
  private final RecordStyle style;
  private final OutputSet files;
  private final InputSet inputs;
  private final OutputStream records;
  private final Map<Path, OutputStream> outputs = new HashMap<>();

  public AlignJob(
      JobDescription job,
      Stages stages,
      OutputStream standardOutput,
      Workers workers,
      Observer observer)
      throws IOException {
    this.job = job;
    this.stages = stages;
    this.workers = workers;
    this.observer = observer;
    List<Path> read = job.filesRead();
    List<Path> written =
        stages.collectors().stream().flatMap(plan -> plan.outputs().stream()).toList();
    Checks.refuseSharedInput(
        Stream.concat(job.input().files().stream(), job.sideFiles().stream()).toList());
    Output.refuseInputs(job.output().records(), read);
    job.output().checkName(observer);
    style =
        job.aligner()
            .records()
            .style(
                job.aligner().assay().reads(),
                job.output().format(),
                !job.collectors().marksDuplicates());
    Checks.refuseSharedOutput(
        Stream.concat(job.output().files().stream(), written.stream()).toList());
    files = new OutputSet(standardOutput, read);
    // The set would drain a pipe that its own reader opens by name.
    inputs =
        new InputSet(
            read.stream().filter(Predicate.not(job.sideFiles()::contains)).toList(),
            workers.count());
    try {
      records = files.raw(job.output().records());
      for (Path path : written) {
        outputs.put(path, files.text(path));
      }
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  /** Aligns the reads. */
  public Result align(Engine engine) throws IOException {
    for (Path index : engine.files()) {
      files.protect(index);
    }
    Junctions junctions =
        job.aligner().assay().reads().isSpliced() ? findJunctions(engine) : Junctions.NONE;
    try (PreviewedReads reads = JobReads.open(job, inputs, engine, observer)) {
      engine.load(observer);

      SAMFileHeader header = JobReads.header(job, inputs, engine, reads, style);
      RunDescription run =
          new RunDescription(
              job.aligner().assay().reads(),
              job.aligner().assay().isConverted(),
              job.input().clipsAdapters());
      Provenance provenance =
          new Provenance(
              reads.fingerprint(style.readGroup()), job.input().chunk(), !reads.mixesGroups(), run);
      SamHeaders.addProgram(header, Release.number(), provenance.text(), job.commandLine());
      SearchOptions search = job.aligner().search();
      AlignmentRun.Settings settings =
          new AlignmentRun.Settings(
              header, style, search.inserts(), search.divergence(), junctions, job.input(), stages);
      Source source =
          notes -> new AlignmentRun(engine, settings, reads, notes, workers, observer).run();
      List<Result> result = new ArrayList<>();
      engine.guard(
          () -> result.add(write(header, engine.reference(), engine.annotation(), run, source)));
      return result.getFirst();
    }
  }

  /** Joins files that are aligned already. */
  public Result merge(Reference reference) throws IOException {
    SAMFileHeader header = SamHeaders.of(reference, job.aligner().reference(), AltContigs.NONE);
    try (MergeInputs parts = new MergeInputs(inputs)) {
      parts.addAll(job.input().files(), header);
      SamHeaders.addProgram(header, Release.number(), null, job.commandLine());
      Path scratch = job.output().room().folder();
      return write(
          header,
          reference,
          Annotation.read(job.aligner().assay().annotation(), reference, observer),
          parts.run(),
          notes -> new MergeRun(header, notes, scratch, observer).run(parts, workers));
    }
  }

  @Override
  public void close() throws IOException {
    try (files) {
      inputs.close();
    }
  }

  private Junctions findJunctions(Engine engine) throws IOException {
    inputs.keepStreams(job.input().files(), job.output().room().folder());
    // The second pass says what there is to say of the reads.
    try (PreviewedReads reads = JobReads.open(job, inputs, engine, Observer.SILENT)) {
      engine.load(observer);
      List<Junctions> found = new ArrayList<>();
      engine.guard(() -> found.add(JunctionPass.run(engine, reads, stages, workers, observer)));
      return found.getFirst();
    }
  }

  private Result write(
      SAMFileHeader header,
      Reference reference,
      Annotation annotation,
      RunDescription run,
      Source source)
      throws IOException {
    long start = System.nanoTime();
    if (job.output().format() == SamFormat.CRAM) {
      IndexNames.fastaOf(job.aligner().reference())
          .ifPresent(fasta -> SamHeaders.pointTo(header, fasta));
    }
    Sorting room = job.output().room();
    int forSorting = 8 - stages.collectors().stream().mapToInt(CollectorPlan::memoryEighths).sum();
    RecordWriter.Target target =
        job.output().recordFile(room.eighths(forSorting)).open(records, files, header, observer);
    try (CollectorList collectors = new CollectorList()) {
      ReadCounter counter = new ReadCounter();
      collectors.add(counter);
      for (CollectorPlan plan : stages.collectors()) {
        JobContext context =
            new JobContext(
                header,
                reference,
                annotation,
                run,
                sampleOf(header),
                outputs,
                collectors.all(),
                workers.count(),
                observer);
        collectors.add(plan.opener().open(context, room.eighths(plan.memoryEighths())));
      }
      List<NumberedRecords.Visitor> visitors =
          collectors.all().stream()
              .flatMap(collector -> collector.inCoordinateOrder().stream())
              .toList();

      collectors.add(
          new FileCollector(
              new RecordWriter(header, reference, target, visitors, workers, observer)));
      AlignmentStats stats = source.run(collectors::newNotes);
      collectors.finish(stats);
      files.commit();
      return new Result(counter.tally(), stats, (System.nanoTime() - start) / 1e9);
    }
  }

  private String sampleOf(SAMFileHeader header) {
    List<String> samples =
        header.getReadGroups().stream()
            .map(SAMReadGroupRecord::getSample)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    Path named =
        Stream.of(job.collectors().summary(), job.collectors().report(), job.output().records())
            .filter(Objects::nonNull)
            .findFirst()
            .orElseThrow();
    return samples.size() == 1 ? samples.getFirst() : SummaryFile.stemOf(named);
  }
}
