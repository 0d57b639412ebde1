package bio.burrow;

import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Kernel;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ReadOptions;
import bio.burrow.run.Engine;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.AssayOptions;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.NumberPair;
import bio.burrow.run.options.RecordOptions;
import bio.burrow.run.options.ScoreOptions;
import bio.burrow.run.options.SearchOptions;
import bio.burrow.sam.CsTag;
import bio.burrow.sam.HeaderLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The options of an {@link Aligner}. Each has the meaning and the default of a flag of {@code
 * burrow align}, and a value that the flag refuses throws an {@link IllegalArgumentException}.
 * Those that name files are in {@link FileJob}.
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
      AlignerOptions options,
      int threads,
      ReadOptions.Encoding encoding,
      boolean clipsAdapters,
      boolean sorted) {}

  /** The flags of bwa mem that take no value. */
  public enum Flag {
    /** {@code -a}: other loci as secondary records. */
    ALL_LOCI,
    /** {@code -M}: the other parts of a split read are secondary. */
    PARTS_AS_SECONDARY,
    /** {@code -Y}: those parts are soft-clipped. */
    SOFT_CLIP_PARTS,
    /** {@code -5}: the part at the 5' end is the primary one. */
    FIVE_PRIME_FIRST,
    /** {@code -q}: each part keeps its own MAPQ. */
    OWN_QUALITIES,
    /** {@code --eqx}: = and X in a CIGAR. */
    EXPLICIT_MATCHES,
    /** {@code --cs}: the short form of the cs tag. */
    CS_TAG,
    /** {@code -S}: a read is not sought beside its mate. */
    NO_RESCUE,
    /** {@code -P}: each mate is placed on its own. */
    NO_PAIRING,
    /** {@code -j}: ALT contigs are part of the primary assembly. */
    NO_ALTS,
    /** {@code --no-assay-check}: reads that plainly need another option are aligned anyway. */
    NO_ASSAY_CHECK
  }

  /** The kinds of bisulfite and EM-seq libraries. */
  public enum Conversion {
    /** {@code --bisulfite}. */
    DIRECTIONAL,
    /** {@code --pbat}. */
    PBAT,
    /** {@code --non-directional}. */
    NON_DIRECTIONAL
  }

  private final Path reference;
  private final Set<Flag> flags = EnumSet.noneOf(Flag.class);
  private final List<String> headerLines = new ArrayList<>();
  private String preset = AssayOptions.USUAL.preset();
  private List<String> circular = List.of();
  private ReadOptions.Encoding encoding = ReadOptions.Encoding.UNSTATED;
  private boolean clipsAdapters;
  private boolean sorted;
  private int match = 1;
  private @Nullable Protocol protocol;
  private @Nullable Path annotation;
  private @Nullable Integer threads;
  private @Nullable String readGroup;
  private @Nullable InsertModel inserts;
  private @Nullable Divergence divergence;
  private @Nullable Integer mismatch;
  private @Nullable NumberPair open;
  private @Nullable NumberPair extend;
  private @Nullable NumberPair clip;
  private @Nullable Integer unpaired;
  private @Nullable Integer minScore;
  private @Nullable Integer breakScore;
  private @Nullable Integer seedLength;
  private @Nullable Integer bandWidth;
  private @Nullable Integer mostCopies;
  private @Nullable NumberPair mostAlternatives;

  AlignerBuilder(Path reference) {
    this.reference = reference;
  }

  /**
   * The threads of each call, as {@code -t}. Without it there is one, and an index is built on all
   * cores.
   */
  public AlignerBuilder threads(int count) {
    Checks.within(1, Workers.MOST, count, "the number of threads");
    threads = count;
    return this;
  }

  /** The kind of reads, by a name that {@code -x} takes. */
  public AlignerBuilder preset(String name) {
    preset = name;
    return checked();
  }

  /** The genes for reads of RNA, in GTF or GFF3, as {@code --gtf}. */
  public AlignerBuilder gtf(Path file) {
    annotation = file;
    return this;
  }

  /** Says that the reads are converted, and how. */
  public AlignerBuilder bisulfite(Conversion library) {
    protocol = Protocol.valueOf(library.name());
    return this;
  }

  /** The contigs that are circular, as {@code --circular}. */
  public AlignerBuilder circular(String... names) {
    circular = List.of(names);
    return this;
  }

  /** Whether adapters are soft-clipped, as with {@code --clip-adapters}. */
  public AlignerBuilder clipAdapters(boolean clips) {
    clipsAdapters = clips;
    return this;
  }

  /** Turns some flags on. */
  public AlignerBuilder with(Flag... more) {
    flags.addAll(List.of(more));
    return this;
  }

  /**
   * An {@code @RG} header line, with tabs or {@code \\t}, as {@code -R}. Every record gets its ID.
   */
  public AlignerBuilder readGroup(String line) {
    HeaderLines.readGroup(HeaderLines.unescape(line));
    readGroup = line;
    return this;
  }

  /** Adds a header line, or the lines of a file, as {@code -H}. */
  public AlignerBuilder headerLine(String lineOrFile) {
    headerLines.add(lineOrFile);
    return this;
  }

  /**
   * What a match earns and a mismatch costs, as {@code -A} and {@code -B}. The match scales the
   * other defaults.
   */
  public AlignerBuilder scores(int forMatch, int forMismatch) {
    match = forMatch;
    mismatch = forMismatch;
    return checked();
  }

  /** A gap of n bases costs {@code open + n * extend}, as with {@code -O} and {@code -E}. */
  public AlignerBuilder gapCosts(int toOpen, int toExtend) {
    return gapCosts(toOpen, toExtend, toOpen, toExtend);
  }

  /** The same for deletions and for insertions. */
  public AlignerBuilder gapCosts(
      int openDeletion, int extendDeletion, int openInsertion, int extendInsertion) {
    open = new NumberPair(openDeletion, openInsertion);
    extend = new NumberPair(extendDeletion, extendInsertion);
    return checked();
  }

  /** What it costs to leave out each end of a read, as {@code -L}. */
  public AlignerBuilder clipCosts(int fivePrime, int threePrime) {
    clip = new NumberPair(fivePrime, threePrime);
    return checked();
  }

  /** What it costs to leave two mates unpaired, as {@code -U}. */
  public AlignerBuilder unpairedCost(int points) {
    unpaired = points;
    return checked();
  }

  /** The least score of a mapped read outside a proper pair, as {@code -T}. */
  public AlignerBuilder minScore(int points) {
    minScore = points;
    return checked();
  }

  /** The loss at which a long read is split, as {@code -d}. */
  public AlignerBuilder dropOff(int points) {
    breakScore = points;
    return checked();
  }

  /** The shortest seed, as {@code -k}. */
  public AlignerBuilder seedLength(int bases) {
    seedLength = bases;
    return checked();
  }

  /** The longest gap, as {@code -w}. */
  public AlignerBuilder bandWidth(int bases) {
    bandWidth = bases;
    return checked();
  }

  /** The copies from which a seed is only sampled, as {@code -c}. */
  public AlignerBuilder maxCopies(int copies) {
    mostCopies = copies;
    return checked();
  }

  /** The most loci in an XA tag, and the most if one is on an ALT contig, as {@code -h}. */
  public AlignerBuilder maxAlternatives(int most, int mostWithAlt) {
    Checks.within(0, Integer.MAX_VALUE, Math.min(most, mostWithAlt), "-h");
    mostAlternatives = new NumberPair(most, mostWithAlt);
    return this;
  }

  /**
   * The insert size of mates that face each other, as {@code -I}. Without it, each call learns one.
   */
  public AlignerBuilder insertSize(double mean, double deviation) {
    inserts = InsertModel.around(mean, deviation);
    return this;
  }

  /** Any insert model, as the text that {@code -I} takes and a summary prints. */
  public AlignerBuilder insertSize(String model) {
    inserts = InsertModel.parse(model);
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
    Choices choices =
        new Choices(
            options(), Objects.requireNonNullElse(threads, 1), encoding, clipsAdapters, sorted);
    Engine engine =
        Engine.open(
            choices.options(),
            Objects.requireNonNullElse(threads, Runtime.getRuntime().availableProcessors()),
            Observer.SILENT);
    try {
      engine.load(Observer.SILENT);
      return new Aligner(engine, choices);
    } catch (IOException e) {
      engine.close();
      throw e;
    }
  }

  private AlignerBuilder checked() {
    options();
    return this;
  }

  private AlignerOptions options() {
    return new AlignerOptions(
        reference,
        new AssayOptions(
            preset, protocol, circular, !flags.contains(Flag.NO_ASSAY_CHECK), annotation),
        new ScoreOptions(match, mismatch, open, extend, clip, unpaired, minScore, breakScore),
        new SearchOptions(
            seedLength,
            bandWidth,
            mostCopies,
            inserts,
            divergence,
            !flags.contains(Flag.NO_RESCUE),
            !flags.contains(Flag.NO_PAIRING),
            flags.contains(Flag.NO_ALTS),
            Kernel.AUTO),
        new RecordOptions(
            readGroup,
            List.copyOf(headerLines),
            mostAlternatives,
            flags.contains(Flag.ALL_LOCI),
            flags.contains(Flag.PARTS_AS_SECONDARY),
            flags.contains(Flag.SOFT_CLIP_PARTS),
            flags.contains(Flag.FIVE_PRIME_FIRST),
            flags.contains(Flag.OWN_QUALITIES),
            flags.contains(Flag.EXPLICIT_MATCHES),
            flags.contains(Flag.CS_TAG) ? CsTag.SHORT : null,
            false));
  }
}
