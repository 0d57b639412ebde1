package bio.burrow.sam.cram;

import htsjdk.samtools.cram.common.CRAMVersion;
import htsjdk.samtools.cram.compression.ExternalCompressor;
import htsjdk.samtools.cram.compression.GZIPExternalCompressor;
import htsjdk.samtools.cram.io.CRAMByteWriter;
import htsjdk.samtools.cram.structure.CRAMCodecModelContext;
import htsjdk.samtools.cram.structure.CRAMCompressionProfile;
import htsjdk.samtools.cram.structure.CRAMEncodingStrategy;
import htsjdk.samtools.cram.structure.CompressionHeaderEncodingMap;
import htsjdk.samtools.cram.structure.CompressorDescriptor;
import htsjdk.samtools.cram.structure.DataSeries;
import htsjdk.samtools.cram.structure.block.Block;
import htsjdk.samtools.cram.structure.block.BlockCompressionMethod;
import java.util.EnumMap;
import java.util.List;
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

  CramBlocks(CRAMVersion version) {
    super(strategy(version));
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

  ExternalCompressor gzip() {
    return gzip;
  }

  /** Each container starts afresh, or the bytes would depend on the threads. */
  void forgetTags() {
    tags.clear();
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
