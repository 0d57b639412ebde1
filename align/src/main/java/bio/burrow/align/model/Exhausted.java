package bio.burrow.align.model;

import java.util.Arrays;

/**
 * The windows of a read whose every exact copy in the genome is known. A place that has not been
 * found must differ from the read in each, so n disjoint windows prove that it has n differences.
 */
final class Exhausted {
  /**
   * Each is its end, then its start, along the read as it was sequenced. They are in order when
   * they are counted.
   */
  private long[] windows = new long[16];

  private int size;

  private int disjoint;
  private boolean sorted = true;

  void clear() {
    size = 0;
    disjoint = 0;
  }

  void add(int start, int end) {
    if (size == windows.length) {
      windows = Arrays.copyOf(windows, 2 * size);
    }
    long window = (long) end << Integer.SIZE | start;
    sorted &= size == 0 || windows[size - 1] <= window;
    windows[size++] = window;
    disjoint = -1;
  }

  void addAll(Exhausted other) {
    for (int i = 0; i < other.size; i++) {
      add((int) other.windows[i], (int) (other.windows[i] >>> Integer.SIZE));
    }
  }

  /** The most disjoint windows in the whole read. */
  int disjoint() {
    if (disjoint < 0) {
      disjoint = disjointWithin(0, Integer.MAX_VALUE);
    }
    return disjoint;
  }

  /** The most disjoint windows inside a range: each time, take the one that ends first. */
  int disjointWithin(int from, int to) {
    if (!sorted) {
      Arrays.sort(windows, 0, size);
      sorted = true;
    }
    int count = 0;
    int free = from;
    // No window starts at -1, so the search says where one would go.
    for (int i =
            from == 0
                ? 0
                : ~Arrays.binarySearch(windows, 0, size, ((long) from << Integer.SIZE) - 1);
        i < size && windows[i] >>> Integer.SIZE <= to;
        i++) {
      if ((int) windows[i] >= free) {
        count++;
        free = (int) (windows[i] >>> Integer.SIZE);
      }
    }
    return count;
  }
}
