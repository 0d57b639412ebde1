package bio.burrow.sam.cram;

import htsjdk.samtools.cram.build.CompressionHeaderFactory;
import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.compression.GZIPExternalCompressor;
import htsjdk.samtools.cram.encoding.external.ByteArrayStopEncoding;
import htsjdk.samtools.cram.io.CRAMByteWriter;
import htsjdk.samtools.cram.structure.CRAMCodecModelContext;
import htsjdk.samtools.cram.structure.CRAMCompressionProfile;
import htsjdk.samtools.cram.structure.CRAMCompressionRecord;
import htsjdk.samtools.cram.structure.CRAMEncodingStrategy;
import htsjdk.samtools.cram.structure.CompressionHeader;
import htsjdk.samtools.cram.structure.CompressionHeaderEncodingMap;
import htsjdk.samtools.cram.structure.CompressorDescriptor;
import htsjdk.samtools.cram.structure.DataSeries;
import htsjdk.samtools.cram.structure.ReadTag;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.util.EnumMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * How one thread compresses the blocks of its containers: qualities by rANS, and the rest by gzip.
 * Left to itself, htsjdk gives tags a codec of CRAM 3.1 whatever the version, and makes broken gzip
 * of an empty block.
 */
final class CramBlocks extends CompressionHeaderEncodingMap {
  private static final int GZIP_LEVEL = 5;

  private final ExternalCompressor gzip = new GZIPExternalCompressor(GZIP_LEVEL);

  private final Set<Integer> tags = new TreeSet<>();

  /** It holds native memory and large tables, so a thread keeps it for good. */
  private final CompressionHeaderFactory factory;

  CramBlocks(CRAMVersion version) {
    super(strategy(version));
    CRAMEncodingStrategy own = strategy(version);
    own.setCustomCompressionHeaderEncodingMap(this);
    factory = new CompressionHeaderFactory(own);
  }

  /** NM and MD are stored, since decoders disagree on them at an N. */
  static CRAMEncodingStrategy strategy(CRAMVersion version) {
    CRAMEncodingStrategy strategy =
        CRAMCompressionProfile.FAST
            .toStrategy()
            .setCramVersion(version)
            .setStoreNM(true)
            .setStoreMD(true);
    EnumMap<DataSeries, CompressorDescriptor> compressors = strategy.getCompressorMap();
    compressors.replaceAll(
        (series, fast) -> new CompressorDescriptor(BlockCompressionMethod.GZIP, GZIP_LEVEL));
    compressors.put(
        DataSeries.QS_QualityScore, new CompressorDescriptor(BlockCompressionMethod.RANS, 1));
    return strategy;
  }

  /** Earlier containers' tags are forgotten, or the bytes would depend on the threads. */
  CompressionHeader startContainer(List<CRAMCompressionRecord> records, boolean sorted) {
    tags.clear();
    CompressionHeader header = factory.createCompressionHeader(records, sorted);
    for (CRAMCompressionRecord record : records) {
      for (ReadTag tag : Objects.requireNonNullElse(record.getTags(), List.<ReadTag>of())) {
        if (tag.keyType3Bytes.endsWith("H")) {
          encodeAsHex(tag, header);
        }
      }
    }
    return header;
  }

  /**
   * htsjdk's factory has no encoding for type H, so it has seen the tag's number as that of a text.
   */
  private void encodeAsHex(ReadTag tag, CompressionHeader header) {
    int id = ReadTag.nameType3BytesToInt(tag.getKey(), 'H');
    tag.keyType3BytesAsInt = id;
    header.addTagEncoding(
        id, gzip, new ByteArrayStopEncoding((byte) '\t', id).toEncodingDescriptor());
  }

  @Override
  public void putTagBlockCompression(int tag, ExternalCompressor unused) {
    tags.add(tag);
  }

  @Override
  public List<Integer> getExternalIDs() {
    return Stream.concat(super.getExternalIDs().stream(), tags.stream()).toList();
  }

  @Override
  public Block createCompressedBlockForWriter(
      CRAMCodecModelContext context, Integer contentId, CRAMByteWriter writer) {
    byte[] raw = writer.toByteArray();
    if (raw.length == 0) {
      return Block.createExternalBlock(BlockCompressionMethod.RAW, contentId, raw, 0);
    }
    return contentId.equals(DataSeries.QS_QualityScore.getExternalBlockContentId())
        ? super.createCompressedBlockForWriter(context, contentId, writer)
        : Block.createExternalBlock(
            BlockCompressionMethod.GZIP, contentId, gzip.compress(raw, context), raw.length);
  }
}
