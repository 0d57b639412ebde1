package bio.burrow.index.store;

import bio.burrow.index.bits.BitVector;
import bio.burrow.index.bits.PackedInts;
import bio.burrow.index.bits.SparseBitVector;
import bio.burrow.index.bits.WaveletTree;
import bio.burrow.index.bits.Words;
import bio.burrow.index.fm.Bwt;
import bio.burrow.index.fm.CacheLineBwt;
import bio.burrow.index.fm.FmEncoder;
import bio.burrow.index.fm.KmerTable;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.fm.WaveletBwt;
import bio.burrow.index.input.ByteSource;
import bio.burrow.index.reference.Digests;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.Text;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.Observer;
import bio.burrow.index.work.OrderedPool;
import bio.burrow.index.work.PendingFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;

/** Builds an index file from a FASTA. The file appears under its name only once it is whole. */
public final class IndexBuilder {
  private static final int PERIOD = 1024;
  private static final int BUCKET_SUFFIXES = 1 << 20;
  private static final int PASSES = 8;

  private final Layout layout;
  private final int threads;
  private final Observer observer;

  public IndexBuilder(Layout layout, int threads, Observer observer) {
    this.layout = layout;
    this.threads = threads;
    this.observer = observer;
  }

  public void build(Path fasta, Path target) throws IOException {
    MessageDigest digest = Digests.sha256();
    try (ByteSource source = ByteSource.open(fasta, raw -> new DigestInputStream(raw, digest));
        PendingFile file = new PendingFile(target);
        Arena arena = Arena.ofShared()) {
      SectionWriter sections = new SectionWriter(file.channel());
      Text text = storeReference(source, sections, arena);
      storeFmIndex(text, Fingerprint.of(source.rawBytesRead(), digest), sections, arena);
      sections.finish();
      file.commit();
    } catch (UncheckedIOException e) {
      throw FileException.of(target, "cannot write", OrderedPool.rethrow(e));
    } catch (IOException e) {
      throw FileException.of(target, "cannot write", e);
    }
  }

  private Text storeReference(ByteSource source, SectionWriter sections, Arena arena)
      throws IOException {
    try (Arena untilCopied = Arena.ofConfined()) {
      Reference reference = ReferenceLoader.load(source, untilCopied, observer);
      sections.write(Section.CONTIGS, ContigTable.encode(reference.contigs()));
      sections.write(Section.BASES, reference.bases().words());
      sections.write(Section.LETTER_RUNS, reference.letterRuns().words());
      sections.write(Section.CASE_CHANGES, reference.caseChanges());
      return Text.bothStrands(reference, arena);
    }
  }

  private void storeFmIndex(Text text, Fingerprint source, SectionWriter sections, Arena arena)
      throws IOException {
    int interval = layout.sampleInterval();
    int sampleBits = Words.bitsFor(text.length() / interval);
    int kmerLength = layout.kmerLength(text.length() / 2);
    IndexParameters parameters =
        new IndexParameters(
            layout, FmEncoder.rowsOf(text), interval, sampleBits, kmerLength, source);
    sections.write(Section.PARAMETERS, parameters.toWords());
    long samples = FmEncoder.samplesOf(text, interval);
    MemorySegment uniqueLengths = Words.allocate(arena, UniqueLengths.wordsFor(text.length() / 2));
    FmEncoder.Outputs outputs =
        new FmEncoder.Outputs(
            layout == Layout.CACHE_LINE
                ? lineEncoder(parameters.rows(), sections)
                : treeEncoder(text, parameters, samples, sections),
            new PackedInts.Encoder(
                sections.reserve(Section.SAMPLES, PackedInts.wordsFor(samples, sampleBits)),
                sampleBits),
            sections.reserve(Section.SEPARATORS, 2L * text.stretches().count()),
            new KmerTable.Encoder(
                sections.reserve(Section.KMERS, KmerTable.wordsFor(kmerLength)), text, kmerLength),
            new UniqueLengths(uniqueLengths));
    long passSuffixes = Math.max(parameters.rows() / PASSES, 8L * BUCKET_SUFFIXES);
    SortSettings settings = new SortSettings(threads, passSuffixes, BUCKET_SUFFIXES, PERIOD, false);
    new FmEncoder(text, interval, outputs).encode(settings, observer);
    sections.write(Section.UNIQUE_LENGTHS, uniqueLengths);
  }

  private static Bwt.Encoder lineEncoder(long rows, SectionWriter sections) {
    return new CacheLineBwt.LineEncoder(
        sections.reserve(Section.LINES, CacheLineBwt.lineWordsFor(rows)),
        sections.reserve(Section.SUPERBLOCKS, CacheLineBwt.superblockWordsFor(rows)));
  }

  private static Bwt.Encoder treeEncoder(
      Text text, IndexParameters parameters, long samples, SectionWriter sections) {
    long rows = parameters.rows();
    long gsAndTs = text.stretches().totalBases() / 2; // each is the mirror of a C or an A
    int offsetBits = parameters.sampledOffsetBits();
    return new WaveletBwt.TreeEncoder(
        new WaveletTree.Encoder(
            sections.reserve(Section.WAVELET_ROOT, BitVector.wordsFor(rows)),
            sections.reserve(Section.WAVELET_LEFT, BitVector.wordsFor(rows - gsAndTs)),
            sections.reserve(Section.WAVELET_RIGHT, BitVector.wordsFor(gsAndTs))),
        new SparseBitVector.Encoder(
            sections.reserve(
                Section.SAMPLED_BUCKETS, SparseBitVector.bucketWordsFor(rows, samples, offsetBits)),
            sections.reserve(Section.SAMPLED_OFFSETS, PackedInts.wordsFor(samples, offsetBits)),
            offsetBits));
  }
}
