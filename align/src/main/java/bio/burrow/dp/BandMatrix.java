package bio.burrow.dp;

import it.unimi.dsi.fastutil.shorts.ShortArrays;

/**
 * The inputs and the scores of several bands, interleaved: each array has one value for each lane
 * side by side, so that a kernel loads them as a vector.
 */
final class BandMatrix {
  /** What an alignment with a fixed start begins with, so that no fresh start can catch up. */
  static final int HEAD_START = 12_000;

  /** What it costs to face a wall. No score is as high. */
  static final short WALL_SCORE = -0x6000;

  final int lanes;
  int rows;
  int width;

  /** From a row of {@link #scores} to the next; 0 where each overwrites the one before. */
  int rowStride;

  short[] query = {};
  short[] target = {};

  /** The best score of an alignment that ends at each row and diagonal. Row 0 is an input. */
  short[] scores = {};

  final short[] rowCounts;

  /** A lane whose band is narrower than the matrix scores 0 on the other diagonals. */
  final short[] widths;

  /** The clip that an alignment saves by reaching the last row. */
  final short[] endBonuses;

  /** The best score, with the bonus for reaching the last row. It starts as the score to beat. */
  final short[] best;

  /** The first row that reaches the best score. */
  final short[] bestRows;

  BandMatrix(int lanes) {
    this.lanes = lanes;
    rowCounts = new short[lanes];
    widths = new short[lanes];
    endBonuses = new short[lanes];
    best = new short[lanes];
    bestRows = new short[lanes];
  }

  void reset(int newRows, int newWidth, boolean keepsRows) {
    rows = newRows;
    width = newWidth;
    rowStride = keepsRows ? width * lanes : 0;
    query = ShortArrays.grow(query, rows * lanes, 0);
    target = ShortArrays.grow(target, (rows + width) * lanes, 0);
    scores = ShortArrays.grow(scores, rows * rowStride + width * lanes, 0);
  }

  void load(int lane, BandTask task, Scoring scoring) {
    interleave(task.query, task.rows, query, lane);
    interleave(task.target, task.targetLength(), target, lane);
    rowCounts[lane] = (short) task.rows;
    widths[lane] = (short) task.width;
    endBonuses[lane] = (short) (scoring.clip() + task.extraEndClip);
    boolean free = task.ends == BandTask.Ends.FREE;
    best[lane] = (short) (free ? 0 : HEAD_START);
    for (int diagonal = 0; diagonal < width; diagonal++) {
      int start =
          free
              ? scoring.clip() + task.extraStartClip
              : fixedStart(diagonal - task.homeDiagonal, scoring);
      scores[diagonal * lanes + lane] = (short) (diagonal < task.width ? start : 0);
    }
  }

  int score(int lane, int row, int diagonal) {
    return scores[row * rowStride + diagonal * lanes + lane];
  }

  private static int fixedStart(int deleted, Scoring scoring) {
    return deleted < 0 ? 0 : Math.max(0, HEAD_START - scoring.shift(deleted));
  }

  private void interleave(byte[] codes, int length, short[] into, int lane) {
    for (int i = 0, at = lane; i < length; i++, at += lanes) {
      into[at] = codes[i];
    }
  }
}
