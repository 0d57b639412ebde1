package bio.burrow.index.bits;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.Arrays;

/** Sets of half-open ranges, each as a start and then an end. */
public final class Intervals {
  private Intervals() {}

  /** In order, with those that overlap or touch as one. */
  public static long[] union(LongList ranges) {
    long[] starts = new long[ranges.size() / 2];
    long[] ends = new long[starts.length];
    Arrays.setAll(starts, i -> ranges.getLong(2 * i));
    Arrays.setAll(ends, i -> ranges.getLong(2 * i + 1));
    // Sorted apart, the starts and the ends still give the union.
    Arrays.sort(starts);
    Arrays.sort(ends);
    LongArrayList union = new LongArrayList();
    for (int first = 0, last = 0; last < starts.length; last++) {
      if (last + 1 == starts.length || starts[last + 1] > ends[last]) {
        union.add(starts[first]);
        union.add(ends[last]);
        first = last + 1;
      }
    }
    return union.toLongArray();
  }

  public static long bases(long[] union) {
    return basesBefore(union, Long.MAX_VALUE);
  }

  public static long basesBefore(long[] union, long position) {
    long bases = 0;
    for (int i = 0; i < union.length && union[i] < position; i += 2) {
      bases += Math.min(position, union[i + 1]) - union[i];
    }
    return bases;
  }
}
