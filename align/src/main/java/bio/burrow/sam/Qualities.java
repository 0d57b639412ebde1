package bio.burrow.sam;

/** What a read's qualities are worth. */
public final class Qualities {
  private static final int LEAST_COUNTED = 15;

  private Qualities() {}

  /** The sum by which Picard and samtools choose among duplicates. */
  public static int score(byte[] qualities) {
    int sum = 0;
    for (byte quality : qualities) {
      sum += quality & LEAST_COUNTED - 1 - quality >> 31;
    }
    return sum;
  }
}
