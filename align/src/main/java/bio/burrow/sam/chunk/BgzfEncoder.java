package bio.burrow.sam.chunk;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import htsjdk.samtools.util.zip.InflaterFactory;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Records as BGZF blocks, with no header: a sorted run on disk, or the body of a BAM file. */
public final class BgzfEncoder implements ChunkEncoder {
  private final ThreadLocal<Compressor> compressor;
  private final ThreadLocal<Inflater> inflaters =
      ThreadLocal.withInitial(() -> new InflaterFactory().makeInflater(true));

  /** htsjdk's deflater holds native memory, so each thread keeps its own for good. */
  private static final class Compressor {
    final FastByteArrayOutputStream packed = new FastByteArrayOutputStream();
    final BlockCompressedOutputStream blocks;

    Compressor(int level) {
      blocks = new BlockCompressedOutputStream(packed, (Path) null, level);
    }
  }

  public BgzfEncoder(int level) {
    compressor = ThreadLocal.withInitial(() -> new Compressor(level));
  }

  @Override
  public byte[] header() {
    return new byte[0];
  }

  @Override
  public int chunkBytes() {
    return 1 << 19;
  }

  @Override
  public Packed pack(Chunk chunk) throws IOException {
    return new Packed(compress(chunk.bytes(), chunk.length(), pointer -> {}), offset -> {});
  }

  /** Tells the virtual offset at which each record ends, counted from the start of the chunk. */
  public byte[] compress(byte[] records, int length, LongConsumer ends) throws IOException {
    Compressor own = compressor.get();
    long origin = own.blocks.getFilePointer();
    own.packed.reset();
    for (int at = 0; at < length; at += BamLayout.size(records, at)) {
      own.blocks.write(records, at, BamLayout.size(records, at));
      ends.accept(own.blocks.getFilePointer() - origin);
    }
    own.blocks.flush();
    return Arrays.copyOf(own.packed.array, own.packed.length);
  }

  /** Undoes {@link #compress}. */
  public byte[] inflate(byte[] packed) throws DataFormatException {
    int length = 0;
    for (int at = 0; at < packed.length; at += blockSize(packed, at)) {
      length += inflatedSize(packed, at);
    }
    byte[] records = new byte[length];
    for (int at = 0, done = 0; at < packed.length; at += blockSize(packed, at)) {
      done += inflateBlock(packed, at, records, done);
    }
    return records;
  }

  private int inflateBlock(byte[] packed, int start, byte[] into, int offset)
      throws DataFormatException {
    Inflater inflater = inflaters.get();
    int header = BlockCompressedStreamConstants.BLOCK_HEADER_LENGTH;
    inflater.reset();
    inflater.setInput(
        packed,
        start + header,
        blockSize(packed, start) - header - BlockCompressedStreamConstants.BLOCK_FOOTER_LENGTH);
    return inflater.inflate(into, offset, inflatedSize(packed, start));
  }

  private static int inflatedSize(byte[] packed, int start) {
    return BamLayout.intAt(packed, start + blockSize(packed, start) - Integer.BYTES);
  }

  private static int blockSize(byte[] packed, int start) {
    return BamLayout.shortAt(packed, start + BlockCompressedStreamConstants.BLOCK_LENGTH_OFFSET)
        + 1;
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    out.write(BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK);
  }
}
