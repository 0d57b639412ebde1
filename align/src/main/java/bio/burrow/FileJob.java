package bio.burrow;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.output.Output;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ReadNames;
import bio.burrow.reads.ReadOptions;
import bio.burrow.run.AlignJob;
import bio.burrow.run.Engine;
import bio.burrow.run.Stages;
import bio.burrow.run.options.AnalysisOptions;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.options.InputChunk;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.JobDescription;
import bio.burrow.run.options.OutputOptions;
import bio.burrow.sam.output.SamFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One job of an {@link Aligner} from files to files. Each option has the meaning and the default of
 * a flag of {@code burrow align}. Options that make no sense together throw an {@link
 * IllegalArgumentException} when the job starts.
 *
 * {@snippet :
 * aligner.files().lane(r1, r2).sample("s").markDuplicates(true).report(page).alignTo(bam);
 * }
 */
public final class FileJob {
  private final Engine engine;
  private final AlignerBuilder.Choices choices;
  private final List<List<Path>> lanes = new ArrayList<>();
  private final Set<String> explained = new HashSet<>();
  private ReadOptions.Neighbours neighbours = ReadOptions.Neighbours.PAIRS_IF_PLAIN;
  private InputChunk chunk = InputChunk.ALL;
  private List<Path> unalignedPairs = List.of();
  private Consumer<String> messages = message -> {};
  private boolean comments;
  private boolean csi;
  private @Nullable Boolean marksDuplicates;
  private boolean marksAmplicons;
  private @Nullable String sample;
  private @Nullable String platform;
  private @Nullable Path cramReference;
  private @Nullable Long memory;
  private @Nullable Path scratch;
  private @Nullable Integer opticalReach;
  private @Nullable Path metrics;
  private @Nullable Path report;
  private @Nullable Path summary;
  private @Nullable Path unaligned;
  private @Nullable Path targets;
  private @Nullable Path targetDepth;
  private @Nullable Path primers;
  private @Nullable String umi;
  private @Nullable Path methylation;
  private @Nullable Path junctions;
  private @Nullable Path geneCounts;
  private boolean allContexts;
  private List<Integer> ignoredCycles = AnalysisOptions.NO_CYCLES;

  FileJob(Engine engine, AlignerBuilder.Choices choices) {
    this.engine = engine;
    this.choices = choices;
  }

  /** Adds a lane of one file, as {@code --lane}. More than one lane needs a sample. */
  public FileJob lane(Path reads) {
    lanes.add(List.of(reads));
    return this;
  }

  /** Adds a lane of two files of mates. */
  public FileJob lane(Path firsts, Path seconds) {
    lanes.add(List.of(firsts, seconds));
    return this;
  }

  /** Gives each lane a read group of this sample, as {@code --sample}. */
  public FileJob sample(String name) {
    sample = name;
    return this;
  }

  /** The platform or the instrument of the read groups, as {@code --platform}. */
  public FileJob platform(String name) {
    platform = name;
    return this;
  }

  /** Whether neighbours of one name are a pair, as {@code -p}, or not, as {@code --single-end}. */
  public FileJob interleaved(boolean pairs) {
    neighbours = pairs ? ReadOptions.Neighbours.PAIRS : ReadOptions.Neighbours.SINGLES;
    return this;
  }

  /** Whether FASTQ comments are kept, as with {@code -C}. */
  public FileJob keepComments(boolean keeps) {
    comments = keeps;
    return this;
  }

  /** The genome that a CRAM of reads was written against, as {@code --cram-reference}. */
  public FileJob cramReference(Path fasta) {
    cramReference = fasta;
    return this;
  }

  /** Takes one share of the reads, counted from 1, as {@code --chunk}. */
  public FileJob chunk(int number, int count) {
    Checks.within(1, count, number, "the chunk");
    chunk = new InputChunk(number, count);
    return this;
  }

  /** Whether a sorted BAM gets a CSI index, as with {@code --csi}. */
  public FileJob csi(boolean wanted) {
    csi = wanted;
    return this;
  }

  /** The bytes that sorting, duplicates and the report hold, as {@code --memory}. */
  public FileJob memory(long bytes) {
    memory = bytes;
    return this;
  }

  /** Where the rest goes, as {@code --tmp-dir}. */
  public FileJob temporaryFolder(Path folder) {
    scratch = folder;
    return this;
  }

  /** Whether duplicates are marked, as with {@code --mark-duplicates}. The aligner must sort. */
  public FileJob markDuplicates(boolean marks) {
    marksDuplicates = marks;
    return this;
  }

  /** Whether amplicons with no UMI are marked too, as with {@code --mark-amplicons}. */
  public FileJob markAmplicons(boolean marks) {
    marksAmplicons = marks;
    return this;
  }

  /** The reach of optical duplicates, as {@code --optical-distance}. */
  public FileJob opticalDistance(int pixels) {
    opticalReach = pixels;
    return this;
  }

  /** Writes Picard's table, as {@code --duplicate-metrics}. */
  public FileJob duplicateMetrics(Path file) {
    metrics = file;
    return this;
  }

