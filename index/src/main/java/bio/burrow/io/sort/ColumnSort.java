package bio.burrow.io.sort;

import it.unimi.dsi.fastutil.Arrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.concurrent.ForkJoinPool;

/** Sorts a table of longs in place, by its first column, then its second, and so on. */
public final class ColumnSort {
  /** Quicksort takes about three times the work of the radix sort, but threads can share it. */
  private static final int FEWEST_THREADS = 4;

  private ColumnSort() {}

  public static void sort(long[][] columns, int rows, int threads) {
    if (threads < FEWEST_THREADS) {
      LongArrays.radixSort(columns, 0, rows);
      return;
    }
    try (ForkJoinPool pool = new ForkJoinPool(threads)) {
      pool.submit(
              () ->
                  Arrays.parallelQuickSort(
                      0,
                      rows,
                      (one, other) -> compare(columns, one, other),
                      (one, other) -> swap(columns, one, other)))
          .join();
    }
  }

  private static int compare(long[][] columns, int one, int other) {
    for (long[] column : columns) {
      if (column[one] != column[other]) {
        return Long.compare(column[one], column[other]);
      }
    }
    return 0;
  }

  private static void swap(long[][] columns, int one, int other) {
    for (long[] column : columns) {
      LongArrays.swap(column, one, other);
    }
  }
}
