package bio.burrow.align.junction;

/** An intron as one word, which sorts by its start on the reference's axis, and then by its end. */
public final class Intron {
  public static final int SHORTEST = 20;

  /**
   * Ciliates have introns of 15 bases. Annotators use far shorter ones to step over a frameshift.
   */
  public static final int SHORTEST_ANNOTATED = 10;

  private static final int LENGTH_BITS = 24;

  /** The most that a word holds. */
  public static final int LONGEST = (1 << LENGTH_BITS) - 1;

  private Intron() {}

  public static long of(long start, long end) {
    return start << LENGTH_BITS | end - start;
  }

  public static long start(long intron) {
    return intron >>> LENGTH_BITS;
  }

  public static int length(long intron) {
    return (int) intron & LONGEST;
  }

  public static long end(long intron) {
    return start(intron) + length(intron);
  }
}
