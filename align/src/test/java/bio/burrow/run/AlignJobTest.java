package bio.burrow.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import bio.burrow.index.Genomes;
import bio.burrow.io.Observer;
import bio.burrow.io.input.Sequence;
import bio.burrow.io.threads.Workers;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.JobDescription;
import bio.burrow.run.options.OutputOptions;
import bio.burrow.run.steps.AlignmentStep;
import bio.burrow.run.steps.ReadStep;
import bio.burrow.run.steps.TrimmedTemplate;
import bio.burrow.sam.sort.NumberedRecords;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlignJobTest {
  private static final String GENOME = Genomes.random(new Random(1), 5000);

  @TempDir Path folder;

  @Test
  void stepsAndCollectorsAreEntriesOfLists() throws IOException {
    Path table = folder.resolve("starts.txt");
    ReadStep firstSixty =
        given ->
            new TrimmedTemplate(
                given.template(),
                List.of(
                    given.trimmings().getFirst().stream()
                        .map(
                            read ->
                                new Sequence(
                                    read.name(), Arrays.copyOf(read.bases(), 60), read.qualities()))
                        .toList()));
    AlignmentStep unmapsOne =
        reads ->
            reads.getFirst().read().name().equals("r2")
                ? List.of(reads.getFirst().with(List.of(), List.of()))
                : reads;
    CollectorPlan starts =
        new CollectorPlan(
            List.of(table),
            2,
            (job, room) -> {
              assertThat(room.bytes()).isEqualTo(1 << 18);
              return new Starts(job.output(table));
            });
    AlignJob.Result result =
        run(new Stages(List.of(firstSixty), List.of(engine -> unmapsOne), List.of(starts)));
    assertThat(result.tally().mapped()).isEqualTo(2);
    assertThat(table).hasContent("r0 60M40S\nr1 60M40S\nr2 *\nsorted 1\nsorted 0\nsorted 2");
  }

  @Test
  void aCollectorThatFailsLeavesNoOutput() {
    Collector failing =
        new Collector() {
          @Override
          public void finish(AlignmentStats stats) throws IOException {
            throw new IOException("full");
          }
        };
    CollectorPlan plan =
        new CollectorPlan(List.of(folder.resolve("own.txt")), 0, (job, room) -> failing);
    assertThatIOException()
        .isThrownBy(() -> run(new Stages(List.of(), List.of(), List.of(plan))))
        .withMessage("full");
    assertThat(folder.toFile().list()).allMatch(name -> name.startsWith("re"));
  }

  private AlignJob.Result run(Stages more) throws IOException {
    AlignerOptions aligner =
        AlignerOptions.usual(Files.writeString(folder.resolve("ref.fa"), ">c\n" + GENOME), null);
    Path reads =
        Files.writeString(
            folder.resolve("reads.fa"),
            ">r0\n"
                + GENOME.substring(900, 1000)
                + "\n>r1\n"
                + GENOME.substring(100, 200)
                + "\n>r2\n"
                + GENOME.substring(0, 100));
    JobDescription job =
        new JobDescription(
            aligner,
            InputOptions.ofAligned(List.of(reads)),
            new OutputOptions(folder.resolve("out.bam"), null, null, true, false, 1L << 20, null),
            new CollectorOptions(
                null, null, false, false, null, null, null, List.of(), AnalysisOptions.NONE),
            null);
    try (Workers workers = new Workers(2);
        Engine engine = Engine.open(aligner, 1, Observer.SILENT);
        AlignJob run =
            new AlignJob(
                job,
                Stages.of(job).plus(more),
                OutputStream.nullOutputStream(),
                workers,
                Observer.SILENT)) {
      return run.align(engine);
    }
  }

  private record Starts(OutputStream out) implements Collector {
    @Override
    public Notes newNotes() {
      StringBuilder lines = new StringBuilder();
      return new Notes() {
        @Override
        public void see(SAMRecord record, long template) {
          lines.append(record.getReadName() + " " + record.getCigarString() + "\n");
        }

        @Override
        public void handOver() throws IOException {
          out.write(lines.toString().getBytes(StandardCharsets.UTF_8));
          lines.setLength(0);
        }
      };
    }

    @Override
    public Optional<NumberedRecords.Visitor> inCoordinateOrder() {
      return Optional.of(
          (bytes, start, template) ->
              out.write(("sorted " + template + "\n").getBytes(StandardCharsets.UTF_8)));
    }
  }
}
