package bio.burrow.sam.sort;

import bio.burrow.io.sort.ColumnSort;
import bio.burrow.reads.BamLayout;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The records of one run in memory. Its pages are taken as needed, and used again for each run.
 * They lie off the heap, where the collector would copy them and hold twice as much.
 */
final class SortBuffer implements AutoCloseable {
  private static final ValueLayout.OfInt SIZE =
      ValueLayout.JAVA_INT_UNALIGNED.withOrder(ByteOrder.LITTLE_ENDIAN);
  private static final int LARGEST_PAGE = 1 << 22;

  /** The merge holds two blocks of each run, so they are a small share of the memory. */
  private static final int BLOCKS_IN_A_RUN = 1 << 12;

  private static final int SMALLEST_BLOCK = 1 << 15;
  private static final int LARGEST_BLOCK = 1 << 18;

  /**
   * A key and an address, in lists that have room to grow and leave their earlier arrays behind.
   */
  private static final int BYTES_PER_ENTRY = 56;

  private final long capacity;
  private final int pageBytes;
  private final List<MemorySegment> pages = new ArrayList<>();
  private final Arena arena = Arena.ofShared();
  private final LongArrayList keys = new LongArrayList();

  /** Each is a page and an offset in it. They ascend, which makes the sort stable. */
  private final LongArrayList addresses = new LongArrayList();

  private int page = -1;
  private int free;
  private long used;
  private long recordBytes;
  private int recordsInABlock;

  SortBuffer(long capacity) {
    this.capacity = capacity;
    this.pageBytes = (int) Math.min(LARGEST_PAGE, capacity / 16);
  }

  boolean isFull() {
    return used >= capacity || keys.size() == Integer.MAX_VALUE / 2;
  }

  void add(byte[] bytes, int start) {
    int size = BamLayout.size(bytes, start);
    if (size > free) {
      turnPage(size);
    }
    int offset = (int) pages.get(page).byteSize() - free;
    MemorySegment.copy(bytes, start, pages.get(page), ValueLayout.JAVA_BYTE, offset, size);
    free -= size;
    recordBytes += size;
    used += BYTES_PER_ENTRY;
    keys.add(SortedRun.keyOf(bytes, start));
    addresses.add((long) page << Integer.SIZE | offset);
  }

  /** Sorts the records, and returns how many blocks they make. */
  int sort(int threads) {
    ColumnSort.sort(new long[][] {keys.elements(), addresses.elements()}, keys.size(), threads);
    long blockBytes = Math.clamp(capacity / BLOCKS_IN_A_RUN, SMALLEST_BLOCK, LARGEST_BLOCK);
    recordsInABlock = (int) Math.max(1, blockBytes * keys.size() / Math.max(1, recordBytes));
    return Math.ceilDiv(keys.size(), recordsInABlock);
  }

  /** Some sorted records end to end. Any number of threads may ask at once. */
  byte[] block(int number) {
    int from = number * recordsInABlock;
    int to = Math.min(keys.size(), from + recordsInABlock);
    int length = 0;
    for (int i = from; i < to; i++) {
      length += sizeOf(i);
    }
    byte[] block = new byte[length];
    for (int i = from, at = 0; i < to; at += sizeOf(i++)) {
      MemorySegment.copy(
          pageOf(i), ValueLayout.JAVA_BYTE, (int) addresses.getLong(i), block, at, sizeOf(i));
    }
    return block;
  }

  @Override
  public void close() {
    arena.close();
  }

  private int sizeOf(int record) {
    return Integer.BYTES + pageOf(record).get(SIZE, (int) addresses.getLong(record));
  }

  private MemorySegment pageOf(int record) {
    return pages.get((int) (addresses.getLong(record) >>> Integer.SIZE));
  }

  void clear() {
    pages.removeIf(bytes -> !bytes.isNative());
    keys.clear();
    addresses.clear();
    page = -1;
    free = 0;
    used = 0;
    recordBytes = 0;
  }

  private void turnPage(int size) {
    page++;
    if (page == pages.size() || size > pageBytes) {
      pages.add(
          page,
          size > pageBytes ? MemorySegment.ofArray(new byte[size]) : arena.allocate(pageBytes));
    }
    free = (int) pages.get(page).byteSize();
    used += free;
  }
}
