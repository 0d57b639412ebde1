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
import bio.burrow.pipeline.MergeRun;
import bio.burrow.reads.AlignedBam;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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
      description = "Aligned to REF, and not sorted.")
  private List<Path> parts = new ArrayList<>();

  @Mixin private Threads threads = new Threads();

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
    output.checkValues(false, usage);
    output.checkName(usage, console);
    usage.refuseIf(Set.copyOf(parts).size() < parts.size(), "a BAM is named twice");
    List<Path> read =
        Stream.concat(parts.stream(), IndexNames.filesOf(reference).stream()).toList();
    List<AlignedBam> files = new ArrayList<>();
    try (OutputSet outputs = new OutputSet(standardOutput, read);
        InputSet inputs = new InputSet(read, threads.orAllCores())) {
      AlignFiles opened = new AlignFiles(output, quality, List.of(), outputs, usage, console);
      for (Path part : parts) {
        files.add(new AlignedBam(inputs.open(part)));
      }
      IndexFinder.forUser(1, console)
          .withReference(
              reference,
              MemoryLimit.NONE,
              size -> {},
              genome -> merge(files, genome, opened, usage));
    } finally {
      files.forEach(AlignedBam::close);
    }
    return 0;
  }

  private void merge(List<AlignedBam> files, Reference genome, AlignFiles opened, Usage usage)
      throws IOException {
    SAMFileHeader header = SamHeaders.of(genome, reference, AltContigs.NONE);
    MergeRun.joinHeaders(header, files);
    SamHeaders.addProgram(header, Version.number(), usage.commandLine());
    try (Workers workers = new Workers(threads.orAllCores())) {
      opened.write(
          header,
          genome,
          reference,
          workers,
          target -> {
            MergeRun.run(files, header, target, workers, console);
            return null;
          });
    }
  }
}
