package bio.burrow.sam.output;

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

/**
 * How the blocks of one container are compressed: qualities by rANS, and the rest by gzip. Left to
 * itself, htsjdk gives tags a codec of CRAM 3.1 whatever the version, and makes broken gzip of an
 * empty block.
 */
final class CramBlocks extends CompressionHeaderEncodingMap {
  private static final int GZIP_LEVEL = 5;

  private final ExternalCompressor gzip = new GZIPExternalCompressor(GZIP_LEVEL);

  private CramBlocks(CRAMEncodingStrategy strategy) {
    super(strategy);
  }

  /**
   * A new one for each container. NM and MD are stored, since decoders disagree on them at an N.
   */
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
    strategy.setCustomCompressionHeaderEncodingMap(new CramBlocks(strategy));
    return strategy;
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
