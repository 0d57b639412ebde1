package bio.burrow.dp;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.shorts.ShortArrays;
import java.util.Arrays;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * One alignment in each 16-bit lane of the machine's preferred vector (Rognes 2011). The lanes
 * never meet, so the cost is that of one scalar band. No vector crosses a method call, where the
 * JIT would box it.
 */
final class VectorBandKernel implements BandKernel {
  private static final VectorSpecies<Short> SPECIES = ShortVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /** Differs from every code of a target. */
  private static final short MATCHES_NOTHING = -1;

  private final Scoring scoring;
  private final short[] rowBest = new short[LANES];
  private short[] insertions = {};
  private short[] longInsertions = {};

  /** For each base of the target, its score against one that differs. */
  private short[] mismatchScores = {};

  /** For each base of the query, the least that it scores against a letter. */
  private short[] leastScores = {};

  /** For each diagonal, the most that a cell may score: 0 outside a lane's own band. */
  private short[] ceilings = {};

  /** For each base of the target, the most that a pair may score: ruin at a wall. */
  private short[] walls = {};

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
    mismatchScores = ShortArrays.grow(mismatchScores, (matrix.rows + matrix.width) * LANES, 0);
    leastScores = ShortArrays.grow(leastScores, matrix.rows * LANES, 0);
    walls = ShortArrays.grow(walls, mismatchScores.length, 0);
    longInsertions = ShortArrays.grow(longInsertions, insertions.length, 0);
    ceilings = ShortArrays.grow(ceilings, matrix.width * LANES, 0);
    prepareTarget(matrix.target, (matrix.rows + matrix.width - 1) * LANES);
    prepareQuery(matrix.query, matrix.rows * LANES);
    prepareDiagonals(matrix);
    Arrays.fill(matrix.bestRows, (short) 0);
    for (int row = 1; row <= matrix.rows; row++) {
      fillRow(matrix, row);
      keepBest(matrix, (short) row);
    }
  }

  private void prepareTarget(short[] target, int end) {
    ShortVector mismatch = ShortVector.broadcast(SPECIES, (short) -scoring.mismatch());
    for (int at = 0; at < end; at += LANES) {
      ShortVector codes = ShortVector.fromArray(SPECIES, target, at);
      mismatch
          .blend((short) -scoring.ambiguous(), codes.eq((short) Bases.OTHER))
          .intoArray(mismatchScores, at);
      ShortVector.broadcast(SPECIES, Short.MAX_VALUE)
          .blend(BandMatrix.WALL_SCORE, codes.eq(BandTask.WALL))
          .intoArray(walls, at);
    }
  }

  private void prepareQuery(short[] query, int end) {
    for (int at = 0; at < end; at += LANES) {
      ShortVector codes = ShortVector.fromArray(SPECIES, query, at);
      VectorMask<Short> ambiguous = codes.eq((short) Bases.OTHER);
      ShortVector.broadcast(SPECIES, Short.MIN_VALUE)
          .blend((short) -scoring.ambiguous(), ambiguous)
          .intoArray(leastScores, at);
      codes.blend(MATCHES_NOTHING, ambiguous).intoArray(query, at);
    }
  }

  private void prepareDiagonals(BandMatrix matrix) {
    Scoring.Gap gap = scoring.insertion();
    int end = matrix.width * LANES;
    for (int at = 0; at < end; at += LANES) {
      ShortVector start = ShortVector.fromArray(SPECIES, matrix.scores, at);
      start.sub((short) (gap.open() + gap.extend())).intoArray(insertions, at);
      start.sub((short) (gap.longOpen() + gap.longExtend())).intoArray(longInsertions, at);
      VectorMask<Short> outside =
          ShortVector.fromArray(SPECIES, matrix.widths, 0).lt((short) (at / LANES + 1));
      ShortVector.broadcast(SPECIES, Short.MAX_VALUE)
          .blend((short) 0, outside)
          .intoArray(ceilings, at);
    }
    Arrays.fill(insertions, end, end + LANES, (short) 0);
    Arrays.fill(longInsertions, end, end + LANES, (short) 0);
  }

  /** Reopening a deletion never beats extending it, which keeps the chain along a row short. */
  private void fillRow(BandMatrix matrix, int row) {
    short[] scores = matrix.scores;
    short[] target = matrix.target;
    int rowLength = matrix.width * LANES;
    int above = (row - 1) * rowLength;
    int column = (row - 1) * LANES;
    ShortVector query = ShortVector.fromArray(SPECIES, matrix.query, column);
    ShortVector least = ShortVector.fromArray(SPECIES, leastScores, column);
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
    for (int at = 0; at < rowLength; at += LANES) {
      ShortVector step =
          ShortVector.fromArray(SPECIES, mismatchScores, column + at)
              .max(least)
              .blend(match, ShortVector.fromArray(SPECIES, target, column + at).eq(query))
              .min(ShortVector.fromArray(SPECIES, walls, column + at));
      ShortVector insertion = ShortVector.fromArray(SPECIES, insertions, at + LANES);
      ShortVector longInsertion = ShortVector.fromArray(SPECIES, longInsertions, at + LANES);
      ShortVector undeleted =
          ShortVector.fromArray(SPECIES, scores, above + at)
              .add(step)
              .max(zero)
              .max(insertion.max(longInsertion));
      ShortVector score =
          undeleted
              .max(deletion.max(longDeletion))
              .min(ShortVector.fromArray(SPECIES, ceilings, at));
      score.intoArray(scores, above + rowLength + at);
      score.sub(insertionOpen).max(insertion).sub(insertionExtend).intoArray(insertions, at);
      score
          .sub(longInsertionOpen)
          .max(longInsertion)
          .sub(longInsertionExtend)
          .intoArray(longInsertions, at);
      deletion = deletion.max(undeleted.sub(deletionOpen)).sub(deletionExtend);
      longDeletion = longDeletion.max(undeleted.sub(longDeletionOpen)).sub(longDeletionExtend);
      best = best.max(score);
    }
    best.intoArray(rowBest, 0);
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
