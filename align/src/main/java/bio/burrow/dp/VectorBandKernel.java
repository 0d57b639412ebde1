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

  // Where each vector lies in the table of costs.
  private static final int OTHER_LETTER = 0;
  private static final int MATCH = LANES;
  private static final int MISMATCH = 2 * LANES;
  private static final int AMBIGUOUS = 3 * LANES;
  private static final int WALL = 4 * LANES;
  private static final int INSERTION = 5 * LANES;
  private static final int DELETION = 9 * LANES;

  // The same within the four of a gap.
  private static final int OPEN = 0;
  private static final int EXTEND = LANES;
  private static final int LONG_OPEN = 2 * LANES;
  private static final int LONG_EXTEND = 3 * LANES;

  private final Scoring scoring;

  /** There are too many for the registers, and the JIT would broadcast each anew for every cell. */
  private final short[] costs = new short[DELETION + 4 * LANES];

  /** For each diagonal, 0 in the lanes whose band ends before it, and no limit in the others. */
  private short[] ceilings = {};

  private final short[] rowBest = new short[LANES];
  private short[] insertions = {};
  private short[] longInsertions = {};

  VectorBandKernel(Scoring scoring) {
    this.scoring = scoring;
    setCost(OTHER_LETTER, Bases.OTHER);
    setCost(MATCH, scoring.match());
    setCost(MISMATCH, -scoring.mismatch());
    setCost(AMBIGUOUS, -scoring.ambiguous());
    setCost(WALL, BandMatrix.WALL_SCORE);
    setCosts(INSERTION, scoring.insertion());
    setCosts(DELETION, scoring.deletion());
  }

  private void setCosts(int at, Scoring.Gap gap) {
    setCost(at + OPEN, gap.open());
    setCost(at + EXTEND, gap.extend());
    setCost(at + LONG_OPEN, gap.longOpen());
    setCost(at + LONG_EXTEND, gap.longExtend());
  }

  private void setCost(int at, int cost) {
    Arrays.fill(costs, at, at + LANES, (short) cost);
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void fill(BandMatrix matrix) {
    insertions = ShortArrays.grow(insertions, (matrix.width + 1) * LANES, 0);
    longInsertions = ShortArrays.grow(longInsertions, insertions.length, 0);
    ceilings = ShortArrays.grow(ceilings, insertions.length, 0);
    startDiagonals(matrix);
    Arrays.fill(matrix.bestRows, (short) 0);
    for (int row = 1; row <= matrix.rows; row++) {
      fillRow(matrix, row);
      keepBest(matrix, (short) row);
    }
  }

  private void startDiagonals(BandMatrix matrix) {
    Scoring.Gap gap = scoring.insertion();
    int end = matrix.width * LANES;
    for (int at = 0; at < end; at += LANES) {
      ShortVector start = ShortVector.fromArray(SPECIES, matrix.scores, at);
      start.sub((short) (gap.open() + gap.extend())).intoArray(insertions, at);
      start.sub((short) (gap.longOpen() + gap.longExtend())).intoArray(longInsertions, at);
      ShortVector.broadcast(SPECIES, Short.MAX_VALUE)
          .blend(
              (short) 0,
              ShortVector.fromArray(SPECIES, matrix.widths, 0).lt((short) (at / LANES + 1)))
          .intoArray(ceilings, at);
    }
    Arrays.fill(insertions, end, end + LANES, (short) 0);
    Arrays.fill(longInsertions, end, end + LANES, (short) 0);
  }

  /** Reopening a deletion never beats extending it, which keeps the chain along a row short. */
  private void fillRow(BandMatrix matrix, int row) {
    short[] scores = matrix.scores;
    short[] costs = this.costs;
    int above = (row - 1) * matrix.rowStride;
    int column = (row - 1) * LANES;
    ShortVector query = ShortVector.fromArray(SPECIES, matrix.query, column);
    ShortVector otherLetter = ShortVector.fromArray(SPECIES, costs, OTHER_LETTER);
    ShortVector ambiguous = ShortVector.fromArray(SPECIES, costs, AMBIGUOUS);
    ShortVector mismatch =
        ShortVector.fromArray(SPECIES, costs, MISMATCH).blend(ambiguous, query.eq(otherLetter));
    ShortVector zero = ShortVector.zero(SPECIES);
    ShortVector deletion = zero;
    ShortVector longDeletion = zero;
    ShortVector best = zero;
    for (int at = 0, end = matrix.width * LANES; at < end; at += LANES) {
      ShortVector letters = ShortVector.fromArray(SPECIES, matrix.target, column + at);
      ShortVector step =
          mismatch
              .blend(ShortVector.fromArray(SPECIES, costs, MATCH), letters.eq(query))
              .blend(ambiguous, letters.eq(otherLetter))
              .blend(ShortVector.fromArray(SPECIES, costs, WALL), otherLetter.lt(letters));
      ShortVector insertion = ShortVector.fromArray(SPECIES, insertions, at + LANES);
      ShortVector longInsertion = ShortVector.fromArray(SPECIES, longInsertions, at + LANES);
      ShortVector undeleted =
          ShortVector.fromArray(SPECIES, scores, above + at)
              .add(step)
              .max(zero)
              .max(insertion.max(longInsertion));
      ShortVector score =
          undeleted
              .max(deletion)
              .max(longDeletion)
              .min(ShortVector.fromArray(SPECIES, ceilings, at));
      ShortVector inserted =
          score
              .sub(ShortVector.fromArray(SPECIES, costs, INSERTION + OPEN))
              .max(insertion)
              .sub(ShortVector.fromArray(SPECIES, costs, INSERTION + EXTEND));
      ShortVector longInserted =
          score
              .sub(ShortVector.fromArray(SPECIES, costs, INSERTION + LONG_OPEN))
              .max(longInsertion)
              .sub(ShortVector.fromArray(SPECIES, costs, INSERTION + LONG_EXTEND));
      deletion =
          undeleted
              .sub(ShortVector.fromArray(SPECIES, costs, DELETION + OPEN))
              .max(deletion)
              .sub(ShortVector.fromArray(SPECIES, costs, DELETION + EXTEND));
      longDeletion =
          undeleted
              .sub(ShortVector.fromArray(SPECIES, costs, DELETION + LONG_OPEN))
              .max(longDeletion)
              .sub(ShortVector.fromArray(SPECIES, costs, DELETION + LONG_EXTEND));
      best = score.max(best);
      score.intoArray(scores, above + matrix.rowStride + at);
      inserted.intoArray(insertions, at);
      longInserted.intoArray(longInsertions, at);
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
