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
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.suffix.SortSettings;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Lays out all sections of a new index at once, so that its size is known, and then fills them. */
final class IndexOutputs {
  private final Text text;
  private final IndexParameters parameters;
  private final SectionWriter sections;
  private final long samples;
  private final Bwt.Encoder bwt;

  IndexOutputs(Reference reference, Text text, IndexParameters parameters, SectionWriter sections) {
    this.text = text;
    this.parameters = parameters;
    this.sections = sections;
    samples = FmEncoder.samplesOf(text.stretches(), parameters.sampleInterval());
    sections.reserve(Section.PARAMETERS, parameters.toWords().length);
    sections.reserve(Section.CONTIGS, ContigTable.wordsFor(reference.contigs()));
    sections.reserve(Section.BASES, PackedBases.wordsFor(reference.length()));
    sections.reserve(Section.LETTER_RUNS, reference.letterRuns().words().length);
    sections.reserve(Section.SPELLING, reference.spelling().changes().byteSize() / Long.BYTES);
    sections.reserve(Section.SEPARATORS, 2L * text.stretches().count());
    sections.reserve(Section.SAMPLES, PackedInts.wordsFor(samples, parameters.sampleBits()));
    sections.reserve(Section.KMERS, KmerTable.wordsFor(parameters.kmerLength()));
    sections.reserve(Section.UNIQUE_LENGTHS, UniqueLengths.wordsFor(reference.length()));
    bwt = parameters.layout() == Layout.CACHE_LINE ? reserveLines() : reserveTree();
  }

  void writeReference(Reference reference) {
    sections.write(Section.PARAMETERS, parameters.toWords());
    sections.write(Section.CONTIGS, ContigTable.encode(reference.contigs()));
    sections.write(Section.BASES, reference.bases().words());
    sections.write(Section.LETTER_RUNS, reference.letterRuns().words());
    sections.write(Section.SPELLING, reference.spelling().changes());
  }

  void writeFmIndex(SortSettings settings, Observer observer) throws IOException {
    try (Arena arena = Arena.ofShared()) {
      MemorySegment uniqueLengths =
          Words.allocate(arena, UniqueLengths.wordsFor(text.length() / 2));
      FmEncoder.Outputs outputs =
          new FmEncoder.Outputs(
              bwt,
              new PackedInts.Encoder(sections.of(Section.SAMPLES), parameters.sampleBits()),
              sections.of(Section.SEPARATORS),
              new KmerTable.Encoder(sections.of(Section.KMERS), text, parameters.kmerLength()),
              new UniqueLengths(uniqueLengths));
      new FmEncoder(text, parameters.sampleInterval(), outputs).encode(settings, observer);
      sections.write(Section.UNIQUE_LENGTHS, uniqueLengths);
    }
  }

  private Bwt.Encoder reserveLines() {
    long rows = parameters.rows();
    return new CacheLineBwt.LineEncoder(
        sections.reserve(Section.LINES, CacheLineBwt.lineWordsFor(rows)),
        sections.reserve(Section.SUPERBLOCKS, CacheLineBwt.superblockWordsFor(rows)));
  }

  private Bwt.Encoder reserveTree() {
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
