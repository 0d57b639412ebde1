package bio.burrow.index.reference;

import bio.burrow.index.bits.Words;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;

/**
 * A list of words off the heap, for data that grows with the genome and has no known size. Past its
 * capacity it only counts, so that a refusal can say how large the whole would be.
 */
final class GrowingWords implements AutoCloseable {
  private static final int FIRST_CHUNK_WORDS = 1 << 15;

  /** The C allocator hands chunks this large back to the system when they are freed. */
  private static final int LARGEST_CHUNK_WORDS = 1 << 22;

  private final Arena scratch = Arena.ofShared();
  private final List<MemorySegment> chunks = new ArrayList<>();
  private final long capacity;
  private MemorySegment chunk = MemorySegment.NULL;
  private long chunkStart;
  private long chunkEnd;
  private long size;

  GrowingWords(long capacity) {
    this.capacity = capacity;
  }

  long size() {
    return size;
  }

  void add(long word) {
    if (size == chunkEnd && size < capacity) {
      int words = Math.clamp(size, FIRST_CHUNK_WORDS, LARGEST_CHUNK_WORDS);
      chunk = Words.allocate(scratch, words);
      chunks.add(chunk);
      chunkStart = size;
      chunkEnd += words;
    }
    if (size < chunkEnd) {
      Words.set(chunk, size - chunkStart, word);
    }
    size++;
  }

  MemorySegment copyTo(Arena arena) {
    if (size > chunkEnd) {
      throw new IllegalStateException("words were dropped past the capacity");
    }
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
