package bio.burrow.index.store;

import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.bits.SparseBitVector;
import bio.burrow.index.bits.WaveletTree;
import bio.burrow.index.fm.Bwt;
import bio.burrow.index.fm.CacheLineBwt;
import bio.burrow.index.fm.FmIndex;
import bio.burrow.index.fm.Inversion;
import bio.burrow.index.fm.KmerTable;
import bio.burrow.index.fm.SuffixSamples;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.fm.WaveletBwt;
import bio.burrow.index.reference.LetterRuns;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Spelling;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Map;

/** An open index file. It is mapped, so processes share one copy, and any thread may read it. */
public final class GenomeIndex implements AutoCloseable {
  private final Path file;
  private final Arena arena;
  private final MappedSections sections;
  private final IndexParameters parameters;
  private final Reference reference;
  private final FmIndex fm;
  private final UniqueLengths uniqueLengths;

  /** Some work with the index. */
  public interface Job {
    void run() throws IOException;
  }

  private GenomeIndex(Path file, Arena arena, MappedSections sections) throws IOException {
    this.file = file;
    this.arena = arena;
    this.sections = sections;
    parameters = IndexParameters.fromWords(sections.words(Section.PARAMETERS));
    reference =
        new Reference(
            ContigTable.decode(sections.checked(Section.CONTIGS)),
            new PackedBases(sections.unchecked(Section.BASES)),
            new LetterRuns(sections.words(Section.LETTER_RUNS)),
            new Spelling(sections.unchecked(Section.SPELLING)));
    SuffixSamples samples = readSamples(sections, parameters);
    fm =
        new FmIndex(
            readBwt(sections, parameters, samples.separatorRows()),
            parameters.rows(),
            samples,
            new KmerTable(sections.unchecked(Section.KMERS), parameters.kmerLength()));
    uniqueLengths = new UniqueLengths(sections.unchecked(Section.UNIQUE_LENGTHS));
  }

  private GenomeIndex(GenomeIndex linear, BitSet circles) {
    file = linear.file;
    arena = linear.arena;
    sections = linear.sections;
    parameters = linear.parameters;
    reference = linear.reference.withCircles(circles);
    fm = linear.fm;
    uniqueLengths = linear.uniqueLengths;
  }

  /** Maps an index file, and checks its header, its length and its small sections. */
  public static GenomeIndex open(Path file) throws IOException {
    Arena arena = Arena.ofShared();
    try {
      MappedSections sections = new MappedSections(file, arena);
      try {
        return new GenomeIndex(file, arena, sections);
      } catch (RuntimeException e) {
        sections.verifyAll(Observer.SILENT);
        throw e;
      }
    } catch (IOException | RuntimeException e) {
      arena.close();
      throw e;
    }
  }

  /** A view of this open index, in which the contigs of these numbers are circular. */
  public GenomeIndex withCircles(BitSet contigs) {
    return new GenomeIndex(this, contigs);
  }

  public Path file() {
    return file;
  }

  public Reference reference() {
    return reference;
  }

  /** The bytes of each section of the file, by its name. */
  public Map<String, Long> sectionSizes() {
    return sections.sizes();
  }

  public FmIndex fm() {
    return fm;
  }

  public UniqueLengths uniqueLengths() {
    return uniqueLengths;
  }

  /**
   * Reads the whole file into the cache, and verifies it on the way. A flipped bit in a large
   * section would otherwise give wrong hits and no error.
   */
  public void load(Observer observer) throws FileException {
    sections.askForHugePages();
    sections.verifyAll(observer);
  }

  /** Verifies each checksum, then inverts the BWT and compares it with the stored reference. */
  public void check(int threads, Observer observer) throws IOException {
    sections.verifyAll(observer);
    try {
      new Inversion(fm, reference).run(threads, observer);
    } catch (Inversion.Mismatch e) {
      throw Header.damaged(file, String.valueOf(e.getMessage()));
    } catch (IndexOutOfBoundsException e) {
      throw Header.damaged(file, "its BWT leads outside itself");
    }
  }

  /** Verifies the checksums of the reference, for a job that would pass damage on unseen. */
  public void checkReference() throws FileException {
    sections.checked(Section.BASES);
    sections.checked(Section.SPELLING);
  }

  /** Runs a job. If it breaks down, and damage that opening cannot see is why, says so. */
  public void guard(Job job) throws IOException {
    try {
      job.run();
    } catch (RuntimeException e) {
      sections.verifyAll(Observer.SILENT);
      throw e;
    } catch (InternalError pageFault) {
      throw new FileException(file, "the index was cut short or became unreadable while in use");
    }
  }

  IndexParameters parameters() {
    return parameters;
  }

  /** Whether this FASTA still has the bytes that the index was built from. */
  boolean isCurrentFor(Path fasta, HashMemo memo) throws IOException {
    return parameters.source().describes(fasta, memo);
  }

  @Override
  public void close() {
    arena.close();
  }

  private static SuffixSamples readSamples(MappedSections sections, IndexParameters parameters)
      throws FileException {
    long[] pairs = sections.words(Section.SEPARATORS);
    long[] rows = new long[pairs.length / 2];
    long[] positions = new long[pairs.length / 2];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = pairs[2 * i];
      positions[i] = pairs[2 * i + 1];
    }
    return new SuffixSamples(
        parameters.sampleInterval(),
        new PackedInts(sections.unchecked(Section.SAMPLES), parameters.sampleBits()),
        new SortedPositions(rows),
        positions);
  }

  private static Bwt readBwt(
      MappedSections sections, IndexParameters parameters, SortedPositions separatorRows)
      throws FileException {
    if (parameters.layout() == Layout.CACHE_LINE) {
      return new CacheLineBwt(
          sections.unchecked(Section.LINES), sections.words(Section.SUPERBLOCKS), separatorRows);
    }
    return new WaveletBwt(
        new WaveletTree(
            sections.unchecked(Section.WAVELET_ROOT),
            sections.unchecked(Section.WAVELET_LEFT),
            sections.unchecked(Section.WAVELET_RIGHT)),
        separatorRows,
        new SparseBitVector(
            sections.unchecked(Section.SAMPLED_BUCKETS),
            sections.unchecked(Section.SAMPLED_OFFSETS),
            parameters.sampledOffsetBits()));
  }
}
