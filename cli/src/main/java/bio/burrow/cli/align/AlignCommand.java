package bio.burrow.cli.align;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.cli.common.TypedCommand;
import bio.burrow.io.threads.Workers;
import bio.burrow.plate.Plate;
import bio.burrow.reads.ReadNames;
import bio.burrow.run.AlignJob;
import bio.burrow.run.Engine;
import bio.burrow.run.Stages;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.JobDescription;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code burrow align}. */
@Command(
    name = "align",
    aliases = "mem",
    description =
        "Aligns reads to a genome, with the options of bwa mem. Builds the index if there is none.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nbwa's -K -r -y -D -W -m -V are accepted with a notice, and have no effect.",
      "%nExamples:",
      "  burrow align -R '@RG\\tID:a\\tSM:b' ref.fa r1.fq.gz r2.fq.gz --sort -o out.bam",
      "  burrow align ref.fa --lane a1.fq,a2.fq --lane b1.fq,b2.fq --sample s \\",
      "    --clip-adapters --mark-duplicates --sort --report qc.html -o s.bam",
      "  burrow align ref.fa unaligned.bam --sort -o out.cram --summary out_mqc.json",
      "  burrow align ref.fa --sheet samples.csv --mark-duplicates -o results",
      "  burrow mem -5SP -T0 -t16 ref.fa hic_1.fq.gz hic_2.fq.gz > out.sam"
    })
public final class AlignCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix, an index file or a bwa prefix.")
  private Path reference = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "READS",
      description = "FASTQ or FASTA, plain or compressed, or BAM or CRAM; - is standard input.")
  private @Nullable Path reads;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "MATES",
      description = "The second reads of pairs, in the same order.")
  private @Nullable Path mates;

  @Mixin private Threads threads = new Threads();

  @Option(
      names = "-v",
      paramLabel = "N",
      description = "Prints errors at 1, warnings too at 2, and all messages at 3. Default: 3.")
  private int verbosity = Console.ALL_MESSAGES;

  @Option(names = "--profile", description = "Prints the time and the work of each stage.")
  private boolean profile;

  @Option(
      names = "--explain",
      paramLabel = "READ",
      description = "Prints how the read of this name was placed. It may be repeated.")
  private List<String> explained = new ArrayList<>();

  @ArgGroup(validate = false, heading = "%nInput:%n", order = 1)
  private InputFlags input = new InputFlags();

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 2)
  private OutputFlags output = new OutputFlags();

  @ArgGroup(validate = false, heading = "%nUnmapped reads:%n", order = 3)
  private UnmappedFlags unmapped = new UnmappedFlags();

  @ArgGroup(validate = false, heading = "%nDuplicates and quality:%n", order = 4)
  private QualityFlags quality = new QualityFlags();

  @ArgGroup(validate = false, heading = "%nRecords:%n", order = 5)
  private RecordFlags records = new RecordFlags();

  @ArgGroup(validate = false, heading = "%nSearch:%n", order = 6)
  private SearchFlags search = new SearchFlags();

  @ArgGroup(validate = false, heading = "%nScores:%n", order = 7)
  private ScoringFlags scores = new ScoringFlags();

  @ArgGroup(validate = false, heading = "%nAssays:%n", order = 8)
  private AssayFlags assay = new AssayFlags();

  @ArgGroup(
      validate = false,
      heading = "%nPanels, amplicons, UMIs, methylation and RNA:%n",
      order = 9)
  private AnalysisFlags analysis = new AnalysisFlags();

  public AlignCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    console.setVerbosity(verbosity);
    AlignerOptions aligner =
        new AlignerOptions(
            reference,
            assay.options(analysis.annotation),
            scores.options(),
            search.options(),
            records.options());
    Set<String> names = explained.stream().map(ReadNames::single).collect(Collectors.toSet());
    InputOptions taken =
        input.options(Stream.of(reads, mates).filter(Objects::nonNull).toList(), names, console);
    JobDescription description =
        new JobDescription(
            aligner,
            taken,
            output.options(input.sheet != null),
            quality.options(output.summary, unmapped, analysis.options()),
            TypedCommand.of(spec));
    aligner.noteLimits(console);
    IgnoredFlags.notice(spec, console);
    int count =
        TypedCommand.of(spec).startsWith("burrow mem ") ? threads.orElse(1) : threads.orAllCores();
    if (input.sheet != null) {
      return alignSheet(input.sheet, description, count);
    }
    try (Workers workers = new Workers(count);
        AlignJob job =
            new AlignJob(description, Stages.of(description), standardOutput, workers, console);
        Engine engine = Engine.open(aligner, count, console)) {
      AlignJob.Result result = job.align(engine);
      RunSummary.print(result, console);
      if (profile) {
        RunSummary.printProfile(result.stats(), console);
      }
    }
    return 0;
  }

  private int alignSheet(Path sheet, JobDescription common, int count) throws IOException {
    CollectorOptions files = common.collectors();
    Checks.refuseIf(
        common.output().records().toString().equals("-") || common.output().index() != null,
        "--sheet needs -o with a folder");
    Checks.refuseIf(
        Stream.of(
                    files.summary(),
                    files.report(),
                    files.metrics(),
                    files.unaligned(),
                    files.analysis().targetDepth())
                .anyMatch(Objects::nonNull)
            || !files.unalignedPairs().isEmpty(),
        "--sheet names each sample's files itself, so leave out --summary, --report, --duplicate-metrics, --target-depth and --unaligned");
    Plate plate = new Plate(sheet, common, console);
    try (Workers workers = new Workers(count);
        Engine engine = Engine.open(common.aligner(), count, console)) {
      List<Plate.Outcome> outcomes = plate.run(engine, workers);
      List<Plate.Outcome> failed =
          outcomes.stream().filter(outcome -> outcome.failure() != null).toList();
      failed.forEach(
          outcome -> console.error("sample " + outcome.sample().name() + ": " + outcome.failure()));
      long old = outcomes.stream().filter(outcome -> !outcome.isNew()).count();
      console.note(
          (outcomes.size() - old - failed.size())
              + " samples aligned, "
              + old
              + " done already, "
              + failed.size()
              + " failed; see "
              + common.output().records().resolve(Plate.PAGE));
      return failed.isEmpty() ? 0 : 1;
    }
  }
}
