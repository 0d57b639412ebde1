package bio.burrow.sam.chunk;

import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.SamText;
import htsjdk.samtools.SAMFileHeader;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** SAM, from records that have been sorted as BAM. */
public record SamChunkEncoder(SAMFileHeader samHeader) implements ChunkEncoder {
  @Override
  public byte[] header() {
    return SamHeaders.encode(samHeader);
  }

  @Override
  public int chunkBytes() {
    return 1 << 18;
  }

  @Override
  public Packed pack(Chunk chunk) {
    SamText text = new SamText();
    chunk.decode(samHeader).forEach(text);
    ByteBuffer bytes = text.drain();
    return new Packed(Arrays.copyOf(bytes.array(), bytes.limit()), offset -> {});
  }

  @Override
  public void finish(OutputStream out) {
    // SAM has no mark at its end, and no index.
  }
}
