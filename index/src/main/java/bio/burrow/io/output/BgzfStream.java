package bio.burrow.io.output;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Compresses to BGZF through htsjdk. Closing it ends the data, and leaves its target open. */
public final class BgzfStream extends OutputStream {
  private static final int LEVEL = 4;

  // htsjdk would wrap a failed write in an exception of its own, so it writes to memory.
  private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
  private final BlockCompressedOutputStream blocks =
      new BlockCompressedOutputStream(packed, (Path) null, LEVEL);
  private final OutputStream target;

  public BgzfStream(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    blocks.write(bytes, offset, length);
    passOn();
  }

  @Override
  public void close() throws IOException {
    blocks.close();
    passOn();
  }

  private void passOn() throws IOException {
    if (packed.size() > 0) {
      packed.writeTo(target);
      packed.reset();
    }
  }
}
