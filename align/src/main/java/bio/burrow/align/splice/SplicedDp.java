package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Aligns a stretch of a read to a {@link SplicedTarget} from the start of both, with affine gaps
 * and one more state for an intron (Mott 1997). That state keeps only the best place to enter one,
 * and the length is paid for on leaving. A known intron is a step of its own. It takes a step and
 * four bytes for each cell.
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
  private static final int LONG_INSERTED = 3;
  private static final int SKIPPED = 4;
  private static final int STATE = 7;
  private static final int DELETION_GOES_ON = 8;
  private static final int INSERTION_GOES_ON = 16;
  private static final int LONG_INSERTION_GOES_ON = 32;
  private static final int FLAG_BITS = 6;

  private final SpliceScoring scoring;

  private int[] cells = {};
  private int[] scores = {};
  private int[] insertions = {};
  private int[] longInsertions = {};

  SplicedDp(SpliceScoring scoring) {
    this.scoring = scoring;
  }

  /** To the end of both, or to wherever scores best. */
  Path align(byte[] query, SplicedTarget target, boolean toEnds) {
    int width = target.codes().length + 1;
    cells = IntArrays.grow(cells, (query.length + 1) * width, 0);
    scores = IntArrays.grow(scores, width, 0);
    insertions = IntArrays.grow(insertions, width, 0);
    Arrays.fill(scores, 0, width, NONE);
    Arrays.fill(insertions, 0, width, NONE);
    longInsertions = IntArrays.grow(longInsertions, width, 0);
    Arrays.fill(longInsertions, 0, width, NONE);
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
    int first = row * entries.length;
    pairOrInsert(row, pairs, target.codes());
    int open = scoring.points(scoring.user.deletion().open());
    int extend = scoring.points(scoring.user.deletion().extend());
    List<SplicedTarget.Skip> known = target.known();
    int next = 0;
    int nextEnd = known.isEmpty() ? -1 : known.getFirst().to();
    int deletion = NONE;
    int entered = NONE;
    int entry = 0;
    for (int column = 1, tried = 0; column < entries.length; column++) {
      int flags = cells[first + column] & ~STATE;
      int state = cells[first + column] & STATE;
      int score = scores[column];
      flags |= deletion > scores[column - 1] - open ? DELETION_GOES_ON : 0;
      deletion =
          target.codes()[column - 1] == SplicedTarget.BARRIER
              ? NONE
              : Math.max(deletion, scores[column - 1] - open) - extend;
      state = deletion > score - Math.min(state, 1) ? DELETED : state;
      score = Math.max(score, deletion);
      for (; tried < entries[column]; tried++) {
        entry = scores[tried] - target.enter()[tried] > entered ? tried : entry;
        entered = Math.max(entered, scores[tried] - target.enter()[tried]);
      }
      int skipped = entered - target.leave()[column] - target.surcharge();
      if (skipped > score
          && (skipped -= SpliceScoring.ofLength(Math.abs(target.at()[column] - target.at()[entry])))
              > score) {
        score = skipped;
        state = SKIPPED | entry << FLAG_BITS;
      }
      for (; column == nextEnd; nextEnd = ++next < known.size() ? known.get(next).to() : -1) {
        SplicedTarget.Skip skip = known.get(next);
        state =
            scores[skip.from()] - skip.cost() > score ? SKIPPED | skip.from() << FLAG_BITS : state;
        score = Math.max(score, scores[skip.from()] - skip.cost());
      }
      cells[first + column] = state | flags;
      scores[column] = score;
    }
  }

  /** Gives each cell of a row the best step from the row above. */
  private void pairOrInsert(int row, int[] pairs, byte[] codes) {
    Scoring.Gap gap = scoring.user.insertion();
    int open = scoring.points(gap.open());
    int extend = scoring.points(gap.extend());
    int longOpen = scoring.points(gap.longOpen());
    int longExtend = scoring.points(gap.longExtend());
    int first = row * (codes.length + 1);
    for (int column = 0, paired = row == 0 ? 0 : NONE; column <= codes.length; column++) {
      int above = scores[column];
      int flags =
          (insertions[column] > above - open ? INSERTION_GOES_ON : 0)
              | (longInsertions[column] > above - longOpen ? LONG_INSERTION_GOES_ON : 0);
      int insertion = Math.max(NONE, Math.max(insertions[column], above - open) - extend);
      int longer = Math.max(NONE, Math.max(longInsertions[column], above - longOpen) - longExtend);
      int score = Math.max(paired, Math.max(insertion, longer));
      cells[first + column] =
          flags | (score == paired ? PAIRED : score == insertion ? INSERTED : LONG_INSERTED);
      scores[column] = score;
      insertions[column] = insertion;
      longInsertions[column] = longer;
      paired = column < codes.length ? above + pairs[codes[column]] : NONE;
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
        costs += target.costOf(entry, column);
        column = entry;
      } else {
        cigar.add(
            state == PAIRED ? Cigar.MATCH : state == DELETED ? Cigar.DELETION : Cigar.INSERTION, 1);
        row -= state == DELETED ? 0 : 1;
        column -= state >= INSERTED ? 0 : 1;
      }
      boolean goesOn = state != SKIPPED && state != PAIRED && (cell & 4 << state) != 0;
      state = goesOn ? state : cells[row * width + column] & STATE;
    }
    cigar.reverse();
    return new Path(cigar, score, costs);
  }
}
