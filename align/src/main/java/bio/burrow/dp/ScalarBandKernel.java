package bio.burrow.dp;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** One alignment at a time, in O(rows * width): the plain twin of {@link VectorBandKernel}. */
final class ScalarBandKernel implements BandKernel {
  private final Scoring scoring;

  /** For each diagonal, the best score that enters the next row by an insertion. */
  private int[] insertions = {};

  private int[] longInsertions = {};

  ScalarBandKernel(Scoring scoring) {
    this.scoring = scoring;
  }

  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void fill(BandMatrix matrix) {
    insertions = IntArrays.grow(insertions, matrix.width + 1, 0);
    longInsertions = IntArrays.grow(longInsertions, matrix.width + 1, 0);
    Scoring.Gap gap = scoring.insertion();
    for (int diagonal = 0; diagonal < matrix.width; diagonal++) {
      insertions[diagonal] = matrix.scores[diagonal] - gap.open() - gap.extend();
      longInsertions[diagonal] = matrix.scores[diagonal] - gap.longOpen() - gap.longExtend();
    }
    insertions[matrix.width] = 0;
    longInsertions[matrix.width] = 0;
    matrix.bestRows[0] = 0;
    for (int row = 1; row <= matrix.rows; row++) {
      int score = fillRow(matrix, row) + (row == matrix.rows ? matrix.endBonuses[0] : 0);
      if (score > matrix.best[0]) {
        matrix.best[0] = (short) score;
        matrix.bestRows[0] = (short) row;
      }
    }
  }

  private int fillRow(BandMatrix matrix, int row) {
    Scoring.Gap inserted = scoring.insertion();
    Scoring.Gap deleted = scoring.deletion();
    int deletion = 0;
    int longDeletion = 0;
    int rowBest = 0;
    for (int diagonal = 0; diagonal < matrix.width; diagonal++) {
      int code = matrix.target[row - 1 + diagonal];
      int step =
          code == BandTask.WALL ? BandMatrix.WALL_SCORE : scoring.pair(matrix.query[row - 1], code);
      int paired = matrix.score(0, row - 1, diagonal) + step;
      int insertion = insertions[diagonal + 1];
      int longInsertion = longInsertions[diagonal + 1];
      int gapped = Math.max(Math.max(insertion, longInsertion), Math.max(deletion, longDeletion));
      int score = Math.max(Math.max(paired, 0), gapped);
      matrix.scores[row * matrix.rowStride + diagonal] = (short) score;
      insertions[diagonal] = Math.max(insertion, score - inserted.open()) - inserted.extend();
      longInsertions[diagonal] =
          Math.max(longInsertion, score - inserted.longOpen()) - inserted.longExtend();
      deletion = Math.max(deletion, score - deleted.open()) - deleted.extend();
      longDeletion = Math.max(longDeletion, score - deleted.longOpen()) - deleted.longExtend();
      rowBest = Math.max(rowBest, score);
    }
    return rowBest;
  }
}
