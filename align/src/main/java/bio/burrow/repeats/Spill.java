package bio.burrow.repeats;

import bio.burrow.index.bits.Words;
import bio.burrow.io.ScratchFile;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Records that arrive in any order and leave by position, with the disk in between, so that memory
 * does not grow with them. Each goes to the partition of its position, and a partition is sorted
 * when it is read. A record is a position, a value of 40 bits, and maybe an extra word.
 */
final class Spill implements Closeable {
  private static final int PARTITION_BITS = 21;
  private static final int VALUE_BITS = 40;
  private static final int CHUNK_WORDS = 1 << 11;

  /** The position of a reader that is past the last record. */
  static final long END = Long.MAX_VALUE;

  private final int recordWords;
  private final ScratchFile file;
  private final ByteBuffer bytes =
      ByteBuffer.allocateDirect(CHUNK_WORDS * Long.BYTES).order(ByteOrder.nativeOrder());

  /** For each partition: its latest words, and the numbers of its chunks in the file. */
  private final LongArrayList[] pending;

  private final IntArrayList[] chunks;
  private int chunkCount;

  // What is being read. A key is a record's offset in its partition, and then its locus.
  private int partition = -1;
  private long[] words = {};
  private long[] keys = {};
  private int count;
  private int current;

  Spill(Path folder, long positions, boolean withExtra) throws IOException {

    recordWords = withExtra ? 2 : 1;
    pending = new LongArrayList[(int) (positions >> PARTITION_BITS) + 1];
    chunks = new IntArrayList[pending.length];
    Arrays.setAll(pending, i -> new LongArrayList());
    Arrays.setAll(chunks, i -> new IntArrayList());
    file = new ScratchFile(folder);
  }

  /** About the most that one takes, while it is written and while it is read. */
  static long bytesFor(long positions) {
    long partitions = (positions >> PARTITION_BITS) + 1;
    return (2 * partitions * CHUNK_WORDS + 3 * Math.min(positions, 1L << PARTITION_BITS))
        * Long.BYTES;
  }

  void add(long position, long value, long extra) throws IOException {
    int into = (int) (position >> PARTITION_BITS);
    pending[into].add((position & Words.lowBits(PARTITION_BITS)) << VALUE_BITS | value);
    if (recordWords == 2) {
      pending[into].add(extra);
    }
    if (pending[into].size() == CHUNK_WORDS) {
      bytes.clear().asLongBuffer().put(pending[into].elements(), 0, CHUNK_WORDS);
      file.append(bytes);
      chunks[into].add(chunkCount++);
      pending[into].clear();
    }
  }

  /** Moves to the first record, and then to each next one. Nothing may be added after that. */
  void advance() throws IOException {
    for (current++; current >= count && ++partition < pending.length; current = 0) {
      load();
    }
  }

  long position() {
    return current < count
        ? ((long) partition << PARTITION_BITS) + (keys[current] >>> Integer.SIZE)
        : END;
  }

  long value() {
    return words[(int) keys[current]] & Words.lowBits(VALUE_BITS);
  }

  long extra() {
    return words[(int) keys[current] + 1];
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private void load() throws IOException {
    int stored = chunks[partition].size() * CHUNK_WORDS;
    count = (stored + pending[partition].size()) / recordWords;
    words = LongArrays.grow(words, count * recordWords, 0);
    for (int i = 0; i < chunks[partition].size(); i++) {
      file.read(bytes.clear(), (long) chunks[partition].getInt(i) * bytes.capacity());
      bytes.flip().asLongBuffer().get(words, i * CHUNK_WORDS, CHUNK_WORDS);
    }
    pending[partition].getElements(0, words, stored, pending[partition].size());
    keys = LongArrays.grow(keys, count, 0);
    for (int i = 0; i < count; i++) {
      keys[i] = words[i * recordWords] >>> VALUE_BITS << Integer.SIZE | i * recordWords;
    }
    LongArrays.radixSort(keys, 0, count);
  }
}
