package bio.burrow.index.fm;

/**
 * The rows that start with a pattern, and those that start with its reverse complement. The text
 * holds both strands, so there are as many of each.
 */
public record BiInterval(long row, long reverseRow, long size) {
  /** The same, seen from the reverse complement. */
  public BiInterval reversed() {
    return new BiInterval(reverseRow, row, size);
  }
}
