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
  private short[] mismatchScores = {};
  private short[] ambiguousBits = {};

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
    ambiguousBits = ShortArrays.grow(ambiguousBits, matrix.rows * LANES, 0);
    prepareTarget(matrix.target, (matrix.rows + matrix.width - 1) * LANES);
    prepareQuery(matrix.query, matrix.rows * LANES);
    prepareInsertions(matrix.scores, matrix.width * LANES);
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
          .blend((short) -Scoring.AMBIGUOUS, codes.eq((short) Bases.OTHER))
          .blend(BandMatrix.WALL_SCORE, codes.eq(BandTask.WALL))
          .intoArray(mismatchScores, at);
    }
  }

  private void prepareQuery(short[] query, int end) {
    for (int at = 0; at < end; at += LANES) {
      ShortVector codes = ShortVector.fromArray(SPECIES, query, at);
      VectorMask<Short> ambiguous = codes.eq((short) Bases.OTHER);
      ShortVector.zero(SPECIES)
          .blend(BandMatrix.AMBIGUOUS_BITS, ambiguous)
          .intoArray(ambiguousBits, at);
      codes.blend(MATCHES_NOTHING, ambiguous).intoArray(query, at);
    }
  }

  private void prepareInsertions(short[] firstRow, int end) {
    for (int at = 0; at < end; at++) {
      insertions[at] = (short) (firstRow[at] - scoring.insertion().cost(1));
    }
    Arrays.fill(insertions, end, end + LANES, (short) 0);
  }

  private void fillRow(BandMatrix matrix, int row) {
    short[] scores = matrix.scores;
    short[] target = matrix.target;
    int rowLength = matrix.width * LANES;
    int above = (row - 1) * rowLength;
    int column = (row - 1) * LANES;
    ShortVector query = ShortVector.fromArray(SPECIES, matrix.query, column);
    ShortVector ambiguous = ShortVector.fromArray(SPECIES, ambiguousBits, column);
    ShortVector match = ShortVector.broadcast(SPECIES, (short) scoring.match());
    ShortVector openInsertion = ShortVector.broadcast(SPECIES, (short) scoring.insertion().cost(1));
    ShortVector extendInsertion =
        ShortVector.broadcast(SPECIES, (short) scoring.insertion().extend());
    ShortVector openDeletion = ShortVector.broadcast(SPECIES, (short) scoring.deletion().cost(1));
    ShortVector extendDeletion =
        ShortVector.broadcast(SPECIES, (short) scoring.deletion().extend());
    ShortVector zero = ShortVector.zero(SPECIES);
    ShortVector deletion = zero;
    ShortVector best = zero;
    for (int at = 0; at < rowLength; at += LANES) {
      ShortVector step =
          ShortVector.fromArray(SPECIES, mismatchScores, column + at)
              .or(ambiguous)
              .blend(match, ShortVector.fromArray(SPECIES, target, column + at).eq(query));
      ShortVector insertion = ShortVector.fromArray(SPECIES, insertions, at + LANES);
      ShortVector undeleted =
          ShortVector.fromArray(SPECIES, scores, above + at).add(step).max(zero).max(insertion);
      ShortVector score = undeleted.max(deletion);
      score.intoArray(scores, above + rowLength + at);
      insertion.sub(extendInsertion).max(score.sub(openInsertion)).intoArray(insertions, at);
      // Reopening a deletion never beats extending it, which keeps this chain short.
      deletion = deletion.sub(extendDeletion).max(undeleted.sub(openDeletion));
      best = best.max(undeleted);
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
