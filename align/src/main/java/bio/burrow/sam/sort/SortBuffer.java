package bio.burrow.sam.sort;

import bio.burrow.reads.BamLayout;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.List;

/** The records of one run in memory. Its pages are taken as needed, and used again for each run. */
final class SortBuffer {
  private static final int LARGEST_PAGE = 1 << 22;

  /** A key and an address, in lists that have room to grow. */
  private static final int BYTES_PER_ENTRY = 24;

  private final long capacity;
  private final int pageBytes;
  private final List<byte[]> pages = new ArrayList<>();
  private final LongArrayList keys = new LongArrayList();

  /** Each is a page and an offset in it. They ascend, which makes the sort stable. */
  private final LongArrayList addresses = new LongArrayList();

  private int page = -1;
  private int free;
  private long used;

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
    int offset = pages.get(page).length - free;
    System.arraycopy(bytes, start, pages.get(page), offset, size);
    free -= size;
    used += BYTES_PER_ENTRY;
    keys.add(SortedRun.keyOf(bytes, start));
    addresses.add((long) page << Integer.SIZE | offset);
  }

  SortedRun sorted() {
    LongArrays.radixSort(keys.elements(), addresses.elements(), 0, keys.size());
    return new SortedRun() {
      private int index = -1;

      @Override
      public boolean advance() {
        return ++index < addresses.size();
      }

      @Override
      public byte[] bytes() {
        return pages.get((int) (addresses.getLong(index) >>> Integer.SIZE));
      }

      @Override
      public int start() {
        return (int) addresses.getLong(index);
      }
    };
  }

  void clear() {
    pages.removeIf(bytes -> bytes.length > pageBytes);
    keys.clear();
    addresses.clear();
    page = -1;
    free = 0;
    used = 0;
  }

  private void turnPage(int size) {
    page++;
    if (page == pages.size() || size > pageBytes) {
      pages.add(page, new byte[Math.max(size, pageBytes)]);
    }
    free = pages.get(page).length;
    used += free;
  }
}
