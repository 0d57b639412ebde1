package bio.burrow.align.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The windows of a read whose every exact copy in the genome is known. A locus that has not been
 * found must differ from the read in each, so n disjoint windows prove that it has n differences.
 */
public final class ExhaustedWindows {
  /**
   * Each is its end, then its start, along the read as it was sequenced. They are in order when
   * they are counted.
   */
  private long[] windows = new long[16];

  private int size;
  private double[] sums = {};

  private int disjoint;
  private boolean sorted = true;

  public void clear() {
    size = 0;
    disjoint = 0;
  }

  public void add(int start, int end) {
    if (size == windows.length) {
      windows = Arrays.copyOf(windows, 2 * size);
    }
    long window = (long) end << Integer.SIZE | start;
    sorted &= size == 0 || windows[size - 1] <= window;
    windows[size++] = window;
    disjoint = -1;
  }

  void addAll(ExhaustedWindows other) {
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
  public int disjointWithin(int from, int to) {
    int count = 0;
    int free = from;
    for (int i = firstEndingAfter(from); i < size && windows[i] >>> Integer.SIZE <= to; i++) {
      if ((int) windows[i] >= free) {
        count++;
        free = (int) (windows[i] >>> Integer.SIZE);
      }
    }
    return count;
  }

  /**
   * The chance that every window holds a difference, where each base has its own chance of one. It
   * sums over the position of the last difference so far, in time linear in the read.
   */
  double chanceOfAll(int length, IntToDoubleFunction chanceAt) {
    int next = firstEndingAfter(0);
    // Entry i is the odds of all patterns whose last difference lies before base i - 1.
    sums = DoubleArrays.grow(sums, length + 2, 0);
    sums[1] = 1;
    double clean = 1;
    int earliest = 0;
    for (int at = 0; at < length; at++) {
      double chance = chanceAt.applyAsDouble(at);
      sums[at + 2] = sums[at + 1] + (sums[at + 1] - sums[earliest]) * (chance / (1 - chance));
      clean *= 1 - chance;
      for (; next < size && windows[next] >>> Integer.SIZE <= at + 1; next++) {
        earliest = Math.max(earliest, (int) windows[next] + 1);
      }
    }
    return clean * (sums[length + 1] - sums[earliest]);
  }

  private int firstEndingAfter(int from) {
    if (!sorted) {
      Arrays.sort(windows, 0, size);
      sorted = true;
    }
    // No window starts at -1, so the search says where one would go.
    return from == 0
        ? 0
        : ~Arrays.binarySearch(windows, 0, size, ((long) from << Integer.SIZE) - 1);
  }
}
