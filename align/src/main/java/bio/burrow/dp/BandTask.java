package bio.burrow.dp;

import it.unimi.dsi.fastutil.bytes.ByteArrays;

/**
 * One alignment to find inside a band of diagonals, and its result. On diagonal d of the band, base
 * i of the query faces base i + d of the target.
 */
public final class BandTask {
  /** A code of the target that nothing can be aligned to, such as a place past a contig's end. */
  public static final byte WALL = 5;

  private static final int MAX_ROWS = 1000;

  /** Where an alignment may start and end. */
  public enum Ends {
    /** Anywhere, for the price of a clip unless at an end of the query. */
    FREE,
    /** It starts before the first base on the home diagonal, and ends anywhere. */
    FIXED_START,
    /** It starts likewise, and ends after the last base on the end diagonal. */
    FIXED
  }

  /** Base codes: {@link #rows} of the query, and {@link #targetLength} of the target. */
  public byte[] query = ByteArrays.EMPTY_ARRAY;

  public byte[] target = ByteArrays.EMPTY_ARRAY;
  public int rows;
  public int width;
  public Ends ends = Ends.FREE;

  /** Of equal alignments, the one that ends nearest to this diagonal wins. */
  public int homeDiagonal;

  public int endDiagonal;

  /** What each end pays for a clip beyond {@link Scoring#clip}. */
  public int extraStartClip;

  public int extraEndClip;

  /** The path is traced only if the score is higher than this. */
  public int scoreToBeat;

  /** The result, less the clips that it pays for. */
  public int score;

  /** The path, if it was traced: the half-open ranges that it covers, and its operations. */
  public int queryStart;

  public int queryEnd;
  public int targetStart;
  public int targetEnd;
  public final Cigar cigar = new Cigar();

  /** The longest query whose scores fit in 16 bits. */
  public static int maxRows(Scoring scoring) {
    return Math.min(MAX_ROWS, MAX_ROWS * Scoring.MAX_MATCH / scoring.match());
  }

  public int targetLength() {
    return rows + width - 1;
  }

  public boolean isTraced() {
    return score > scoreToBeat;
  }
}
