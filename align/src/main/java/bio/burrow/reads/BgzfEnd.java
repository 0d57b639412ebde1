package bio.burrow.reads;

import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * Watches for the empty block that ends a BAM file. Without it, a cut between blocks would pass.
 */
final class BgzfEnd {
  private final byte[] last = new byte[BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK.length];

  InputStream watch(InputStream raw) {
    return new FilterInputStream(raw) {
      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        int fresh = Math.clamp(count, 0, last.length);
        if (fresh > 0) {
          System.arraycopy(last, fresh, last, 0, last.length - fresh);
          System.arraycopy(into, offset + count - fresh, last, last.length - fresh, fresh);
        }
        return count;
      }
    };
  }

  /** To be asked once the file has been read. */
  boolean isThere() {
    return Arrays.equals(last, BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK);
  }
}
