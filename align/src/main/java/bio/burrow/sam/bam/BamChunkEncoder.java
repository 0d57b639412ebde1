package bio.burrow.sam.bam;

import bio.burrow.reads.BamLayout;
import bio.burrow.sam.chunk.BgzfEncoder;
import bio.burrow.sam.chunk.Chunk;
import bio.burrow.sam.chunk.ChunkEncoder;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.util.BlockCompressedFilePointerUtil;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** BAM, and its index from the offsets that the workers note as they compress. */
public final class BamChunkEncoder implements ChunkEncoder {
  /** Level 5 takes half as long again, for 2% fewer bytes. */
  private static final int LEVEL = 3;

  private final SAMFileHeader header;
  private final BgzfEncoder body = new BgzfEncoder(LEVEL);
  private final @Nullable BinIndexWriter indexer;

  public BamChunkEncoder(SAMFileHeader header, @Nullable OutputStream index, boolean csi) {
    this.header = header;
    this.indexer = index == null ? null : new BinIndexWriter(index, header, csi);
  }

  @Override
  public byte[] header() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    BlockCompressedOutputStream blocks =
        new BlockCompressedOutputStream(packed, (Path) null, LEVEL);
    BamLayout.writeHeader(header, blocks);
    blocks.close(false);
    return packed.toByteArray();
  }

  @Override
  public int chunkBytes() {
    return body.chunkBytes();
  }

  @Override
  public Packed pack(Chunk chunk) throws IOException {
    BinIndexWriter index = indexer;
    if (index == null) {
      return body.pack(chunk);
    }
    LongArrayList bounds = LongArrayList.of(0);
    byte[] bytes = body.compress(chunk.bytes(), chunk.length(), bounds::add);
    bounds.set(chunk.records(), BlockCompressedFilePointerUtil.makeFilePointer(bytes.length));

    return new Packed(
        bytes,
        offset -> {
          long origin = BlockCompressedFilePointerUtil.makeFilePointer(offset);
          for (int i = 0, at = 0;
              i < chunk.records();
              i++, at += BamLayout.size(chunk.bytes(), at)) {
            index.add(
                chunk.bytes(), at, origin + bounds.getLong(i), origin + bounds.getLong(i + 1));
          }
        });
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    body.finish(out);
    if (indexer != null) {
      indexer.finish();
    }
  }
}
