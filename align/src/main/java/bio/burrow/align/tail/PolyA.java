package bio.burrow.align.tail;

import bio.burrow.align.model.ReadRange;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the runs of A in a read, as segments that score highly where an A earns 1 and any other
 * letter costs 3 (Kadane's algorithm). The cost is linear in the read.
 */
public final class PolyA {
  /** The score from which a run within a read of RNA may be its tail. */
  public static final int LEAST_TAIL = 12;

  private static final int OTHER_LETTER = 3;

  /** A run ends where it has lost this much. */
  private static final int DROP = 8;

  private PolyA() {}

  /**
   * The runs with at least a score, in a read with half as many A in a row, in order along one
   * strand. Those of the reverse strand are the read's runs of T, counted from its end.
   */
  public static List<ReadRange> runs(byte[] letters, boolean reverse, int leastScore) {
    byte wanted = (byte) (reverse ? 'T' : 'A');
    if (!hasInARow(letters, wanted, leastScore / 2)) {
      return List.of();
    }
    List<ReadRange> runs = new ArrayList<>();
    for (int at = 0, from = 0, to = 0, score = 0, best = 0; at <= letters.length; at++) {
      boolean isA =
          at < letters.length && letters[reverse ? letters.length - 1 - at : at] == wanted;
      score += isA ? 1 : -OTHER_LETTER;
      if (score > best) {
        best = score;
        to = at + 1;
      } else if (score <= Math.max(0, best - DROP) || at == letters.length) {
        if (best >= leastScore) {
          runs.add(new ReadRange(from, to));
        }
        from = at + 1;
        score = 0;
        best = 0;
      }
    }
    return runs;
  }

  /** Each window is read from its end, so most letters are never looked at (Horspool 1980). */
  private static boolean hasInARow(byte[] letters, byte wanted, int count) {
    for (int start = 0; start + count <= letters.length; ) {
      int at = start + count;
      while (at > start && letters[at - 1] == wanted) {
        at--;
      }
      if (at == start) {
        return true;
      }
      start = at;
    }
    return false;
  }
}
