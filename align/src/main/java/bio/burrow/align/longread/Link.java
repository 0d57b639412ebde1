package bio.burrow.align.longread;

import bio.burrow.dp.GlobalAligner;
import java.util.List;

/**
 * What lies between two matches that a path must pass, and the diagonals that it may need there.
 * Those count from the first match's.
 */
record Link(Match before, Match after, int low, int high, boolean isInArray) {
  static Link straight(Match before, Match after) {
    int shift = (int) (after.diagonal() - before.diagonal());
    return new Link(before, after, Math.min(0, shift), Math.max(0, shift), false);
  }

  /** From the first to the last of some matches, with room for the way through the others. */
  static Link over(Match before, List<Match> passed, Match after, boolean isInArray) {
    Link link = straight(before, after);
    int low = link.low;
    int high = link.high;
    for (Match match : passed) {
      low = Math.min(low, (int) (match.diagonal() - before.diagonal()));
      high = Math.max(high, (int) (match.diagonal() - before.diagonal()));
    }
    return new Link(before, after, low, high, isInArray);
  }

  int queryBases() {
    return after.offset() - before.queryEnd();
  }

  int targetBases() {
    return (int) (after.position() - before.end());
  }

  /** The most bases that can be paired. */
  int pairs() {
    return Math.min(queryBases(), targetBases());
  }

  int shift() {
    return targetBases() - queryBases();
  }

  /** The cells of a band with so many diagonals to spare on either side. */
  long cells(int reach) {
    return GlobalAligner.cells(queryBases(), targetBases(), low - reach, high + reach);
  }
}
