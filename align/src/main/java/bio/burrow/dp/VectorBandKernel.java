package bio.burrow.dp;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.shorts.ShortArrays;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * One alignment in each 16-bit lane of the machine's preferred vector (Rognes 2011). The lanes
 * never meet, so the cost is that of one scalar band. No vector crosses a method call, where the
 * JIT would box it. One that a loop carries round is only ever an argument: to call its own methods
 * the JIT needs a type profile, and on a run where that comes late, DP is ten times slower.
 */
final class VectorBandKernel implements BandKernel {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  private final Scoring scoring;
  private final short[] rowBest = new short[LANES];
  private short[] insertions = {};
  private short[] longInsertions = {};

  VectorBandKernel(Scoring scoring) {
    this.scoring = scoring;
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void fill(BandMatrix matrix) {
    insertions = ShortArrays.grow(insertions, (matrix.width + 1) * LANES, 0);
    longInsertions = ShortArrays.grow(longInsertions, insertions.length, 0);
    openInsertions(matrix);
    Arrays.fill(matrix.bestRows, (short) 0);
    for (int row = 1; row <= matrix.rows; row++) {
      fillRow(matrix, row);
      keepBest(matrix, (short) row);
    }
  }

  private void openInsertions(BandMatrix matrix) {
    Scoring.Gap gap = scoring.insertion();
    int end = matrix.width * LANES;
    for (int at = 0; at < end; at += LANES) {
      ShortVector start = ShortVector.fromArray(SPECIES, matrix.scores, at);
      start.sub((short) (gap.open() + gap.extend())).intoArray(insertions, at);
      start.sub((short) (gap.longOpen() + gap.longExtend())).intoArray(longInsertions, at);
    }
    Arrays.fill(insertions, end, end + LANES, (short) 0);
    Arrays.fill(longInsertions, end, end + LANES, (short) 0);
  }

  /** Reopening a deletion never beats extending it, which keeps the chain along a row short. */
  private void fillRow(BandMatrix matrix, int row) {
    short[] scores = matrix.scores;
    int above = (row - 1) * matrix.rowStride;
    int column = (row - 1) * LANES;
    ShortVector query = ShortVector.fromArray(SPECIES, matrix.query, column);
    ShortVector otherLetter = ShortVector.broadcast(SPECIES, (short) Bases.OTHER);
    ShortVector ambiguous = ShortVector.broadcast(SPECIES, (short) -scoring.ambiguous());
    ShortVector mismatch =
        ShortVector.broadcast(SPECIES, (short) -scoring.mismatch())
            .blend(ambiguous, query.eq(otherLetter));
    ShortVector wall = ShortVector.broadcast(SPECIES, BandTask.WALL);
    ShortVector ruin = ShortVector.broadcast(SPECIES, BandMatrix.WALL_SCORE);
    ShortVector one = ShortVector.broadcast(SPECIES, (short) 1);
    ShortVector widths = ShortVector.fromArray(SPECIES, matrix.widths, 0);
    ShortVector match = ShortVector.broadcast(SPECIES, (short) scoring.match());
    Scoring.Gap deleted = scoring.deletion();
    Scoring.Gap inserted = scoring.insertion();
    ShortVector deletionOpen = ShortVector.broadcast(SPECIES, (short) deleted.open());
    ShortVector deletionExtend = ShortVector.broadcast(SPECIES, (short) deleted.extend());
    ShortVector longDeletionOpen = ShortVector.broadcast(SPECIES, (short) deleted.longOpen());
    ShortVector longDeletionExtend = ShortVector.broadcast(SPECIES, (short) deleted.longExtend());
    ShortVector insertionOpen = ShortVector.broadcast(SPECIES, (short) inserted.open());
    ShortVector insertionExtend = ShortVector.broadcast(SPECIES, (short) inserted.extend());
    ShortVector longInsertionOpen = ShortVector.broadcast(SPECIES, (short) inserted.longOpen());
    ShortVector longInsertionExtend = ShortVector.broadcast(SPECIES, (short) inserted.longExtend());
    ShortVector zero = ShortVector.zero(SPECIES);
    ShortVector deletion = zero;
    ShortVector longDeletion = zero;
    ShortVector best = zero;
    ShortVector diagonals = zero;
    for (int at = 0, end = matrix.width * LANES; at < end; at += LANES) {
      ShortVector letters = ShortVector.fromArray(SPECIES, matrix.target, column + at);
      ShortVector step =
          mismatch
              .blend(match, letters.eq(query))
              .blend(ambiguous, letters.eq(otherLetter))
              .blend(ruin, letters.eq(wall));
      ShortVector insertion = ShortVector.fromArray(SPECIES, insertions, at + LANES);
      ShortVector longInsertion = ShortVector.fromArray(SPECIES, longInsertions, at + LANES);
      ShortVector undeleted =
          ShortVector.fromArray(SPECIES, scores, above + at)
              .add(step)
              .max(zero)
              .max(insertion.max(longInsertion));
      diagonals = one.add(diagonals);
      ShortVector score =
          undeleted.max(deletion).max(longDeletion).blend(zero, widths.lt(diagonals));
      score.intoArray(scores, above + matrix.rowStride + at);
      score.sub(insertionOpen).max(insertion).sub(insertionExtend).intoArray(insertions, at);
      score
          .sub(longInsertionOpen)
          .max(longInsertion)
          .sub(longInsertionExtend)
          .intoArray(longInsertions, at);
      deletion = undeleted.sub(deletionOpen).max(deletion).sub(deletionExtend);
      longDeletion = undeleted.sub(longDeletionOpen).max(longDeletion).sub(longDeletionExtend);
      best = score.max(best);
    }
    zero.max(best).intoArray(rowBest, 0);
  }

  private void keepBest(BandMatrix matrix, short row) {
    ShortVector rowCounts = ShortVector.fromArray(SPECIES, matrix.rowCounts, 0);
    ShortVector bonus =
        ShortVector.zero(SPECIES)
            .blend(ShortVector.fromArray(SPECIES, matrix.endBonuses, 0), rowCounts.eq(row));
    ShortVector score =
        ShortVector.fromArray(SPECIES, rowBest, 0).add(bonus).blend((short) 0, rowCounts.lt(row));
    ShortVector best = ShortVector.fromArray(SPECIES, matrix.best, 0);
    ShortVector.fromArray(SPECIES, matrix.bestRows, 0)
        .blend(row, best.lt(score))
        .intoArray(matrix.bestRows, 0);
    best.max(score).intoArray(matrix.best, 0);
  }

  static int bits() {
    return SPECIES.vectorBitSize();
  }
}
