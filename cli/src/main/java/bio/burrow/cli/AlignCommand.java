package bio.burrow.cli;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Kernel;
import bio.burrow.index.input.ByteSource;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.ReadSource;
import bio.burrow.sam.ReadGroup;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code burrow align}. */
@Command(
    name = "align",
    aliases = "mem",
    description = "Aligns reads to a genome, and writes SAM. Builds the index if there is none.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  burrow align -R '@RG\\tID:a\\tSM:b' ref.fa r1.fq.gz r2.fq.gz -o out.sam"
    })
final class AlignCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "READS",
      description = "FASTQ or FASTA, plain or compressed; - is standard input.")
  private Path reads = Path.of("");

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "MATES",
      description = "The second reads of pairs, in the same order.")
  private @Nullable Path mates;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The SAM file, which appears only once it is whole. Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  @Option(
      names = {"-R", "--read-group"},
      paramLabel = "LINE",
      description = "An @RG header line, with tabs or \\t. Every record gets its ID.")
  private @Nullable String readGroup;

  @Option(
      names = {"-I", "--insert-size"},
      paramLabel = "MEAN[,SD[,MAX[,MIN]]]",
      converter = InsertModelConverter.class,
      description =
          "The insert size, as a summary prints it. Default: learnt from the first pairs.")
  private @Nullable InsertModel inserts;

  @Option(
      names = "--kernel",
      paramLabel = "auto|vector|scalar",
      description = "The DP code. All give the same records. Default: auto.")
  private Kernel kernel = Kernel.AUTO;

  @Option(names = "--profile", description = "Prints the time and the work of each stage.")
  private boolean profile;

  AlignCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<SAMReadGroupRecord> groups = readGroups();
    checkFileNames();
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    int workers = arguments.getFirst().equals("mem") ? threads.orElse(1) : threads.orAllCores();
    try (ReadSource source =
            new ReadSource(ByteSource.open(reads), mates == null ? null : ByteSource.open(mates));
        Output out = Output.open(output, standardOutput);
        GenomeIndex index = IndexFinder.forUser(workers, console).open(reference)) {
      Output.refuseToReplace(output, List.of(index.file()));
      SAMFileHeader header = SamHeaders.of(index);
      header.setReadGroups(groups);
      SamHeaders.addProgram(header, Version.number(), "burrow " + String.join(" ", arguments));
      AlignmentRun.Settings settings = new AlignmentRun.Settings(workers, kernel, inserts);
      index.guard(() -> align(new AlignmentRun(index, header, settings, console), source, out));
    }
    return 0;
  }

  private void align(AlignmentRun run, ReadSource source, Output out) throws IOException {
    long start = System.nanoTime();
    AlignmentRun.Result result = run.run(source, out);
    out.commit();
    RunSummary.print(result, (System.nanoTime() - start) / 1e9, console);
    if (profile) {
      RunSummary.printProfile(result, console);
    }
  }

  private List<SAMReadGroupRecord> readGroups() throws IOException {
    try {
      return readGroup == null ? List.of() : List.of(ReadGroup.parse(readGroup));
    } catch (IllegalArgumentException e) {
      throw new IOException("-R is not a read group: " + e.getMessage(), e);
    }
  }

  private void checkFileNames() throws IOException {
    String name = output.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".bam") || name.endsWith(".cram") || name.endsWith(".gz")) {
      throw new ParameterException(
          spec.commandLine(),
          output + ": Burrow writes plain SAM; pipe it into samtools for other formats");
    }
    if (reads.equals(mates) && !Files.isRegularFile(reads)) {
      throw new ParameterException(spec.commandLine(), "READS and MATES cannot be the same stream");
    }
    if (reads.equals(mates)) {
      console.warn(reads + " is given as both READS and MATES");
    }
    Output.refuseToReplace(
        output, mates == null ? List.of(reference, reads) : List.of(reference, reads, mates));
  }
}
