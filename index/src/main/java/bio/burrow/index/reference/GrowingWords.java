package bio.burrow.index.reference;

import bio.burrow.index.bits.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/** A list of words off the heap, for data that grows with the genome and has no known size. */
final class GrowingWords implements AutoCloseable {
  private static final int CHUNK_WORDS = 1 << 15;

  private final Arena scratch = Arena.ofConfined();
  private final List<MemorySegment> chunks = new ArrayList<>();
  private MemorySegment chunk = MemorySegment.NULL;
  private long size;

  long size() {
    return size;
  }

  void add(long word) {
    if (size % CHUNK_WORDS == 0) {
      chunk = Words.allocate(scratch, CHUNK_WORDS);
      chunks.add(chunk);
    }
    Words.set(chunk, size++ % CHUNK_WORDS, word);
  }

  MemorySegment copyTo(Arena arena) {
    MemorySegment all = Words.allocate(arena, size);
    long at = 0;
    for (MemorySegment part : chunks) {
      long bytes = Math.min(part.byteSize(), all.byteSize() - at);
      MemorySegment.copy(part, 0, all, at, bytes);
      at += bytes;
    }
    return all;
  }

  @Override
  public void close() {
    scratch.close();
  }
}
