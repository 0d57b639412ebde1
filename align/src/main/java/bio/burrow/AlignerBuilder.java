package bio.burrow;

import bio.burrow.align.Preset;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.AltFile;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.Engine;
import bio.burrow.reads.ReadOptions;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordStyle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The options of an {@link Aligner}. Each has the meaning and the default of a flag of {@code
 * burrow align}, and a value that the flag refuses throws an {@link IllegalArgumentException}.
 *
 * {@snippet :
 * try (Aligner aligner = Aligner.builder(Path.of("ref.fa")).threads(8).sorted(true).open()) {
 *   aligner.alignFiles(Path.of("r1.fq.gz"), Path.of("r2.fq.gz"), Path.of("out.bam"));
 * }
 * }
 */
public final class AlignerBuilder {
  /** What an aligner needs beside its engine. */
  record Choices(
      Path reference,
      int threads,
      @Nullable String readGroup,
      RecordStyle style,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence,
      ReadOptions.Encoding encoding,
      boolean sorted) {}

  private final Path reference;
  private @Nullable Integer threads;
  private @Nullable String readGroup;
  private RecordStyle style = RecordStyle.DEFAULT;
  private @Nullable InsertModel inserts;
  private @Nullable Divergence divergence;
  private ReadOptions.Encoding encoding = ReadOptions.Encoding.UNSTATED;
  private boolean sorted;
  private int match = 1;
  private int mismatch = Scoring.ofBwa(1).mismatch();
  private Scoring.@Nullable Gap gap;
  private Scoring.@Nullable Clips clips;
  private @Nullable Integer minScore;

  AlignerBuilder(Path reference) {
    this.reference = reference;
  }

  /**
   * The threads of each call, as {@code -t}. Without it there is one, and an index is built on all
   * cores.
   */
  public AlignerBuilder threads(int count) {
    threads = within(1, Workers.MOST, count, "the number of threads");
    return this;
  }

  /**
   * An {@code @RG} header line, with tabs or {@code \\t}, as {@code -R}. Every record gets its ID.
   */
  public AlignerBuilder readGroup(String line) {
    String unescaped = HeaderLines.unescape(line);
    style = new RecordStyle(HeaderLines.readGroup(unescaped).getId(), false, false, true);
    readGroup = unescaped;
    return this;
  }

  /**
   * What a match earns and a mismatch costs, as {@code -A} and {@code -B}. The match scales the
   * other defaults.
   */
  public AlignerBuilder scores(int forMatch, int forMismatch) {
    match = within(1, Scoring.MAX_MATCH, forMatch, "a match");
    mismatch = within(1, Scoring.MAX_MISMATCH, forMismatch, "a mismatch");
    return this;
  }

  /** A gap of n bases costs {@code open + n * extend}, as with {@code -O} and {@code -E}. */
  public AlignerBuilder gapCosts(int open, int extend) {
    gap =
        new Scoring.Gap(
            within(0, Scoring.MAX_OPEN, open, "opening a gap"),
            within(1, Scoring.MAX_EXTEND, extend, "extending a gap"));
    return this;
  }

  /** What it costs to leave out each end of a read, as {@code -L}. */
  public AlignerBuilder clipCosts(int fivePrime, int threePrime) {
    clips =
        new Scoring.Clips(
            within(0, Scoring.MAX_CLIP, fivePrime, "a clip"),
            within(0, Scoring.MAX_CLIP, threePrime, "a clip"));
    return this;
  }

  /** The least score of a mapped read outside a proper pair, as {@code -T}. */
  public AlignerBuilder minScore(int points) {
    minScore = within(0, Scoring.MAX_MATCH * RecordCutter.MAX_BASES, points, "the least score");
    return this;
  }

  /**
   * The insert size of mates that face each other, as {@code -I}. Without it, each call learns one.
   */
  public AlignerBuilder insertSize(double mean, double deviation) {
    inserts = InsertModel.around(mean, deviation);
    return this;
  }

  /**
   * In how many of 100 bases the sample differs from the reference, as {@code --divergence}.
   * Without it, each call learns that.
   */
  public AlignerBuilder divergence(double percent) {
    divergence = Divergence.ofPercent(percent);
    return this;
  }

  /**
   * Whether the qualities of FASTQ files are Phred+64 or Phred+33, as {@code --phred64} and {@code
   * --phred33}. Without it, a file that looks like Phred+64 is refused.
   */
  public AlignerBuilder phred64(boolean isPhred64) {
    encoding = isPhred64 ? ReadOptions.Encoding.PHRED_64 : ReadOptions.Encoding.PHRED_33;
    return this;
  }

  /**
   * Whether files are sorted by coordinate, and a BAM or CRAM is indexed, as with {@code --sort}.
   */
  public AlignerBuilder sorted(boolean byCoordinate) {
    sorted = byCoordinate;
    return this;
  }

  /**
   * Opens the index, and builds it first if there is none.
   *
   * @throws IOException if a file cannot be read or is not valid; the message names it
   */
  public Aligner open() throws IOException {
    int builders = Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors());
    Choices choices =
        new Choices(
            reference,
            Objects.requireNonNullElse(threads, 1),
            readGroup,
            style,
            inserts,
            divergence,
            encoding,
            sorted);
    GenomeIndex index = IndexFinder.forUser(builders, Observer.SILENT).open(reference);
    try {
      index.load(Observer.SILENT);
      AltContigs alts = AltFile.of(reference, index.reference(), Observer.SILENT);
      return new Aligner(index, new Engine(index, alts, preset()), choices);
    } catch (IOException e) {
      index.close();
      throw e;
    }
  }

  private Preset preset() {
    Scoring.Clips ends = Objects.requireNonNullElse(clips, Scoring.ofBwa(match).clips());
    Preset.Builder preset =
        Preset.scoredBy(
            gap == null
                ? Scoring.withCheapLongGaps(match, mismatch, ends)
                : new Scoring(match, mismatch, gap, gap, ends));
    return (minScore == null ? preset : preset.minScore(minScore)).build();
  }

  private static int within(int least, int most, int value, String what) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          what + " must be from " + least + " to " + most + ", not " + value);
    }
    return value;
  }
}
