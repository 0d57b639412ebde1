package bio.burrow.search.match;

import bio.burrow.search.pattern.SearchPattern;
import java.util.function.IntUnaryOperator;

/**
 * The shortest match of a known distance that ends at a known place, by banded DP from that end
 * leftwards, in O(length * distance). Its gaps lie as far left as they can.
 */
final class EditPath {
  private static final int NEVER = 1 << 29;

  private final SearchPattern pattern;

  /** The code of the jth base from the end. */
  private final IntUnaryOperator codeFromEnd;

  private final int distance;

  /** The cost of the last i letters against the last j bases, for j within the distance of i. */
  private final int[] costs;

  /** It may use so many bases. */
  EditPath(SearchPattern pattern, IntUnaryOperator codeFromEnd, long bases, int distance) {
    this.pattern = pattern;
    this.codeFromEnd = codeFromEnd;
    this.distance = distance;
    costs = new int[Math.multiplyExact(pattern.length() + 1, 2 * distance + 1)];
    for (int i = 0; i <= pattern.length(); i++) {
      for (int j = Math.max(0, i - distance); j <= Math.min(i + distance, bases); j++) {
        costs[indexOf(i, j)] =
            i + j == 0
                ? 0
                : Math.min(
                    NEVER, Math.min(byPair(i, j), Math.min(byInsertion(i, j), byDeletion(i, j))));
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

  private int byPair(int i, int j) {
    if (i == 0 || j == 0) {
      return NEVER;
    }
    int position = pattern.length() - i;
    return cost(i - 1, j - 1)
        + (pattern.accepts(position, codeFromEnd.applyAsInt(j)) ? 0 : change(position));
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

  private int indexOf(int i, int j) {
    return i * (2 * distance + 1) + j - i + distance;
  }
}
