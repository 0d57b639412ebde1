package bio.burrow.cli.align;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.cli.common.Usage;
import bio.burrow.cli.common.Version;
import bio.burrow.files.OutputSet;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.index.work.MemoryLimit;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.MergeInputs;
import bio.burrow.pipeline.MergeRun;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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

  public MergeCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Usage usage = new Usage(spec);
    console.setVerbosity(verbosity);
    output.checkValues(false, usage);
    output.checkName(usage, console);
    usage.refuseSharedInput(parts);
    List<Path> read =
        Stream.concat(parts.stream(), IndexNames.filesOf(reference).stream()).toList();
    try (OutputSet outputs = new OutputSet(standardOutput, read);
        InputSet inputs = new InputSet(read, threads.orAllCores());
        MergeInputs files = new MergeInputs(inputs)) {
      AlignFiles opened = new AlignFiles(output, quality, List.of(), outputs, usage, console);
      IndexFinder.forUser(1, console)
          .withReference(
              reference,
              MemoryLimit.NONE,
              size -> {},
              genome -> merge(files, genome, opened, usage));
    }
    return 0;
  }

  private void merge(MergeInputs files, Reference genome, AlignFiles opened, Usage usage)
      throws IOException {
    long start = System.nanoTime();
    SAMFileHeader header = SamHeaders.of(genome, reference, AltContigs.NONE);
    files.addAll(parts, header);
    SamHeaders.addProgram(header, Version.number(), null, usage.commandLine());
    Path scratch = output.room().folder();
    try (Workers workers = new Workers(threads.orAllCores())) {
      AlignmentRun.Result result =
          opened.write(
              new AlignFiles.Subject(header, genome, reference, files.run(), true),
              workers,
              target ->
                  AlignmentRun.Result.ofMerge(
                      new MergeRun(header, target, scratch, console).run(files, workers)));
      RunSummary.print(result, (System.nanoTime() - start) / 1e9, console);
    }
  }
}
