package bio.burrow.cli.align;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.cli.common.TypedCommand;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.threads.Workers;
import bio.burrow.run.AlignJob;
import bio.burrow.run.Stages;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.JobDescription;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code burrow merge}. */
@Command(
    name = "merge",
    description =
        "Joins the BAM files of a sample's chunks or lanes, and sorts, marks and reports as align does.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = {
      "%nExample:",
      "  burrow merge ref.fa 1.bam 2.bam --sort --mark-duplicates --report qc.html -o s.bam"
    })
public final class MergeCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file. No index is built.")
  private Path reference = Path.of("");

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "BAM",
      description = "Aligned to REF. It may be sorted and marked already.")
  private List<Path> parts = new ArrayList<>();

  @Mixin private Threads threads = new Threads();

  @Option(
      names = "-v",
      paramLabel = "N",
      description = "Prints errors at 1, warnings too at 2, and all messages at 3. Default: 3.")
  private int verbosity = Console.ALL_MESSAGES;

  @ArgGroup(validate = false, heading = "%nOutput:%n", order = 1)
  private OutputFlags output = new OutputFlags();

  @ArgGroup(validate = false, heading = "%nDuplicates and quality:%n", order = 2)
  private QualityFlags quality = new QualityFlags();

  @ArgGroup(
      validate = false,
      heading = "%nPanels, amplicons, UMIs, methylation and RNA:%n",
      order = 3)
  private AnalysisFlags analysis = new AnalysisFlags();

  public MergeCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    console.setVerbosity(verbosity);
    JobDescription description =
        new JobDescription(
            AlignerOptions.usual(reference, analysis.annotation),
            InputOptions.ofAligned(parts),
            output.options(false),
            quality.options(output.summary, new UnmappedFlags(), analysis.options()),
            TypedCommand.of(spec));
    try (Workers workers = new Workers(threads.orAllCores());
        AlignJob job =
            new AlignJob(description, Stages.of(description), standardOutput, workers, console)) {
      IndexFinder.forUser(1, console)
          .withReference(
              reference,
              MemoryLimit.NONE,
              size -> {},
              genome -> RunSummary.print(job.merge(genome), console));
    }
    return 0;
  }
}
