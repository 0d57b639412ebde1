package bio.burrow.plate;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.output.Output;
import bio.burrow.io.output.OutputSet;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.run.AlignJob;
import bio.burrow.run.Engine;
import bio.burrow.run.Stages;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.options.InvalidOptionException;
import bio.burrow.run.options.JobDescription;
import bio.burrow.run.options.OutputOptions;
import bio.burrow.run.qc.Tally;
import bio.burrow.run.summary.Release;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Aligns the samples of a sheet on one engine and one pool of workers, so that the index is loaded
 * and the code compiled once. Two samples run at a time, since each has stages that one thread
 * does. A sample that fails does not stop the others, and one whose files are there already is
 * passed over.
 */
public final class Plate {
  /** The comparison of the samples. No sample's key has a plus sign. */
  public static final String PAGE = "all+samples.html";

  private static final int SAMPLES_AT_A_TIME = 2;

  /**
   * What became of one sample.
   *
   * @param failure null if its files are whole
   */
  public record Outcome(SampleSheet.Sample sample, boolean isNew, @Nullable String failure) {}

  private final Path sheet;
  private final Path folder;
  private final JobDescription common;
  private final List<SampleSheet.Sample> samples;
  private final Observer observer;

  /**
   * Reads the sheet. The description has all that the samples share, and its output is their
   * folder.
   */
  public Plate(Path sheet, JobDescription common, Observer observer) throws IOException {
    this.sheet = sheet;
    this.folder = common.output().records();
    this.common = common;
    this.observer = observer;
    samples = SampleSheet.read(sheet);
    jobOf(samples.getFirst());
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw FileException.of(folder, "cannot make the folder", e);
    }
  }

  public List<Outcome> run(Engine engine, Workers workers) throws IOException {
    engine.load(observer);
    List<Path> inputs =
        Stream.concat(
                Stream.of(sheet),
                samples.stream()
                    .flatMap(sample -> sample.lanes().stream())
                    .flatMap(lane -> lane.files().stream()))
            .toList();
    List<Outcome> outcomes = new ArrayList<>();
    try (Workers drivers = new Workers(Math.min(workers.count(), SAMPLES_AT_A_TIME))) {
      List<CompletableFuture<Outcome>> begun =
          samples.stream()
              .map(sample -> drivers.begin(() -> attempt(sample, inputs, engine, workers)))
              .toList();
      for (CompletableFuture<Outcome> outcome : begun) {
        outcomes.add(outcome.join());
        observer.progress("samples", outcomes.size(), samples.size());
      }
    } catch (CompletionException e) {
      throw OrderedPool.rethrow(Objects.requireNonNull(e.getCause()));
    }
    try (OutputSet files = new OutputSet(OutputStream.nullOutputStream(), inputs)) {
      PlatePage.write(
          outcomes, sample -> fileOf(sample, "_mqc.json"), files.text(folder.resolve(PAGE)));
      files.commit();
    }
    return outcomes;
  }

  private Outcome attempt(
      SampleSheet.Sample sample, List<Path> inputs, Engine engine, Workers workers) {
    try {
      SampleSheet.requireFiles(sheet, sample);
      JobDescription job = jobOf(sample);
      String stamp = stampOf(sample, job, engine);
      Path stampFile = fileOf(sample, ".done");
      Stages stages = Stages.of(job);
      List<Path> outputs =
          Stream.concat(
                  Stream.of(job.output().records()),
                  stages.collectors().stream().flatMap(plan -> plan.outputs().stream()))
              .toList();
      if (isDone(job, outputs, stampFile, stamp)) {
        return new Outcome(sample, false, null);
      }
      for (Path output : outputs) {
        Output.refuseInputs(output, inputs);
      }
      Files.deleteIfExists(stampFile);
      CollectorPlan done =
          new CollectorPlan(
              List.of(stampFile),
              0,
              (context, room) -> {
                context.output(stampFile).write(stamp.getBytes(StandardCharsets.UTF_8));
                return new Collector() {};
              });
      try (AlignJob run =
          new AlignJob(
              job,
              stages.plus(new Stages(List.of(), List.of(), List.of(done))),
              OutputStream.nullOutputStream(),
              workers,
              new OfSample(sample.name(), observer))) {
        Tally tally = run.align(engine).tally();
        observer.note(
            String.format(
                Locale.ROOT,
                "%s: %d reads, %.1f%% mapped",
                sample.name(),
                tally.reads(),
                tally.mappedPercent()));
      }
      return new Outcome(sample, true, null);
    } catch (IOException | InvalidOptionException e) {
      return new Outcome(sample, true, String.valueOf(e.getMessage()));
    } catch (UncheckedIOException e) {
      return new Outcome(sample, true, Objects.requireNonNull(e.getCause()).getMessage());
    }
  }

  private static boolean isDone(
      JobDescription job, List<Path> outputs, Path stampFile, String stamp) throws IOException {
    Path records = job.output().records();
    boolean isIndexed =
        job.output().files().size() == 1
            || Stream.of(".bai", ".csi", ".crai")
                .anyMatch(ending -> Files.exists(Path.of(records + ending)));
    return isIndexed
        && Files.exists(stampFile)
        && outputs.stream().allMatch(Files::exists)
        && Arrays.equals(Files.readAllBytes(stampFile), stamp.getBytes(StandardCharsets.UTF_8));
  }

  /**
   * What its files depend on: the build, the options, the genome, and the size and the time of each
   * input.
   */
  private String stampOf(SampleSheet.Sample sample, JobDescription job, Engine engine)
      throws IOException {
    StringBuilder text =
        new StringBuilder(
            String.join(
                "\n",
                Release.number(),
                sample.name(),
                job.aligner().toString(),
                job.input().toString(),
                job.collectors().toString(),
                job.output().format() + " " + job.output().csi()));
    text.append(new String(SamHeaders.encode(engine.newHeader()), StandardCharsets.UTF_8));
    for (Path input : job.filesOfUser()) {
      text.append('\n')
          .append(Files.size(input))
          .append(' ')
          .append(Files.getLastModifiedTime(input));
    }
    return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8)) + "\n";
  }

  private JobDescription jobOf(SampleSheet.Sample sample) throws IOException {
    OutputOptions output = common.output();
    CollectorOptions wanted = common.collectors();
    SamFormat format = Objects.requireNonNullElse(output.givenFormat(), SamFormat.BAM);
    long memory =
        Math.max(
            OutputOptions.LEAST_MEMORY,
            Objects.requireNonNullElse(output.memory(), Sorting.usualBytes()) / SAMPLES_AT_A_TIME);
    return new JobDescription(
        common.aligner(),
        common
            .input()
            .ofSample(
                sample.name(),
                sample.lanes().stream().map(SampleSheet.Lane::files).toList(),
                sample.lanes().stream().map(SampleSheet.Lane::id).toList()),
        new OutputOptions(
            fileOf(sample, "." + format.name().toLowerCase(Locale.ROOT)),
            null,
            format,
            format != SamFormat.PAF,
            output.csi(),
            memory,
            output.scratch()),
        new CollectorOptions(
            fileOf(sample, "_mqc.json"),
            fileOf(sample, ".html"),
            wanted.marksDuplicates(),
            wanted.marksAmplicons(),
            wanted.opticalReach(),
            wanted.marksDuplicates() ? fileOf(sample, ".duplicates.txt") : null,
            null,
            List.of(),
            wanted.analysis().ofSample(ending -> fileOf(sample, ending))),
        common.commandLine());
  }

  private Path fileOf(SampleSheet.Sample sample, String ending) {
    return folder.resolve(sample.key() + ending);
  }

  /** Notes are left to the sample's report. */
  private record OfSample(String name, Observer all) implements Observer {
    @Override
    public void warn(String message) {
      all.warn(name + ": " + message);
    }
  }
}
