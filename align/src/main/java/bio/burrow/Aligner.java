package bio.burrow;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.files.Output;
import bio.burrow.files.OutputSet;
import bio.burrow.index.input.InputSet;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexNames;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.Engine;
import bio.burrow.pipeline.Leftovers;
import bio.burrow.pipeline.Provenance;
import bio.burrow.pipeline.Share;
import bio.burrow.reads.ListedReads;
import bio.burrow.reads.Portion;
import bio.burrow.reads.ReadOptions;
import bio.burrow.reads.ReadSource;
import bio.burrow.sam.HeaderLines;
import bio.burrow.sam.RecordList;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.output.Onlookers;
import bio.burrow.sam.output.RecordFile;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.fastq.FastqRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
  private final GenomeIndex index;
  private final Engine engine;
  private final AlignerBuilder.Choices choices;
  private final SAMFileHeader header;

  Aligner(GenomeIndex index, Engine engine, AlignerBuilder.Choices choices) throws IOException {
    this.index = index;
    this.engine = engine;
    this.choices = choices;
    this.header = withReadGroup(engine.newHeader());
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
        Objects.requireNonNullElse(choices.divergence(), Divergence.CLOSE));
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
    return alignListed(GivenReads.singles(reads), false, null, choices.divergence());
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
        GivenReads.pairs(firsts, seconds), true, choices.inserts(), choices.divergence());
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
        Objects.requireNonNullElse(choices.divergence(), Divergence.CLOSE));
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
    alignTo(output, reads, null);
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
    alignTo(output, firsts, seconds);
  }

  /** Unmaps the index. The records stay valid. */
  @Override
  public void close() {
    index.close();
  }

  private List<SAMRecord> alignListed(
      List<Sequence> reads,
      boolean paired,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence) {
    RecordList list = new RecordList();
    boolean alone = choices.threads() == 1 || reads.size() <= Portion.READS;
    try (Workers workers = alone ? Workers.callingThread() : new Workers(choices.threads())) {
      run(
          new ListedReads(reads, paired),
          inserts,
          divergence,
          new AlignmentRun.Outputs(header, list, Leftovers.NONE),
          workers);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return list.records();
  }

  private void alignTo(Path output, Path reads, @Nullable Path mates) throws IOException {
    List<Path> read =
        Stream.concat(
                IndexNames.filesOf(choices.reference()).stream(),
                Stream.of(index.file(), reads, mates))
            .filter(Objects::nonNull)
            .toList();
    Output.refuseInputs(output, read);
    Optional<SamFormat> format = SamFormat.of(output);
    if (!Output.isFile(output) || format.isEmpty()) {
      throw new FileException(output, "name a .sam, .bam or .cram file for the records");
    }
    Sorting sorting =
        choices.sorted() ? new Sorting(Sorting.usualBytes(), Output.scratchFolder(output)) : null;
    RecordFile file = new RecordFile(output, format.get(), sorting, null, false);
    ReadOptions plain =
        ReadOptions.plain(Output.scratchFolder(output), engine.reference(), choices.encoding());
    try (OutputSet files = new OutputSet(OutputStream.nullOutputStream(), read);
        InputSet inputs = new InputSet(read);
        ReadSource source = ReadSource.open(inputs, reads, mates, plain, Observer.SILENT);
        Workers workers = new Workers(choices.threads())) {
      SAMFileHeader own = engine.newHeader();
      HeaderLines.addOfReads(own, source, choices.style());
      Provenance.removeFrom(own);
      if (file.format() == SamFormat.CRAM) {
        IndexNames.fastaOf(choices.reference()).ifPresent(fasta -> SamHeaders.pointTo(own, fasta));
      }

      RecordWriter.Target target =
          file.open(files.raw(output), files, withReadGroup(own), Observer.SILENT);
      try (RecordWriter writer =
          new RecordWriter(
              own, engine.reference(), target, Onlookers.NONE, workers, Observer.SILENT)) {
        index.guard(
            () ->
                run(
                    source,
                    choices.inserts(),
                    choices.divergence(),
                    new AlignmentRun.Outputs(own, writer, Leftovers.NONE),
                    workers));
        files.commit();
      }
    }
  }

  private void run(
      ReadSource source,
      @Nullable InsertModel inserts,
      @Nullable Divergence divergence,
      AlignmentRun.Outputs outputs,
      Workers workers)
      throws IOException {
    AlignmentRun.Settings settings =
        new AlignmentRun.Settings(
            choices.style(), inserts, divergence, Set.of(), Share.ALL, false, false);
    new AlignmentRun(engine, settings, source, outputs, workers, Observer.SILENT).run();
  }

  private SAMFileHeader withReadGroup(SAMFileHeader plain) {
    if (choices.readGroup() != null) {
      HeaderLines.add(plain, choices.readGroup());
    }
    return plain;
  }
}