  /** Writes the introns that reads of RNA cross, as {@code --junctions}. */
  public FileJob junctions(Path file) {
    junctions = file;
    return this;
  }

  /** Writes the templates of each gene of {@link AlignerBuilder#gtf}, as {@code --gene-counts}. */
  public FileJob geneCounts(Path file) {
    geneCounts = file;
    return this;
  }

  /** The regions of a panel, as {@code --targets}. */
  public FileJob targets(Path bed) {
    targets = bed;
    return this;
  }

  /** Writes the depth of each of those, as {@code --target-depth}. */
  public FileJob targetDepth(Path file) {
    targetDepth = file;
    return this;
  }

  /** The primers to clip, as {@code --primers}. */
  public FileJob primers(Path bed) {
    primers = bed;
    return this;
  }

  /** Where the UMIs are, as {@code --umi}. */
  public FileJob umi(String structures) {
    umi = structures;
    return this;
  }

  /** Writes the table of sites, as {@code --methylation}. */
  public FileJob methylation(Path file) {
    methylation = file;
    return this;
  }

  /** Whether that has every cytosine, as with {@code --all-contexts}. */
  public FileJob allContexts(boolean all) {
    allContexts = all;
    return this;
  }

  /** The cycles that it leaves out, as {@code --methylation-ignore}. */
  public FileJob methylationIgnore(int firstStart, int firstEnd, int secondStart, int secondEnd) {
    ignoredCycles = List.of(firstStart, firstEnd, secondStart, secondEnd);
    return this;
  }

  /** Writes the quality report, as {@code --report}. */
  public FileJob report(Path page) {
    report = page;
    return this;
  }

  /** Writes the figures as JSON, as {@code --summary}. */
  public FileJob summary(Path file) {
    summary = file;
    return this;
  }

  /** Writes the unmapped reads as FASTQ, as {@code --unaligned}. */
  public FileJob unaligned(Path file) {
    unaligned = file;
    return this;
  }

  /** Writes the pairs that are not the host's, as {@code --unaligned-pairs}. */
  public FileJob unalignedPairs(Path firsts, Path seconds) {
    unalignedPairs = List.of(firsts, seconds);
    return this;
  }

  /** Explains the read of this name among the messages, as {@code --explain}. */
  public FileJob explain(String name) {
    explained.add(ReadNames.single(name));
    return this;
  }

  /**
   * Gets the warnings and notes that the command would print, from any thread. Without it they are
   * dropped.
   */
  public FileJob messages(Consumer<String> listener) {
    messages = listener;
    return this;
  }

  /**
   * Aligns the lanes.
   *
   * @param output a .sam, .bam, .cram or .paf. It and the other files appear only once all are
   *     whole.
   * @throws IOException if a file cannot be read or written, or is not valid; the message names it
   */
  public void alignTo(Path output) throws IOException {
    Checks.refuseIf(lanes.isEmpty(), "there is no lane");
    run(
        new InputOptions(
            lanes,
            List.of(),
            false,
            sample,
            platform,
            choices.clipsAdapters(),
            neighbours,
            comments,
            choices.encoding(),
            cramReference,
            chunk,
            explained),
        output);
  }

  /**
   * Joins aligned BAM files, as {@code burrow merge} does.
   *
   * @throws IOException as {@link #alignTo} does
   */
  public void merge(List<Path> files, Path output) throws IOException {
    Checks.refuseIf(
        files.isEmpty() || !lanes.isEmpty() || unaligned != null || !unalignedPairs.isEmpty(),
        "a merge takes BAM files, and no lanes or unaligned reads");
    run(InputOptions.ofAligned(files), output);
  }

  private record Messages(Consumer<String> listener) implements Observer {
    @Override
    public void note(String message) {
      listener.accept(message);
    }

    @Override
    public void warn(String message) {
      listener.accept(message);
    }

    @Override
    public void explain(String message) {
      listener.accept(message);
    }
  }

  private void run(InputOptions input, Path output) throws IOException {
    Output.refuseInputs(output, input.files());
    if (!Output.isFile(output) || SamFormat.of(output).isEmpty()) {
      throw new FileException(output, "name a .sam, .bam or .cram file for the records");
    }
    AnalysisOptions analysis =
        new AnalysisOptions(
            targets,
            targetDepth,
            primers,
            umi,
            methylation,
            allContexts,
            ignoredCycles,
            junctions,
            geneCounts);
    JobDescription description =
        new JobDescription(
            choices.options(),
            input,
            new OutputOptions(output, null, null, choices.sorted(), csi, memory, scratch),
            new CollectorOptions(
                summary,
                report,
                analysis.marksDuplicates(marksDuplicates),
                marksAmplicons,
                opticalReach,
                metrics,
                unaligned,
                unalignedPairs,
                analysis),
            null);
    try (Workers workers = new Workers(choices.threads());
        AlignJob job =
            new AlignJob(
                description,
                Stages.of(description),
                OutputStream.nullOutputStream(),
                workers,
                new Messages(messages))) {
      if (input.aligned()) {
        job.merge(engine.reference());
      } else {
        job.align(engine);
      }
    }
  }
}
