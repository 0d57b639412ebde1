package bio.burrow;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.io.Observer;
import bio.burrow.io.input.InputSet;
import bio.burrow.io.input.Sequence;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.ListedReads;
import bio.burrow.reads.ReadBatch;
import bio.burrow.run.AlignmentRun;
import bio.burrow.run.Engine;
import bio.burrow.run.JunctionPass;
import bio.burrow.run.RecordList;
import bio.burrow.run.Stages;
import bio.burrow.run.options.AlignerOptions;
import bio.burrow.run.options.InputOptions;
import bio.burrow.run.options.SearchOptions;
import bio.burrow.sam.output.SamFormat;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.fastq.FastqRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Aligns reads to a genome, as {@code burrow align} does. Any number of threads may share one.
 * {@link #builder} offers options.
 *
 * {@snippet :
 * try (Aligner aligner = Aligner.open(Path.of("ref.fa"))) {
 *   for (SAMRecord record : aligner.align("read1", "ACGTTGCATGCCGATAGCTAGCTAGGATCGATTTAGCA")) {
 *     System.out.print(record.getSAMString());
 *   }
 * }
 * }
 *
 * <p>It is fastest in a JVM started with {@code --add-modules jdk.incubator.vector}, and gives the
 * same records without.
 */
public final class Aligner implements AutoCloseable {
  private final Engine engine;
  private final AlignerBuilder.Choices choices;
  private final SearchOptions search;
  private final SAMFileHeader header;

  Aligner(Engine engine, AlignerBuilder.Choices choices) throws IOException {
    this.engine = engine;
    this.choices = choices;
    this.search = choices.options().search();
    this.header = engine.newHeader();
    try (InputSet inputs = new InputSet(List.of())) {
      choices.options().records().addLines(header, inputs, List.of());
    }
  }

  /**
   * Starts an aligner with options.
   *
   * @param reference a FASTA file, an index prefix or an index file
   */
  public static AlignerBuilder builder(Path reference) {
    return new AlignerBuilder(reference);
  }

  /**
   * Opens the index of a genome, and builds it first if there is none.
   *
   * @param reference a FASTA file, an index prefix or an index file
   * @throws IOException if a file cannot be read or is not valid; the message names it
   */
  public static Aligner open(Path reference) throws IOException {
    return builder(reference).open();
  }

  /** Returns a new copy of the header that describes the records' contigs. */
  public SAMFileHeader header() {
    return header.clone();
  }

  /**
   * Aligns a single read.
   *
   * @param name the records' name
   * @param bases IUPAC letters, in either case
   * @return the primary record, which may be unmapped, then any supplementary ones
   * @throws IllegalArgumentException if SAM forbids the name, or the bases are not nucleotides
   */
  public List<SAMRecord> align(String name, String bases) {
    return alignListed(
        List.of(GivenReads.sequence(name, bases, "")),
        false,
        null,
        Objects.requireNonNullElse(search.divergence(), Divergence.CLOSE));
  }

  /**
   * Aligns single reads, with the builder's divergence or else one learnt from them. Some hundreds
   * at a time are much faster than one.
   *
   * @param reads with Phred+33 qualities, or none. A name is cut at a blank, and loses a /1 or /2.
   * @return the records of each read in turn, its primary one first
   * @throws IllegalArgumentException if a name, a base or a quality is not valid
   */
  public List<SAMRecord> align(List<FastqRecord> reads) {
    return alignListed(GivenReads.singles(reads), false, null, search.divergence());
  }

  /**
   * Aligns pairs, with the builder's insert size, or else an orientation and an insert size learnt
   * from the first 8,192 of them. With under 20 confident pairs it takes 400 bases, with a
   * deviation of 200.
   *
   * @param firsts the first read of each pair
   * @param seconds their mates, in the same order
   * @return for each pair in turn, the records of its first read and then of its second
   * @throws IllegalArgumentException if a read is not valid, or mates differ in number or in name
   */
  public List<SAMRecord> alignPairs(List<FastqRecord> firsts, List<FastqRecord> seconds) {
    return alignListed(
        GivenReads.pairs(firsts, seconds), true, search.inserts(), search.divergence());
  }

  /**
   * Aligns pairs of a known insert size, whose mates face each other. A pair's records then do not
   * depend on the other pairs of the call, so the divergence is not learnt either: it is the
   * builder's, or else that of a sample close to the reference.
   *
   * @param firsts the first read of each pair
   * @param seconds their mates, in the same order
   * @param meanInsert in bases
   * @param deviation the standard deviation; a proper pair lies within 4 of them
   * @return for each pair in turn, the records of its first read and then of its second
   * @throws IllegalArgumentException as {@link #alignPairs(List, List)} does, or if a number is not
   *     positive
   */
  public List<SAMRecord> alignPairs(
      List<FastqRecord> firsts, List<FastqRecord> seconds, double meanInsert, double deviation) {
    return alignListed(
        GivenReads.pairs(firsts, seconds),
        true,
        InsertModel.around(meanInsert, deviation),
        Objects.requireNonNullElse(search.divergence(), Divergence.CLOSE));
  }

  /**
   * Aligns a file of reads, of any size.
   *
   * @param reads single reads or interleaved pairs, as FASTQ or FASTA, plain or compressed, or as
   *     BAM or CRAM
   * @param output a .sam, .bam or .cram, which appears only once it is whole
   * @throws IOException if a file cannot be read or written, or is not valid; the message names it
   */
  public void alignFiles(Path reads, Path output) throws IOException {
    files().lane(reads).alignTo(output);
  }

  /**
   * Aligns two files of mates, of any size.
   *
   * @param firsts FASTQ or FASTA, plain or compressed
   * @param seconds their mates, in the same order
   * @param output a .sam, .bam or .cram, which appears only once it is whole
   * @throws IOException if a file cannot be read or written, or is not valid; the message names it
   */
  public void alignFiles(Path firsts, Path seconds, Path output) throws IOException {
    files().lane(firsts, seconds).alignTo(output);
  }

  /**
   * Starts to describe a job from files to files, with all that {@code burrow align} and {@code
   * burrow merge} offer.
   */
  public FileJob files() {
    return new FileJob(engine, choices);
  }

  /** Unmaps the index. The records stay valid. */
  @Override
  public void close() {
    engine.close();
  }

  private List<SAMRecord> alignListed(
      List<Sequence> reads,
      boolean paired,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence) {
    boolean alone = choices.threads() == 1 || reads.size() <= ReadBatch.READS;
    try (Workers workers = alone ? Workers.callingThread() : new Workers(choices.threads())) {
      AlignerOptions options = choices.options();
      Stages stages = Stages.stepsOf(options, choices.clipsAdapters());
      // The calls that fix the divergence promise records that do not depend on the other reads.
      boolean learns = divergence == null;
      AlignmentRun.Settings settings =
          new AlignmentRun.Settings(
              header,
              options.records().style(options.assay().reads(), SamFormat.SAM, true),
              inserts,
              divergence,
              learns && options.assay().reads().isSpliced()
                  ? JunctionPass.run(
                      engine, new ListedReads(reads, paired), stages, workers, Observer.SILENT)
                  : engine.annotatedJunctions(),
              InputOptions.NONE,
              stages);
      return RecordList.align(engine, settings, new ListedReads(reads, paired), workers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
