package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.dp.Cigar;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Aligns a stretch of a read to a {@link SplicedTarget} from the start of both, with affine gaps
 * and one more state for an intron (Mott 1997). That state keeps only the best place to enter one,
 * and the length is paid for on leaving. It takes a step and four bytes for each cell.
 */
final class SplicedDp {
  /**
   * A path from the start of both.
   *
   * @param intronCosts the part of the losses that its introns make
   */
  record Path(Cigar cigar, int score, int intronCosts) {}

  private static final int NONE = Integer.MIN_VALUE / 4;

  // A cell has its best state in the low bits, then which gaps go on in it, and then where its
  // intron was entered.
  private static final int PAIRED = 0;
  private static final int DELETED = 1;
  private static final int INSERTED = 2;
  private static final int SKIPPED = 3;
  private static final int STATE = 3;
  private static final int DELETION_GOES_ON = 4;
  private static final int INSERTION_GOES_ON = 8;
  private static final int FLAG_BITS = 4;

  private final SpliceScoring scoring;
  private final int intron;
  private int[] cells = {};
  private int[] scores = {};
  private int[] insertions = {};

  /** Each intron costs so much beside its length and its sites. */
  SplicedDp(SpliceScoring scoring, int intron) {
    this.scoring = scoring;
    this.intron = intron;
  }

  /** To the end of both, or to wherever scores best. */
  Path align(byte[] query, SplicedTarget target, boolean toEnds) {
    int width = target.codes().length + 1;
    cells = IntArrays.grow(cells, (query.length + 1) * width, 0);
    scores = IntArrays.grow(scores, width, 0);
    insertions = IntArrays.grow(insertions, width, 0);
    Arrays.fill(scores, 0, width, NONE);
    Arrays.fill(insertions, 0, width, NONE);
    int[] entries = entries(target.at());
    int[] pairs = new int[SplicedTarget.BARRIER + 1];
    int best = 0;
    int bestCell = 0;
    for (int row = 0; row <= query.length; row++) {
      for (int code = 0; code < pairs.length; code++) {
        pairs[code] =
            row == 0 || code == SplicedTarget.BARRIER
                ? NONE
                : scoring.points(scoring.user.pair(query[row - 1], code));
      }
      fillRow(row, pairs, target, entries);
      for (int column = 0; !toEnds && column < width; column++) {
        if (scores[column] > best && (cells[row * width + column] & STATE) == PAIRED) {
          best = scores[column];
          bestCell = row * width + column;
        }
      }
    }
    return toEnds
        ? trace(query.length, width - 1, target, scores[width - 1])
        : trace(bestCell / width, bestCell % width, target, best);
  }

  /** For each boundary, how many lie a shortest intron or more before it. */
  private static int[] entries(long[] at) {
    int[] entries = new int[at.length];
    for (int column = 0, count = 0; column < at.length; column++) {
      while (Math.abs(at[column] - at[count]) >= Intron.SHORTEST) {
        count++;
      }
      entries[column] = count;
    }
    return entries;
  }

  private void fillRow(int row, int[] pairs, SplicedTarget target, int[] entries) {
    int deletionOpen = scoring.points(scoring.user.deletion().open());
    int deletionExtend = scoring.points(scoring.user.deletion().extend());
    int insertionOpen = scoring.points(scoring.user.insertion().open());
    int insertionExtend = scoring.points(scoring.user.insertion().extend());
    byte[] codes = target.codes();
    int first = row * entries.length;
    int diagonal = scores[0];
    int deletion = NONE;
    int entered = NONE;
    int entry = 0;
    for (int column = 0, tried = 0; column < entries.length; column++) {
      int above = scores[column];
      int flags = insertions[column] > above - insertionOpen ? INSERTION_GOES_ON : 0;
      int insertion =
          Math.max(NONE, Math.max(insertions[column], above - insertionOpen) - insertionExtend);
      int paired = row == 0 ? 0 : NONE;
      if (column > 0) {
        flags |= deletion > scores[column - 1] - deletionOpen ? DELETION_GOES_ON : 0;
        deletion =
            codes[column - 1] == SplicedTarget.BARRIER
                ? NONE
                : Math.max(deletion, scores[column - 1] - deletionOpen) - deletionExtend;
        paired = diagonal + pairs[codes[column - 1]];
      }
      for (; tried < entries[column]; tried++) {
        entry = scores[tried] - target.enter()[tried] > entered ? tried : entry;
        entered = Math.max(entered, scores[tried] - target.enter()[tried]);
      }
      int score = Math.max(Math.max(paired, NONE), Math.max(deletion, insertion));
      int state = score == paired ? PAIRED : score == deletion ? DELETED : INSERTED;
      int skipped = entered - target.leave()[column] - intron;
      if (skipped > score
          && (skipped -= SpliceScoring.ofLength(Math.abs(target.at()[column] - target.at()[entry])))
              > score) {
        score = skipped;
        state = SKIPPED | entry << FLAG_BITS;
      }
      cells[first + column] = state | flags;
      diagonal = above;
      scores[column] = score;
      insertions[column] = insertion;
    }
  }

  private Path trace(int lastRow, int lastColumn, SplicedTarget target, int score) {
    Cigar cigar = new Cigar();
    int width = target.at().length;
    int costs = 0;
    int state = cells[lastRow * width + lastColumn] & STATE;
    for (int row = lastRow, column = lastColumn; row > 0 || column > 0; ) {
      int cell = cells[row * width + column];
      if (state == SKIPPED) {
        int entry = cell >>> FLAG_BITS;
        int length = (int) Math.abs(target.at()[column] - target.at()[entry]);
        cigar.add(Cigar.SKIP, length);
        costs +=
            intron
                + SpliceScoring.ofLength(length)
                + target.enter()[entry]
                + target.leave()[column];
        column = entry;
      } else {
        cigar.add(
            state == PAIRED ? Cigar.MATCH : state == DELETED ? Cigar.DELETION : Cigar.INSERTION, 1);
        row -= state == DELETED ? 0 : 1;
        column -= state == INSERTED ? 0 : 1;
      }
      boolean goesOn = state != SKIPPED && (cell & state << 2) != 0;
      state = goesOn ? state : cells[row * width + column] & STATE;
    }
    cigar.reverse();
    return new Path(cigar, score, costs);
  }
}
