package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * Extends a seed both ways with affine gaps (Gotoh 1982), for as long as the score stays near its
 * best (Zhang and others 1998). Each row keeps only the cells near its own best, so a base costs
 * about 20 cells however long the copy is. One serves one thread.
 */
public final class DropAligner {

  private static final int DROP = 240;

  /** An extension that has earned little is given up sooner, since nearly all such are chance. */
  private static final int FIRST_DROP = 130;

  private static final int NEVER = Integer.MIN_VALUE / 2;
  private static final int FIRST_GAP = Scores.GAP_OPEN + Scores.GAP_BASE;

  // Beside the kind of column that a cell ends in: whether each kind of gap there goes on from an
  // earlier cell.
  private static final int KIND = 3;
  private static final int INSERTION_GOES_ON = 4;
  private static final int DELETION_GOES_ON = 8;

  private final int rowDrop;
  private final int reach;
  private final ByteArrayList path = new ByteArrayList();

  /** For each row, where its moves would start if it had a column 0. */
  private final IntArrayList rowOrigins = new IntArrayList();

  private int[] scores = {};
  private int[] insertions = {};
  private byte[] moves = {};
  private int used;

  // The live columns of the last row, with the end included, and its best one.
  private int low;
  private int high;
  private int top;

  /** It crosses gaps of about 11 bases. */
  public DropAligner() {
    this(90, 11);
  }

  private DropAligner(int rowDrop, int reach) {
    this.rowDrop = rowDrop;
    this.reach = reach;
  }

  /** It crosses gaps of about 20, which old copies need, and takes half as long again. */
  public static DropAligner wide() {
    return new DropAligner(130, 20);
  }

  /** The alignment through the point before these two bases, or null if it has no pair. */
  public @Nullable Match align(Probe probe, int offset, Tract tract, int position) {
    path.clear();
    extend(probe.backwards(), probe.codes().length - offset, tract, position - 1, -1);
    int start = position;
    int from = offset;
    for (int column = 0; column < path.size(); column++) {
      start -= path.getByte(column) == Match.DELETED ? 0 : 1;
      from -= path.getByte(column) == Match.INSERTED ? 0 : 1;
    }
    int left = path.size();
    extend(probe.codes(), offset, tract, position, 1);
    ByteArrays.reverse(path.elements(), left, path.size());
    boolean sound =
        !path.isEmpty() && path.getByte(0) == Match.PAIR && path.topByte() == Match.PAIR;
    return sound ? Match.of(probe, tract, start, from, path.toByteArray()) : null;
  }

  /** Adds the columns to the path, from the far end back. */
  private void extend(byte[] query, int offset, Tract tract, int position, int step) {
    scores = IntArrays.grow(scores, query.length + 2, 0);
    insertions = IntArrays.grow(insertions, query.length + 2, 0);
    rowOrigins.size(1);
    used = 0;
    low = 0;
    high = Math.min(query.length - offset, (rowDrop - Scores.GAP_OPEN) / Scores.GAP_BASE);
    for (int column = 0; column <= high; column++) {
      scores[column] = column == 0 ? 0 : -Scores.GAP_OPEN - column * Scores.GAP_BASE;
      insertions[column] = NEVER;
    }
    int best = 0;
    int bestRow = 0;
    int bestColumn = 0;
    for (int row = 1, at = position, masked = 0, base;
        (base = tract.code(at)) != Bases.OTHER && masked < Tract.MOST_MASKED;
        row++, at += step) {
      masked = tract.isMasked(at) ? masked + 1 : 0;
      int rowBest = fillRow(query, offset, Scores.PAIRS[base], tract.bias(at));
      if (rowBest > best) {
        best = rowBest;
        bestRow = row;
        bestColumn = top;
      } else if (rowBest < best - Math.min(DROP, FIRST_DROP + best / 2)) {
        break;
      }
    }
    traceBack(bestRow, bestColumn);
  }

  /** Returns the row's best score. */
  private int fillRow(byte[] query, int offset, int[] pairs, int bias) {
    int last = Math.min(query.length - offset, high + 2);
    for (int column = high + 1; column <= last; column++) {
      scores[column] = NEVER;
      insertions[column] = NEVER;
    }
    moves = ByteArrays.grow(moves, used + last - low + 1);
    int origin = used - low;
    int[] row = scores;
    int[] gaps = insertions;
    byte[] steps = moves;
    int paired = NEVER;
    int deletion = NEVER;
    int deletionMove = 0;
    int ranked = NEVER;
    for (int column = low; column <= last; column++) {
      int above = row[column];
      int longer = gaps[column] - Scores.GAP_BASE;
      int insertion = Math.max(longer, above - FIRST_GAP);
      int undeleted = Math.max(paired, insertion);
      int score = Math.max(undeleted, deletion);
      int deletes = undeleted - deletion >>> 31;
      int inserts = paired - insertion >>> 31 & ~deletes;
      steps[origin + column] =
          (byte)
              (deletes * Match.DELETED
                  | inserts
                  | (above - FIRST_GAP - longer >>> 31) * INSERTION_GOES_ON
                  | deletionMove);
      row[column] = score;
      gaps[column] = insertion;
      ranked = Math.max(ranked, score);
      deletionMove = (undeleted - Scores.GAP_OPEN - deletion >>> 31) * DELETION_GOES_ON;
      deletion = Math.max(deletion, undeleted - Scores.GAP_OPEN) - Scores.GAP_BASE;
      paired = above + bias + pairs[query[Math.min(offset + column, query.length - 1)]];
    }
    rowOrigins.add(origin);
    used += last - low + 1;
    prune(last, ranked);
    return ranked;
  }

  private void prune(int last, int rowBest) {
    top = low;
    while (scores[top] < rowBest) {
      top++;
    }
    low = Math.max(low, top - reach);
    high = Math.min(last, top + reach);
    while (scores[low] < rowBest - rowDrop) {
      low++;
    }
    while (scores[high] < rowBest - rowDrop) {
      high--;
    }
  }

  private void traceBack(int endRow, int endColumn) {
    int row = endRow;
    int column = endColumn;
    for (int gap = Match.PAIR; row > 0 || column > 0; ) {
      int move = row == 0 ? Match.DELETED : moves[rowOrigins.getInt(row) + column];
      int kind = gap == Match.PAIR ? move & KIND : gap;
      path.add((byte) kind);
      gap =
          (move & (kind == Match.INSERTED ? INSERTION_GOES_ON : DELETION_GOES_ON)) == 0
              ? Match.PAIR
              : kind;
      row -= kind == Match.DELETED ? 0 : 1;
      column -= kind == Match.INSERTED ? 0 : 1;
    }
  }
}
