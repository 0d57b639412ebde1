package bio.burrow.search.match;

import bio.burrow.search.pattern.SearchPattern;
import java.util.Arrays;

/**
 * The shortest match of a known distance that ends at a known locus, by banded DP from that end
 * leftwards, in O(length * distance). Its gaps lie as far left as they can.
 */
final class EditPath {
  private static final int NEVER = 1 << 29;

  private final SearchPattern pattern;

  private final int distance;

  /** The cost of the last i letters against the last j bases, for j within the distance of i. */
  private final int[] costs;

  /** The match ends with the last of the codes. */
  EditPath(SearchPattern pattern, byte[] codes, int distance) {
    this.pattern = pattern;
    this.distance = distance;
    int length = pattern.length();
    costs = new int[Math.multiplyExact(length + 1, 2 * distance + 2) + 1];
    Arrays.fill(costs, NEVER);
    for (int j = 0; j <= Math.min(distance, codes.length); j++) {
      costs[indexOf(0, j)] = j;
    }
    for (int i = 1; i <= length; i++) {
      int wrong = ~pattern.set(length - i);
      int change = change(length - i);
      int deletion = pattern.opensBefore(length - i) ? 1 : NEVER;
      int cost = NEVER;
      for (int j = Math.max(0, i - distance),
              last = Math.min(i + distance, codes.length),
              at = indexOf(i, j),
              above = indexOf(i - 1, j);
          j <= last;
          j++) {
        int paired =
            j == 0 ? NEVER : costs[above - 1] + (-(wrong >> codes[codes.length - j] & 1) & change);
        cost =
            Math.min(Math.min(NEVER, cost + deletion), Math.min(paired, costs[above++] + change));
        costs[at++] = cost;
      }
    }
  }

  /** The bases of the match. */
  int span() {
    int bases = pattern.length() - distance;
    while (cost(pattern.length(), bases) > distance) {
      bases++;
    }
    return bases;
  }

  /**
   * A letter for each column, from the left, of the match with so many bases: M, I for a letter
   * with no base, or D.
   */
  StringBuilder columns(int bases) {
    StringBuilder columns = new StringBuilder();
    for (int i = pattern.length(), j = bases; i + j > 0; ) {
      char column =
          cost(i, j) == byInsertion(i, j) ? 'I' : cost(i, j) == byDeletion(i, j) ? 'D' : 'M';
      columns.append(column);
      i -= column == 'D' ? 0 : 1;
      j -= column == 'I' ? 0 : 1;
    }
    return columns;
  }

  private int byInsertion(int i, int j) {
    return i == 0 ? NEVER : cost(i - 1, j) + change(pattern.length() - i);
  }

  private int byDeletion(int i, int j) {
    return pattern.opensBefore(pattern.length() - i) ? cost(i, j - 1) + 1 : NEVER;
  }

  private int change(int position) {
    return pattern.isExact(position) ? NEVER : 1;
  }

  private int cost(int i, int j) {
    return j < 0 || Math.abs(i - j) > distance ? NEVER : costs[indexOf(i, j)];
  }

  /** A spare cell after each row stands for what lies outside the band. */
  private int indexOf(int i, int j) {
    return i * (2 * distance + 2) + j - i + distance;
  }
}
