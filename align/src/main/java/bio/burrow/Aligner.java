package bio.burrow;

import bio.burrow.align.AlignOptions;
import bio.burrow.align.BatchAligner;
import bio.burrow.align.pair.InsertModel;
import bio.burrow.align.read.Work;
import bio.burrow.align.report.AlignedRead;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.AltFile;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.work.Observer;
import bio.burrow.sam.Read;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.fastq.FastqRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;

/**
 * Aligns reads to a genome. Any number of threads may share one.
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
  /** Even, so that no pair is cut. */
  private static final int BATCH_READS = 512;

  private static final int LEARNING_READS = 2 * 8192;

  private final GenomeIndex index;
  private final AltContigs alts;
  private final SAMFileHeader header;
  private final Queue<BatchAligner> idle = new ConcurrentLinkedQueue<>();

  private Aligner(GenomeIndex index, AltContigs alts) throws IOException {
    this.alts = alts;
    this.index = index;
    this.header = SamHeaders.of(index, alts);
  }

  /**
   * Opens the index of a genome, and builds it first if there is none.
   *
   * @param reference a FASTA file, an index prefix or an index file
   * @throws IOException if a file cannot be read or is not valid; the message names it
   */
  public static Aligner open(Path reference) throws IOException {
    int threads = Runtime.getRuntime().availableProcessors();
    GenomeIndex index = IndexFinder.forUser(threads, Observer.SILENT).open(reference);
    try {
      return new Aligner(index, AltFile.of(reference, index.reference(), Observer.SILENT));
    } catch (IOException e) {
      index.close();
      throw e;
    }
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
    return alignSingles(List.of(GivenReads.sequence(name, bases, "")));
  }

  /**
   * Aligns single reads. Some hundreds at a time are much faster than one.
   *
   * @param reads with Phred+33 qualities, or none. A name is cut at a blank, and loses a /1 or /2.
   * @return the records of each read in turn, its primary one first
   * @throws IllegalArgumentException if a name, a base or a quality is not valid
   */
  public List<SAMRecord> align(List<FastqRecord> reads) {
    return alignSingles(GivenReads.singles(reads));
  }

  /**
   * Aligns pairs, with an orientation and an insert size learnt from the first 8,192 of them. With
   * under 20 confident pairs it takes 400 bases, with a deviation of 200.
   *
   * @param firsts the first read of each pair
   * @param seconds their mates, in the same order
   * @return for each pair in turn, the records of its first read and then of its second
   * @throws IllegalArgumentException if a read is not valid, or mates differ in number or in name
   */
  public List<SAMRecord> alignPairs(List<FastqRecord> firsts, List<FastqRecord> seconds) {
    List<Sequence> reads = GivenReads.pairs(firsts, seconds);
    List<InsertModel.Observation> inserts =
        inBatches(
            reads.subList(0, Math.min(reads.size(), LEARNING_READS)), BatchAligner::observeInserts);
    return alignMates(reads, InsertModel.learn(inserts).orElse(InsertModel.FALLBACK));
  }

  /**
   * Aligns pairs of a known insert size, whose mates face each other. A pair's records then do not
   * depend on the other pairs of the call.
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
    return alignMates(GivenReads.pairs(firsts, seconds), InsertModel.around(meanInsert, deviation));
  }

  /** Unmaps the index. The records stay valid. */
  @Override
  public void close() {
    index.close();
  }

  private List<SAMRecord> alignSingles(List<Sequence> reads) {
    List<SAMRecord> records = new ArrayList<>();
    SamRecords encoder = new SamRecords(header, alts, RecordStyle.DEFAULT);
    for (AlignedRead aligned : inBatches(reads, BatchAligner::alignSingles)) {
      encoder.single(new Read(aligned.read()), aligned, records::add);
    }
    return records;
  }

  private List<SAMRecord> alignMates(List<Sequence> reads, InsertModel model) {
    List<SAMRecord> records = new ArrayList<>();
    SamRecords encoder = new SamRecords(header, alts, RecordStyle.DEFAULT);
    List<AlignedRead> aligned =
        inBatches(reads, (aligner, batch) -> aligner.alignPairs(batch, model));
    for (int i = 0; i < aligned.size(); i++) {
      encoder.mate(
          new Read(reads.get(i)), aligned.get(i), aligned.get(i ^ 1), i % 2 == 0, records::add);
    }
    return records;
  }

  /**
   * Borrows an engine, which serves one thread at a time. One that has failed is not given back.
   */
  private <T> List<T> inBatches(
      List<Sequence> reads, BiFunction<BatchAligner, List<Sequence>, List<T>> job) {
    BatchAligner aligner =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new BatchAligner(index, alts, AlignOptions.DEFAULT, new Work()));
    List<T> results = new ArrayList<>();
    for (int from = 0; from < reads.size(); from += BATCH_READS) {
      results.addAll(
          job.apply(aligner, reads.subList(from, Math.min(reads.size(), from + BATCH_READS))));
    }
    idle.add(aligner);
    return results;
  }
}
