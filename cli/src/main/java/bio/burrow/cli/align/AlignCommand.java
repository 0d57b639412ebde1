package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.model.Genome;
import bio.burrow.cli.common.Circles;
import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.cli.common.Usage;
import bio.burrow.cli.common.Version;
import bio.burrow.files.Output;
import bio.burrow.files.OutputSet;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.Engine;
import bio.burrow.pipeline.Leftovers;
import bio.burrow.pipeline.Provenance;
import bio.burrow.reads.PreviewedReads;
import bio.burrow.reads.ReadNames;
import bio.burrow.reads.ReadOptions;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.RunDescription;
import bio.burrow.sam.SamHeaders;
import htsjdk.samtools.SAMFileHeader;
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
  private LeftoverFlags leftovers = new LeftoverFlags();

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

  public AlignCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Usage usage = new Usage(spec);
    console.setVerbosity(verbosity);
    Preset preset = preset(usage);
    RecordStyle style = records.style(!quality.marksDuplicates);
    checkValues(preset, usage);
    List<List<Path>> lanes =
        input.lanes(
            Stream.of(reads, mates).filter(Objects::nonNull).toList(),
            style.readGroup() != null,
            usage,
            console);
    List<String> platform = input.platformFields(assay.preset, usage);
    List<Path> read = filesRead(lanes);
    Output.refuseInputs(output.records(), read);
    output.checkName(usage, console);

    IdleFlags.notice(spec, console);
    int count = threadCount(usage);
    try (OutputSet files = new OutputSet(standardOutput, read);
        InputSet inputs = new InputSet(read, count)) {
      AlignFiles opened =
          new AlignFiles(output, quality, leftovers.files(usage), files, usage, console);
      Leftovers unmapped = leftovers.open(files);
      IndexFinder finder = IndexFinder.forUser(count, console);
      try (GenomeIndex index = Circles.mark(finder.open(reference), assay.circular, reference);
          GenomeIndex converted = assay.isConverted() ? finder.openConverted(index) : null;
          PreviewedReads source = openReads(lanes, inputs, index, preset, platform);
          Workers workers = new Workers(count)) {
        requirePairs(source);
        Engine engine = new Engine(load(index, converted, files), preset, assay.protocol());
        SAMFileHeader header = engine.newHeader();
        records.addLines(header, source, style, inputs, platform);
        RunDescription run = addProgram(header, source, style, usage);
        AlignFiles.Subject subject =
            new AlignFiles.Subject(header, index.reference(), reference, run, false);
        AlignFiles.Job job =
            target ->
                new AlignmentRun(
                        engine,
                        settings(style),
                        source,
                        new AlignmentRun.Outputs(header, target, unmapped),
                        workers,
                        console)
                    .run();
        long start = System.nanoTime();
        index.guard(() -> summarise(opened.write(subject, workers, job), start));
      }
    }
    return 0;
  }

  private PreviewedReads openReads(
      List<List<Path>> lanes,
      InputSet inputs,
      GenomeIndex index,
      Preset preset,
      List<String> platform)
      throws IOException {
    ReadOptions options =
        input.options(
            leftovers.wantsPairs(),
            output.room().folder(),
            index.reference(),
            assay,
            preset.scoring());
    return new PreviewedReads(input.open(lanes, inputs, options, platform, console));
  }

  /** Beside a converted index, only the reference of the plain one is read. */
  private Genome load(GenomeIndex index, @Nullable GenomeIndex converted, OutputSet files)
      throws IOException {
    files.protect(index.file());
    if (converted == null) {
      index.load(console);
    } else {
      files.protect(converted.file());
      index.checkReference();
      converted.load(console);
    }
    Genome genome = Genome.of(index, search.alts(reference, index.reference(), console));
    return converted == null ? genome : genome.through(converted);
  }

  /** Returns what the line says of the run. */
  private RunDescription addProgram(
      SAMFileHeader header, PreviewedReads source, RecordStyle style, Usage usage) {
    RunDescription run = new RunDescription(assay.kind(), assay.isConverted(), input.clipsAdapters);
    Provenance provenance =
        new Provenance(
            source.fingerprint(style.readGroup()), input.share, !source.mixesGroups(), run);
    SamHeaders.addProgram(header, Version.number(), provenance.text(), usage.commandLine());
    return run;
  }

  /** Two empty files would say that every read is the host's. */
  private void requirePairs(PreviewedReads source) throws FileException {
    if (leftovers.wantsOnlyPairs()
        && !input.isInterleaved()
        && !source.first().isEmpty()
        && source.first().stream().allMatch(template -> template.second() == null)) {
      throw new FileException(
          source.name(),
          "has single reads, and --unaligned-pairs takes only pairs; give --unaligned FILE");
    }
  }

  private List<Path> filesRead(List<List<Path>> lanes) throws IOException {
    return Stream.concat(
            lanes.stream(),
            Stream.of(IndexNames.filesOf(reference), input.otherFiles(), records.files()))
        .flatMap(List::stream)
        .toList();
  }

  private void checkValues(Preset preset, Usage usage) {
    output.checkValues(preset.report().explicitMatches(), usage);
    usage.refuseIf(
        quality.marksDuplicates && input.share.count() > 1,
        "a chunk cannot see the duplicates in other chunks; mark them with burrow merge");
  }

  private int threadCount(Usage usage) {
    return usage.arguments().getFirst().equals("mem") ? threads.orElse(1) : threads.orAllCores();
  }

  private Preset preset(Usage usage) {
    Preset.Builder preset = scores.preset(assay, usage, console);
    search.applyTo(preset, assay.kind(), usage, console);
    records.applyTo(preset);
    assay.applyTo(preset, usage);
    return preset.build();
  }

  private AlignmentRun.Settings settings(RecordStyle style) {
    Set<String> names = explained.stream().map(ReadNames::single).collect(Collectors.toSet());
    return new AlignmentRun.Settings(
        style,
        search.inserts(),
        search.divergence(),
        names,
        input.share,
        input.clipsAdapters,
        !assay.skipsCheck);
  }

  private void summarise(AlignmentRun.Result result, long start) {
    RunSummary.print(result, (System.nanoTime() - start) / 1e9, console);
    if (profile) {
      RunSummary.printProfile(result, console);
    }
  }
}
