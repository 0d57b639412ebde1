package bio.burrow.sam.pack;

import bio.burrow.reads.BamLayout;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongConsumer;

/** Records as BGZF blocks, with no header: a sorted run on disk, or the body of a BAM file. */
public final class BgzfPacker implements Packer {
  private final ThreadLocal<Compressor> compressor;

  /** htsjdk's deflater holds native memory, so each thread keeps its own for good. */
  private static final class Compressor {
    final FastByteArrayOutputStream packed = new FastByteArrayOutputStream();
    final BlockCompressedOutputStream blocks;

    Compressor(int level) {
      blocks = new BlockCompressedOutputStream(packed, (Path) null, level);
    }
  }

  public BgzfPacker(int level) {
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
    return new Packed(compress(chunk, pointer -> {}), offset -> {});
  }

  /** Tells the virtual offset at which each record ends, counted from the start of the chunk. */
  public byte[] compress(Chunk chunk, LongConsumer ends) throws IOException {
    Compressor own = compressor.get();
    long origin = own.blocks.getFilePointer();
    own.packed.reset();
    for (int at = 0; at < chunk.length(); at += BamLayout.size(chunk.bytes(), at)) {
      own.blocks.write(chunk.bytes(), at, BamLayout.size(chunk.bytes(), at));
      ends.accept(own.blocks.getFilePointer() - origin);
    }
    own.blocks.flush();
    return Arrays.copyOf(own.packed.array, own.packed.length);
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    out.write(BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK);
  }
}
