package bio.burrow.dp;

/**
 * Reads a lane's result out of a filled matrix. Only the best score of each cell is stored: a gap
 * is found by trying its lengths, which is cheap since gaps are few. Walking backwards, it pairs
 * bases whenever that is as good, which leaves each gap as far left as it can be.
 */
final class Traceback {
  private final BandMatrix matrix;
  private final Scoring scoring;
  private int lane;
  private int width;
  private int row;
  private int diagonal;

  Traceback(BandMatrix matrix, Scoring scoring) {
    this.matrix = matrix;
    this.scoring = scoring;
  }

  /** Sets the score alone. With free ends, that needs no rows. */
  void score(int taskLane, BandTask task) {
    lane = taskLane;
    task.score =
        switch (task.ends) {
          case FREE ->
              matrix.best[lane] - matrix.endBonuses[lane] - scoring.clip() - task.extraStartClip;
          case FIXED_START -> matrix.best[lane] - matrix.endBonuses[lane] - BandMatrix.HEAD_START;
          case FIXED -> fixedScore(task);
        };
  }

  void finish(int taskLane, BandTask task) {
    score(taskLane, task);
    width = task.width;
    boolean fixedEnd = task.ends == BandTask.Ends.FIXED;
    if (task.isTraced()) {
      row = fixedEnd ? task.rows : matrix.bestRows[lane];
      diagonal = fixedEnd ? task.endDiagonal : bestDiagonal(task.homeDiagonal);
      trace(task);
    }
  }

  /** An alignment that has used up its head start cannot be told from a fresh one, and is lost. */
  private int fixedScore(BandTask task) {
    int score = matrix.score(lane, task.rows, task.endDiagonal);
    return score > task.rows * scoring.match() ? score - BandMatrix.HEAD_START : Integer.MIN_VALUE;
  }

  private int bestDiagonal(int home) {
    int best = home;
    for (int other = 0; other < width; other++) {
      int gain = matrix.score(lane, row, other) - matrix.score(lane, row, best);
      if (gain > 0 || (gain == 0 && Math.abs(other - home) < Math.abs(best - home))) {
        best = other;
      }
    }
    return best;
  }

  private void trace(BandTask task) {
    task.queryEnd = row;
    task.targetEnd = row + diagonal;
    task.cigar.clear();
    while (row > 0 && matrix.score(lane, row, diagonal) > 0) {
      int end = row;
      passPairs(task);
      task.cigar.add(Cigar.MATCH, end - row);
      if (row > 0 && matrix.score(lane, row, diagonal) > 0) {
        passGap(task.cigar);
      }
    }
    if (task.ends != BandTask.Ends.FREE) {
      task.cigar.add(Cigar.DELETION, diagonal - task.homeDiagonal);
      diagonal = task.homeDiagonal;
    }
    task.cigar.reverse();
    task.queryStart = row;
    task.targetStart = row + diagonal;
  }

  private void passPairs(BandTask task) {
    for (int score = matrix.score(lane, row, diagonal); row > 0 && score > 0; row--) {
      int code = task.target[row - 1 + diagonal];
      int before = matrix.score(lane, row - 1, diagonal);
      if (code == BandTask.WALL || before + scoring.pair(task.query[row - 1], code) != score) {
        return;
      }
      score = before;
    }
  }

  private void passGap(Cigar cigar) {
    int score = matrix.score(lane, row, diagonal);
    for (int length = 1; length < width; length++) {

      if (length <= diagonal
          && matrix.score(lane, row, diagonal - length)
              == score + scoring.deletion().cost(length)) {
        cigar.add(Cigar.DELETION, length);
        diagonal -= length;
        return;
      }
      if (length <= row
          && diagonal + length < width
          && matrix.score(lane, row - length, diagonal + length)
              == score + scoring.insertion().cost(length)) {
        cigar.add(Cigar.INSERTION, length);
        row -= length;
        diagonal += length;
        return;
      }
    }
    throw new IllegalStateException("no step leads to row " + row + ", diagonal " + diagonal);
  }
}
