package bio.burrow.dp;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** One alignment at a time, in O(rows * width): the plain twin of {@link VectorBandKernel}. */
final class ScalarBandKernel implements BandKernel {
  private final Scoring scoring;

  /** For each diagonal, the best score that enters the next row by an insertion. */
  private int[] insertions = {};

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
    for (int diagonal = 0; diagonal < matrix.width; diagonal++) {
      insertions[diagonal] = matrix.scores[diagonal] - scoring.insertion().cost(1);
    }
    insertions[matrix.width] = 0;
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
    int openInsertion = scoring.insertion().cost(1);
    int extendInsertion = scoring.insertion().extend();
    int openDeletion = scoring.deletion().cost(1);
    int extendDeletion = scoring.deletion().extend();
    int deletion = 0;
    int rowBest = 0;
    for (int diagonal = 0; diagonal < matrix.width; diagonal++) {
      int code = matrix.target[row - 1 + diagonal];
      int step =
          code == BandTask.WALL ? BandMatrix.WALL_SCORE : scoring.pair(matrix.query[row - 1], code);
      int paired = matrix.score(0, row - 1, diagonal) + step;
      int insertion = insertions[diagonal + 1];
      int score = Math.max(Math.max(paired, 0), Math.max(insertion, deletion));
      matrix.scores[row * matrix.width + diagonal] = (short) score;
      insertions[diagonal] = Math.max(insertion - extendInsertion, score - openInsertion);
      deletion = Math.max(deletion - extendDeletion, score - openDeletion);
      rowBest = Math.max(rowBest, score);
    }
    return rowBest;
  }
}
