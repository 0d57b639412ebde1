package bio.burrow.io.input;

import bio.burrow.io.ScratchFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Blocks of bytes, first in and first out. The first megabytes stay in memory, and the rest go to
 * disk.
 */
final class Backlog implements Closeable {
  static final int MEMORY_BYTES = 4 << 20;

  /** A file is closed, and so freed, once it has been read. */
  private static final int FILE_BYTES = 1 << 28;

  private record Block(
      byte @Nullable [] bytes, @Nullable ScratchFile file, long offset, int length) {}

  private final Deque<Block> blocks = new ArrayDeque<>();
  private final Deque<ScratchFile> files = new ArrayDeque<>();
  private long size;

  long size() {
    return size;
  }

  /** Copies the first bytes of an array. */
  void add(byte[] bytes, int length) throws IOException {
    if (size < MEMORY_BYTES) {
      blocks.add(new Block(Arrays.copyOf(bytes, length), null, 0, length));
    } else {
      if (files.isEmpty() || files.getLast().length() >= FILE_BYTES) {
        files.add(new ScratchFile(ScratchFile.usualFolder()));
      }
      long offset = files.getLast().append(ByteBuffer.wrap(bytes, 0, length));
      blocks.add(new Block(null, files.getLast(), offset, length));
    }
    size += length;
  }

  ByteBuffer remove() throws IOException {
    Block block = blocks.remove();
    size -= block.length;
    if (block.file == null) {
      return ByteBuffer.wrap(Objects.requireNonNull(block.bytes));
    }
    if (block.file != files.getFirst()) {
      files.remove().close();
    }
    ByteBuffer bytes = ByteBuffer.allocate(block.length);
    block.file.read(bytes, block.offset);
    return bytes.flip();
  }

  @Override
  public void close() throws IOException {
    for (ScratchFile file : files) {
      file.close();
    }
  }
}
