package bio.burrow.repeats.tandem;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Aligns text to endless copies of a motif, outwards from a point, with the scores of Tandem
 * Repeats Finder (Benson 1999). The band of the DP follows the best cell of each row, and it stops
 * once the score has dropped far below its peak. The cost is 15 cells and 4 bytes a base, for any
 * period.
 */
final class MotifAligner {
  static final int MATCH = 2;
  static final int ERROR = 7;

  private static final int DROP = 60;
  private static final int BAND = 15;
  private static final int CENTRE = BAND / 2;

  /** Cells on each side of the band, which keep it from being left. */
  private static final int MARGIN = 2;

  private static final int UNREACHED = Integer.MIN_VALUE / 2;

  // A row's moves: two bits for how each cell was reached, and on top its band's shift plus 1.
  private static final int PAIRED = 0;
  private static final int INSERTED = 1;
  private static final int DELETED = 2;
  private static final int SHIFT_BITS = 2 * BAND;

  private final byte[] text;
  private final int error;
  private final IntArrayList moves = new IntArrayList();
  private int[] above = new int[BAND + 2 * MARGIN];
  private int[] row = new int[BAND + 2 * MARGIN];

  /** The motif in the direction of travel, and enough of it again to fill a band. */
  private byte[] ring = {};

  /** An error costs so much in the search. */
  MotifAligner(byte[] text, int error) {
    this.error = error;
    this.text = text;
  }

  /**
   * Extends from an edge, which lies before the motif's first column, towards a limit on either
   * side. Adds the alignment to the votes, and returns the edge that it reached.
   */
  int extend(int edge, int limit, Votes votes) {
    int step = limit < edge ? -1 : 1;
    int period = votes.motif().length;
    start(votes.motif(), step);
    int first = step > 0 ? edge : edge - 1;
    int best = 0;
    int bestRows = 0;
    int bestCell = CENTRE;
    int bestColumns = 0;
    int top = CENTRE;
    int centreColumns = 0;
    for (int rows = 1; rows <= Math.abs(limit - edge) && row[MARGIN + top] > best - DROP; rows++) {
      int shift = Integer.signum(top - CENTRE);
      centreColumns += 1 + shift;
      top =
          fillRow(
              text[first + step * (rows - 1)],
              Math.floorMod(centreColumns - CENTRE - 1, period),
              shift);
      if (row[MARGIN + top] > best) {
        best = row[MARGIN + top];
        bestRows = rows;
        bestCell = top;
        bestColumns = centreColumns + top - CENTRE;
      }
    }
    traceBack(first, step, bestRows, bestCell, bestColumns, votes);
    return edge + step * bestRows;
  }

  private void start(byte[] motif, int step) {
    ring = ByteArrays.grow(ring, motif.length + BAND, 0);
    for (int i = 0; i < motif.length + BAND; i++) {
      ring[i] = motif[Math.floorMod(step > 0 ? i : -1 - i, motif.length)];
    }
    Arrays.fill(above, UNREACHED);
    Arrays.fill(row, UNREACHED);
    for (int cell = CENTRE; cell < BAND; cell++) {
      row[MARGIN + cell] = (CENTRE - cell) * error;
    }
    moves.clear();
  }

  /** Returns the best cell, the nearest to the centre among equals. */
  private int fillRow(int code, int firstColumn, int shift) {
    int[] previous = row;
    row = above;
    above = previous;
    int rowMoves = shift + 1 << SHIFT_BITS;
    int score = UNREACHED;
    int top = CENTRE;
    int topScore = UNREACHED;
    for (int cell = 0; cell < BAND; cell++) {
      int paired =
          previous[MARGIN + cell + shift] + (ring[firstColumn + cell] == code ? MATCH : -error);
      int inserted = previous[MARGIN + cell + shift + 1] - error;
      score = Math.max(paired, Math.max(inserted, score - error));
      rowMoves |= (score == paired ? PAIRED : score == inserted ? INSERTED : DELETED) << 2 * cell;
      row[MARGIN + cell] = score;
      if (score > topScore
          || (score == topScore && Math.abs(cell - CENTRE) < Math.abs(top - CENTRE))) {
        top = cell;
        topScore = score;
      }
    }
    moves.add(rowMoves);
    return top;
  }

  private void traceBack(
      int first, int step, int endRows, int endCell, int endColumns, Votes votes) {
    int period = votes.motif().length;
    int rows = endRows;
    int cell = endCell;
    for (int columns = endColumns; rows > 0 || columns > 0; ) {
      int rowMoves = rows > 0 ? moves.getInt(rows - 1) : DELETED << 2 * cell;
      int move = rowMoves >>> 2 * cell & 3;
      int column = Math.floorMod(step > 0 ? columns - 1 : -columns, period);
      if (move == DELETED) {
        votes.addDeletion(column);
        cell--;
        columns--;
        continue;
      }
      int code = text[first + step * --rows];
      cell += (rowMoves >>> SHIFT_BITS) - 1;
      if (move == PAIRED) {
        votes.addBase(column, code);
        columns--;
      } else {
        votes.addInsertion(Math.floorMod(step * columns, period), code);
        cell++;
      }
    }
  }
}
