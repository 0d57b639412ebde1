package bio.burrow.dp;

import bio.burrow.index.reference.Bases;
import java.util.Arrays;

/**
 * Aligns two sequences from end to end within a band of any size, with two-piece gap costs (Gotoh
 * 1990). It serves what is too large for the 16 bits of {@link BandAligner}, such as a long gap or
 * a tandem array. It takes a step and a byte for each cell that lies in both the band and the
 * matrix.
 */
public final class GlobalAligner {
  private static final int NONE = Integer.MIN_VALUE / 16;

  // A cell's byte has its best state in the low bits, and above them which gaps the next cell
  // extends.
  private static final int PAIRED = 0;
  private static final int DELETED = 1;
  private static final int LONG_DELETED = 2;
  private static final int INSERTED = 3;
  private static final int LONG_INSERTED = 4;
  private static final int STATE_BITS = 7;
  private static final int EXTENDS = 4;

  private final Scoring scoring;
  private final byte[] query;
  private final byte[] target;
  private final int targetBases;
  private final int low;
  private final int high;
  private final int stride;
  private final byte[] cells;

  /** By column: the best scores of the row above, and those that enter this row by an insertion. */
  private final int[] scores;

  private final int[] insertions;
  private final int[] longInsertions;

  private GlobalAligner(Scoring scoring, byte[] query, byte[] target, int low, int high) {
    this.scoring = scoring;
    this.query = query;
    // The last column looks one base ahead.
    this.target = Arrays.copyOf(target, target.length + 1);
    targetBases = target.length;
    this.low = low;
    this.high = high;
    stride = Math.min(high - low, target.length) + 1;
    cells = new byte[Math.toIntExact(cells(query.length, target.length, low, high))];
    scores = new int[target.length + 2];
    Arrays.fill(scores, NONE);
    insertions = scores.clone();
    longInsertions = scores.clone();
  }

  public static long cells(int queryBases, int targetBases, int low, int high) {
    return (queryBases + 1L) * (Math.min(high - low, targetBases) + 1);
  }

  /**
   * The diagonals from {@code low} to {@code high}, as target less query, must hold both corners.
   */
  public static Cigar align(Scoring scoring, byte[] query, byte[] target, int low, int high) {
    GlobalAligner aligner = new GlobalAligner(scoring, query, target, low, high);
    int[] pairs = new int[Bases.OTHER + 1];
    for (int row = 0; row <= query.length; row++) {
      for (int code = 0; row > 0 && code < pairs.length; code++) {
        pairs[code] = scoring.pair(query[row - 1], code);
      }
      aligner.fillRow(row, pairs);
    }
    return aligner.trace();
  }

  private void fillRow(int row, int[] pairs) {
    // In locals, since each store to an array would make the JIT load the fields again.
    int deletionOpen = scoring.deletion().open();
    int deletionExtend = scoring.deletion().extend();
    int longDeletionOpen = scoring.deletion().longOpen();
    int longDeletionExtend = scoring.deletion().longExtend();
    int insertionOpen = scoring.insertion().open();
    int insertionExtend = scoring.insertion().extend();
    int longInsertionOpen = scoring.insertion().longOpen();
    int longInsertionExtend = scoring.insertion().longExtend();
    int first = Math.max(0, row + low);
    int last = Math.min(targetBases, row + high);
    int cell = row * stride - first;
    int deletion = NONE;
    int longDeletion = NONE;
    int paired = row == 0 ? 0 : first == 0 ? NONE : scores[first - 1] + pairs[target[first - 1]];
    for (int column = first; column <= last; column++) {
      int insertion = insertions[column];
      int longInsertion = longInsertions[column];
      // Each score carries its state in its low bits, so that a maximum chooses with no branch.
      int best =
          Math.max(
              Math.max(
                  tagged(paired, PAIRED),
                  Math.max(tagged(insertion, INSERTED), tagged(longInsertion, LONG_INSERTED))),
              Math.max(tagged(deletion, DELETED), tagged(longDeletion, LONG_DELETED)));
      int score = best >> 3;
      paired = scores[column] + pairs[target[column]];
      scores[column] = score;
      int extended =
          (score - deletionOpen - deletion >>> 31) << DELETED
              | (score - longDeletionOpen - longDeletion >>> 31) << LONG_DELETED
              | (score - insertionOpen - insertion >>> 31) << INSERTED
              | (score - longInsertionOpen - longInsertion >>> 31) << LONG_INSERTED;
      cells[cell + column] = (byte) (~best & STATE_BITS | extended * EXTENDS);
      deletion = Math.max(deletion, score - deletionOpen) - deletionExtend;
      longDeletion = Math.max(longDeletion, score - longDeletionOpen) - longDeletionExtend;
      insertions[column] = Math.max(insertion, score - insertionOpen) - insertionExtend;
      longInsertions[column] =
          Math.max(longInsertion, score - longInsertionOpen) - longInsertionExtend;
    }
  }

  private static int tagged(int score, int state) {
    return score << 3 | STATE_BITS - state;
  }

  private int cell(int row, int column) {
    return cells[row * stride + column - Math.max(0, row + low)];
  }

  private Cigar trace() {
    Cigar cigar = new Cigar();
    int state = cell(query.length, targetBases) & STATE_BITS;
    for (int row = query.length, column = targetBases; row > 0 || column > 0; ) {
      int kind =
          state == PAIRED ? Cigar.MATCH : state < INSERTED ? Cigar.DELETION : Cigar.INSERTION;
      cigar.add(kind, 1);
      row -= kind == Cigar.DELETION ? 0 : 1;
      column -= kind == Cigar.INSERTION ? 0 : 1;
      int cell = cell(row, column);
      state = state != PAIRED && (cell & EXTENDS << state) != 0 ? state : cell & STATE_BITS;
    }
    cigar.reverse();
    return cigar;
  }
}
