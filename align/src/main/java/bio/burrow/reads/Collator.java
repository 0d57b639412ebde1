package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.ScratchFile;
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
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Brings the records of a sorted file's templates together. Each record goes to a pile on disk by a
 * hash of its name, and each pile is then grouped in memory, where it takes a 4,096th of the reads.
 * The pairs come out shuffled, so the first ones are a fair sample for the insert size.
 */
final class Collator implements Closeable {
  private static final int PILES = 1 << 12;
  private static final int BLOCK_BYTES = 1 << 13;

  /** A block starts with the offset and the length of the one before it in its pile. */
  private static final int LINK_BYTES = Long.BYTES + Integer.BYTES;

  /** Where a record starts in the loaded pile. Its number in the file stands before it. */
  private record Entry(int start, boolean single) {}

  private final boolean unpairsOrphans;
  private final String name;
  private final Observer observer;
  private final ScratchFile file;
  private final FastByteArrayOutputStream[] openBlocks = new FastByteArrayOutputStream[PILES];
  private final Deque<Entry> ready = new ArrayDeque<>();
  private byte[] loaded = {};
  private int nextPile;
  private long orphans;
  private long copies;

  /** A read whose mate is not in the named file may become a single one. */
  Collator(Path folder, boolean unpairsOrphans, String name, Observer observer) throws IOException {
    this.unpairsOrphans = unpairsOrphans;
    this.name = name;
    this.observer = observer;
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
      gather(load(openBlocks[nextPile++]), record);
    }
    Entry next = ready.poll();
    if (next != null) {
      restore(record, next);
    } else {
      warn();
    }
    return next != null;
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

  private void gather(int length, RawBamRecord record) throws FileException {
    Map<List<String>, List<Entry>> byName = new LinkedHashMap<>();
    for (int at = Long.BYTES; at < length; at += BamLayout.size(loaded, at) + Long.BYTES) {
      Entry entry = new Entry(at, false);
      restore(record, entry);
      byName
          .computeIfAbsent(List.of(record.group(), record.name()), key -> new ArrayList<>())
          .add(entry);
    }
    for (List<Entry> entries : byName.values()) {
      entries.sort(Comparator.comparingLong(this::numberOf));
      queue(entries, record);
    }
  }

  /** Of the records of one name, the primary ones come first, in the order of the file. */
  private void queue(List<Entry> entries, RawBamRecord record) throws FileException {
    Set<String> seen = new HashSet<>();
    Map<Boolean, Entry> mates = new LinkedHashMap<>();
    List<Entry> singles = new ArrayList<>();
    List<Entry> others = new ArrayList<>();
    for (Entry entry : entries) {
      restore(record, entry);
      if (!record.isPrimary()) {
        others.add(entry);
      } else if (!seen.add(record.identity())) {
        copies++;
      } else if (!record.has(SAMFlag.READ_PAIRED)) {
        singles.add(entry);
      } else if (mates.put(record.has(SAMFlag.FIRST_OF_PAIR), entry) != null) {
        throw record.fault(
            "another read of its group has the same name, so its mate cannot be told");
      }
    }
    orphans += mates.size() % 2;
    ready.addAll(singles);
    mates
        .values()
        .forEach(mate -> ready.add(new Entry(mate.start, unpairsOrphans && mates.size() == 1)));
    ready.addAll(others);
  }

  private void warn() {
    if (copies > 0) {
      observer.warn(name + ": " + copies + " primary records stand twice, and each is taken once");
    }
    if (orphans > 0) {
      observer.warn(
          name
              + ": the mates of "
              + orphans
              + " reads are not in the file, so those are "
              + (unpairsOrphans ? "aligned as single reads" : "taken alone"));
    }
  }

  private long numberOf(Entry entry) {
    return ByteBuffer.wrap(loaded).getLong(entry.start - Long.BYTES);
  }

  private void restore(RawBamRecord record, Entry entry) throws FileException {
    record.restore(loaded, entry.start, numberOf(entry), entry.single);
  }
}
