package bio.burrow;

import bio.burrow.align.AlignOptions;
import bio.burrow.align.BatchAligner;
import bio.burrow.align.read.Work;
import bio.burrow.index.input.Letters;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.input.Sequence;
import bio.burrow.index.reference.AltContigs;
import bio.burrow.index.store.AltFile;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.work.Observer;
import bio.burrow.reads.ReadNames;
import bio.burrow.sam.Read;
import bio.burrow.sam.RecordStyle;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamRecords;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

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
    List<Sequence> read = List.of(sequence(name, bases));
    BatchAligner aligner =
        Objects.requireNonNullElseGet(
            idle.poll(), () -> new BatchAligner(index, alts, AlignOptions.DEFAULT, new Work()));
    List<SAMRecord> records = new ArrayList<>();
    new SamRecords(header, alts, RecordStyle.DEFAULT)
        .single(new Read(read.getFirst()), aligner.alignSingles(read).getFirst(), records::add);
    idle.add(aligner);
    return records;
  }

  /** Unmaps the index. The records stay valid. */
  @Override
  public void close() {
    index.close();
  }

  private static Sequence sequence(String name, String bases) {
    String flaw = ReadNames.flawOf(name);
    if (flaw != null) {
      throw new IllegalArgumentException(flaw);
    }
    if (bases.length() > RecordCutter.MAX_BASES) {
      throw new IllegalArgumentException(
          name + " is longer than " + RecordCutter.MAX_BASES + " bases");
    }
    byte[] letters = bases.getBytes(StandardCharsets.ISO_8859_1);
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Letters.normalize(letters[i]);
      if (letters[i] == Letters.BLANK || letters[i] == Letters.INVALID) {
        throw new IllegalArgumentException(
            "base " + (i + 1) + " of " + name + " is not a nucleotide");
      }
    }
    return new Sequence(name, letters, new byte[0]);
  }
}
