package bio.burrow.align.longread;

import java.util.ArrayList;
import java.util.List;

/**
 * All maximal-scoring segments of a row of scores (Ruzzo and Tompa 1999): the best one, and then
 * the same on either side of it. The cost is linear.
 */
final class MaximalSegments {
  /** The steps {@code [from, to)}. */
  record Segment(int from, int to) {}

  private MaximalSegments() {}

  /**
   * Those that score at least {@code least}, in order.
   *
   * @param sums the total before each step, and after the last
   * @param sign -1 for the segments that lose most
   */
  static List<Segment> of(int[] sums, int sign, int least) {
    int[] starts = new int[sums.length];
    int[] ends = new int[sums.length];
    // For each segment, the nearest one before it that starts lower.
    int[] lower = new int[sums.length];
    int count = 0;
    for (int step = 0; step + 1 < sums.length; step++) {
      int top = sign * sums[step + 1];
      int start = step;
      boolean isOpen = top > sign * sums[step];
      while (isOpen) {
        int before = count - 1;
        while (before >= 0 && sign * sums[starts[before]] >= sign * sums[start]) {
          before = lower[before];
        }
        isOpen = before >= 0 && sign * sums[ends[before]] < top;
        if (isOpen) {
          start = starts[before];
          count = before;
        } else {
          starts[count] = start;
          ends[count] = step + 1;
          lower[count++] = before;
        }
      }
    }
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (sign * (sums[ends[i]] - sums[starts[i]]) >= least) {
        segments.add(new Segment(starts[i], ends[i]));
      }
    }
    return segments;
  }
}
