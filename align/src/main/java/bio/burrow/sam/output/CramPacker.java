package bio.burrow.sam.output;

import bio.burrow.index.reference.Reference;
import htsjdk.samtools.CRAMCRAIIndexer;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.cram.CRAIEntry;
import htsjdk.samtools.cram.build.CRAMReferenceRegion;
import htsjdk.samtools.cram.build.CompressionHeaderFactory;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.common.CramVersions;
import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.structure.AlignmentContext;
import htsjdk.samtools.cram.structure.CRAMCompressionProfile;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMEncodingStrategy;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.CompressorCache;
import htsjdk.samtools.cram.structure.CompressorDescriptor;
import htsjdk.samtools.cram.structure.Container;
import htsjdk.samtools.cram.structure.CramHeader;
import htsjdk.samtools.cram.structure.DataSeries;
import htsjdk.samtools.cram.structure.Slice;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** CRAM 3.0, which every reader knows, with one slice for each chunk; and its CRAI. */
final class CramPacker implements Packer {
  private static final CRAMVersion VERSION = CramVersions.CRAM_v3;
  private static final int GZIP_LEVEL = 5;

  private final SAMFileHeader header;
  private final boolean sorted;
  private final CramRecords records;
  private final CRAMEncodingStrategy strategy = strategy();
  private final ThreadLocal<CompressionHeaderFactory> factory =
      ThreadLocal.withInitial(() -> new CompressionHeaderFactory(strategy));
  private final @Nullable OutputStream index;
  private final List<CRAIEntry> entries = new ArrayList<>();

  CramPacker(SAMFileHeader header, Reference reference, @Nullable OutputStream index) {
    this.header = header;
    this.sorted = header.getSortOrder() == SAMFileHeader.SortOrder.coordinate;
    this.records = new CramRecords(header, reference, strategy);
    this.index = index;
  }

  /** NM and MD are stored, since decoders disagree on them at an N. */
  private static CRAMEncodingStrategy strategy() {
    CRAMEncodingStrategy strategy = CRAMCompressionProfile.FAST.toStrategy();
    EnumMap<DataSeries, CompressorDescriptor> compressors = strategy.getCompressorMap();
    compressors.replaceAll(
        (series, fast) -> new CompressorDescriptor(BlockCompressionMethod.GZIP, GZIP_LEVEL));
    compressors.put(
        DataSeries.QS_QualityScore, new CompressorDescriptor(BlockCompressionMethod.RANS, 1));
    return strategy
        .setCramVersion(VERSION)
        .setGZIPCompressionLevel(GZIP_LEVEL)
        .setStoreNM(true)
        .setStoreMD(true);
  }

  @Override
  public byte[] header() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CramIO.writeCramHeader(new CramHeader(VERSION, "burrow"), out);
    Container.writeSAMFileHeaderContainer(VERSION, header, out);
    return out.toByteArray();
  }

  @Override
  public int chunkBytes() {
    return 3 << 20;
  }

  @Override
  public boolean cutsAtContigs() {
    return sorted;
  }

  @Override
  public Packed pack(Chunk chunk) throws IOException {
    List<CRAMCompressionRecord> converted = new ArrayList<>();
    for (SAMRecord record : chunk.decode(header)) {
      converted.add(records.convert(record, chunk.recordsBefore + converted.size()));
    }
    CompressionHeader compression = factory.get().createCompressionHeader(converted, sorted);
    gzipTags(converted, compression);
    Slice slice = new Slice(converted, compression, 0, chunk.recordsBefore);
    AlignmentContext span = slice.getAlignmentContext();
    if (span.getReferenceContext().isMappedSingleRef()) {
      CRAMReferenceRegion region = new CRAMReferenceRegion(records, header.getSequenceDictionary());
      region.fetchReferenceBasesByRegion(span);
      slice.setReferenceMD5(region);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Container(compression, List.of(slice), 0, chunk.recordsBefore).write(VERSION, out);
    int sliceOffset = slice.getByteOffsetOfSliceHeaderBlock();
    int sliceSize = slice.getByteSizeOfSliceBlocks();
    return new Packed(
        out.toByteArray(),
        offset -> {
          if (index != null) {
            entries.add(
                new CRAIEntry(
                    span.getReferenceContext().getReferenceContextID(),
                    span.getAlignmentStart(),
                    span.getAlignmentSpan(),
                    offset,
                    sliceOffset,
                    sliceSize));
          }
        });
  }

  /** For tags htsjdk would choose a codec of CRAM 3.1, whatever the version. */
  private static void gzipTags(List<CRAMCompressionRecord> records, CompressionHeader compression) {
    ExternalCompressor gzip =
        new CompressorCache().getCompressorForMethod(BlockCompressionMethod.GZIP, GZIP_LEVEL);
    records.stream()
        .flatMap(record -> Stream.ofNullable(record.getTags()).flatMap(List::stream))
        .map(tag -> tag.keyType3BytesAsInt)
        .distinct()
        .forEach(tag -> compression.getEncodingMap().putTagBlockCompression(tag, gzip));
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    out.write(CramIO.ZERO_F_EOF_MARKER);
    if (index != null) {
      new CRAMCRAIIndexer(index, header, entries).finish();
    }
  }
}
