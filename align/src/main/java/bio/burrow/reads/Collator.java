package bio.burrow.reads;

import bio.burrow.index.work.FileException;
import bio.burrow.index.work.ScratchFile;
import htsjdk.samtools.SAMFlag;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Brings the mates of a sorted file together. Each read goes to a pile on disk by a hash of its
 * name, and each pile is then paired in memory, where it takes a 4,096th of the reads. The pairs
 * come out shuffled, so the first ones are a fair sample for the insert size.
 */
final class Collator implements Closeable {
  private static final int PILES = 1 << 12;
  private static final int BLOCK_BYTES = 1 << 13;

  /** A block starts with the offset and the length of the one before it in its pile. */
  private static final int LINK_BYTES = Long.BYTES + Integer.BYTES;

  /** Where a record starts in the loaded pile. Its number in the file stands before it. */
  private record Entry(int start, boolean single) {}

  private final ScratchFile file;
  private final FastByteArrayOutputStream[] openBlocks = new FastByteArrayOutputStream[PILES];
  private final Deque<Entry> ready = new ArrayDeque<>();
  private byte[] loaded = {};
  private int nextPile;
  private long orphans;

  Collator(Path folder) throws IOException {
    file = new ScratchFile(folder);
    for (int pile = 0; pile < PILES; pile++) {
      openBlocks[pile] = new FastByteArrayOutputStream();
      link(openBlocks[pile], 0, 0);
    }
  }

  void add(RawBamRecord record) throws IOException {
    FastByteArrayOutputStream block =
        openBlocks[HashCommon.murmurHash3(record.name().hashCode()) & PILES - 1];
    new DataOutputStream(block).writeLong(record.number());
    record.writeTo(block);
    if (block.length >= BLOCK_BYTES) {
      link(block, file.append(ByteBuffer.wrap(block.array, 0, block.length)), block.length);
    }
  }

  /** Once all have been added: moves a record to the next read, or returns false after the last. */
  boolean advance(RawBamRecord record) throws IOException {
    while (ready.isEmpty() && nextPile < PILES) {
      pair(load(openBlocks[nextPile++]), record);
    }
    Entry next = ready.poll();
    if (next != null) {
      restore(record, next);
    }
    return next != null;
  }

  /** The reads whose mate was not in the file. */
  long orphans() {
    return orphans;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private static void link(FastByteArrayOutputStream block, long offset, int length)
      throws IOException {
    block.reset();
    block.write(ByteBuffer.allocate(LINK_BYTES).putLong(offset).putInt(length).array());
  }

  /** Returns the length of the pile. */
  private int load(FastByteArrayOutputStream last) throws IOException {
    int length = 0;
    for (ByteBuffer block = ByteBuffer.wrap(last.array, 0, last.length);
        block.hasRemaining();
        block.flip()) {
      long offset = block.getLong();
      int bytes = block.getInt();
      int count = block.remaining();
      loaded = ByteArrays.grow(loaded, Math.addExact(length, count), length);
      block.get(loaded, length, count);
      length += count;
      block = ByteBuffer.allocate(bytes);
      file.read(block, offset);
    }
    return length;
  }

  private void pair(int length, RawBamRecord record) throws FileException {
    Map<List<Object>, Integer> waiting = new LinkedHashMap<>();
    for (int at = Long.BYTES; at < length; at += BamLayout.size(loaded, at) + Long.BYTES) {
      restore(record, new Entry(at, false));
      boolean first = record.has(SAMFlag.FIRST_OF_PAIR);
      Integer mate = waiting.remove(List.of(record.group(), record.name(), !first));
      if (mate != null) {
        ready.add(new Entry(mate, false));
        ready.add(new Entry(at, false));
      } else if (waiting.put(List.of(record.group(), record.name(), first), at) != null) {
        throw record.fault(
            "another read of its group has the same name, so its mate cannot be told");
      }
    }
    waiting.values().forEach(start -> ready.add(new Entry(start, true)));
    orphans += waiting.size();
  }

  private void restore(RawBamRecord record, Entry entry) throws FileException {
    record.restore(
        loaded,
        entry.start,
        ByteBuffer.wrap(loaded).getLong(entry.start - Long.BYTES),
        entry.single);
  }
}
