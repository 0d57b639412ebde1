package bio.burrow.sam.chunk;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.LongConsumer;

/** A file format whose chunks can be packed independently and then joined. */
public interface ChunkEncoder {
  /**
   * A chunk as the file has it.
   *
   * @param index adds the chunk to the file's index, given its offset in the file
   */
  record Packed(byte[] bytes, LongConsumer index) {}

  byte[] header() throws IOException;

  /** About how many bytes of BAM records make a chunk. */
  int chunkBytes();

  /**
   * Whether a chunk should end here, where its next record would be on another contig, or on none.
   */
  default boolean endsBefore(int contig, Chunk chunk) {
    return false;
  }

  /** Any number of threads may call it at once. */
  Packed pack(Chunk chunk) throws IOException;

  /** About the memory that a worker takes to pack chunks, where that is worth counting. */
  default long workerBytes() {
    return 0;
  }

  /** Ends the file, and writes its index if it has one. */
  void finish(OutputStream out) throws IOException;
}
