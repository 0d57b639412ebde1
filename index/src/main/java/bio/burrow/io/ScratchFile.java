package bio.burrow.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * A temporary file that grows at its end and is read anywhere. It loses its name as soon as it is
 * open, so not even a killed process leaves it behind.
 */
public final class ScratchFile extends OutputStream {
  private final Path folder;
  private final FileChannel channel;
  private long length;

  public ScratchFile(Path folder) throws FileException {
    this.folder = folder;
    try {
      channel =
          FileChannel.open(
              Files.createTempFile(folder, "burrow", ".tmp"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw FileException.of(folder, "cannot write temporary files", e);
    }
  }

  /** Where temporary files go that belong to no output. */
  public static Path usualFolder() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("TMPDIR"), System.getProperty("java.io.tmpdir")));
  }

  public long length() {
    return length;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    append(ByteBuffer.wrap(bytes, offset, count));
  }

  /** Returns where the bytes start. */
  public synchronized long append(ByteBuffer bytes) throws FileException {
    long start = length;
    try {
      while (bytes.hasRemaining()) {
        length += channel.write(bytes, length);
      }
    } catch (IOException e) {
      throw FileException.of(folder, "cannot write temporary files", e);
    }
    return start;
  }

  /** What has been written, to be read and changed in place. */
  public MemorySegment map(Arena arena) throws FileException {
    try {
      return channel.map(FileChannel.MapMode.READ_WRITE, 0, length, arena);
    } catch (IOException e) {
      throw FileException.of(folder, "cannot map temporary files", e);
    }
  }

  /** Fills the buffer from an offset on. */
  public void read(ByteBuffer into, long offset) throws FileException {
    try {
      for (long at = offset; into.hasRemaining(); ) {
        int count = channel.read(into, at);
        if (count < 0) {
          throw new EOFException("one was cut short");
        }
        at += count;
      }
    } catch (IOException e) {
      throw FileException.of(folder, "cannot read temporary files", e);
    }
  }

  /** A range of the file, read without a buffer. */
  public InputStream range(long from, long to) {
    return new InputStream() {
      private long at = from;

      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] into, int offset, int wanted) throws IOException {
        int count = (int) Math.min(wanted, to - at);
        ScratchFile.this.read(ByteBuffer.wrap(into, offset, count), at);
        at += count;
        return count == 0 && wanted > 0 ? -1 : count;
      }
    };
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
