package bio.burrow.repeats.families;

import bio.burrow.repeats.similarity.Match;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;

/**
 * Splits a consensus that joins two elements, which a few of their copies happen to have side by
 * side. At the joint, many copies end and few go through. The cost is linear in the copies.
 */
final class Chimeras {
  private static final int NEAR = 25;
  private static final int FEWEST_ENDS = 6;

  /** Pieces of one copy lie no further apart than this. */
  private static final int LONGEST_GAP = 100;

  private Chimeras() {}

  /** Whether a piece goes on along the consensus from the one before it, as after a deletion. */
  static boolean continues(Match earlier, Match later) {
    return later.start() - earlier.end() < LONGEST_GAP
        && earlier.probe().reverse() == later.probe().reverse()
        && later.from() > earlier.to() - Math.min(earlier.length(), later.length()) / 2;
  }

  /**
   * The columns at which its parts start, and then its length. The copies are in the order of the
   * tract.
   */
  static int[] bounds(int length, List<Match> all) {
    List<Match> copies =
        all.stream().filter(copy -> copy.length() >= FamilyBuilder.SHORTEST).toList();
    int[] ends = new int[length + 1];
    int[] spans = new int[length + 1];
    for (int i = 0; i < copies.size(); i++) {
      Match copy = copies.get(i);
      boolean reverse = copy.probe().reverse();
      ends[reverse ? copy.last() : copy.first()] +=
          i > 0 && continues(copies.get(i - 1), copy) ? 0 : 1;
      ends[reverse ? copy.first() : copy.last()] +=
          i + 1 < copies.size() && continues(copy, copies.get(i + 1)) ? 0 : 1;
      if (copy.last() - copy.first() > 4 * NEAR) {
        spans[copy.first() + 2 * NEAR]++;
        spans[copy.last() - 2 * NEAR]--;
      }
    }
    Arrays.parallelPrefix(spans, Integer::sum);
    IntArrayList bounds = IntArrayList.of(0);
    for (int column = FamilyBuilder.SHORTEST; column <= length - FamilyBuilder.SHORTEST; column++) {
      int own = ends[column];
      IntSummaryStatistics near =
          Arrays.stream(ends, column - NEAR, column + NEAR).summaryStatistics();
      if (own == near.getMax()
          && near.getSum() >= Math.max(FEWEST_ENDS, 2 * spans[column])
          && column - bounds.topInt() >= FamilyBuilder.SHORTEST) {
        bounds.add(column);
      }
    }
    bounds.add(length);
    return bounds.toIntArray();
  }
}
