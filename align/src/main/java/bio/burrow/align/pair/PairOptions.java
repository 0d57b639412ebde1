package bio.burrow.align.pair;

/**
 * What mates do for each other.
 *
 * @param unpaired what it costs to leave two mates unpaired
 * @param pairs whether a read's place may depend on its mate's, and the two be a proper pair
 * @param rescues whether a read is sought beside the hits of its mate
 * @param maxInsertCost in matches, each about one natural log unit: real libraries have longer
 *     tails than the normal curve
 * @param perfectReach two perfect hits this near each other pay less than a mismatch, whatever the
 *     library's usual insert
 * @param leastLargestInsert the commonest kind of pair is proper up to this size at least
 */
public record PairOptions(
    int unpaired,
    boolean pairs,
    boolean rescues,
    double maxInsertCost,
    int perfectReach,
    int leastLargestInsert) {
  /** Bisulfite breaks long fragments, which leaves a narrow peak with a long tail. */
  public static PairOptions usual(int unpaired, boolean pairs, boolean rescues, boolean converted) {
    return new PairOptions(
        unpaired,
        pairs,
        rescues,
        /* maxInsertCost= */ 10,
        /* perfectReach= */ 1000,
        /* leastLargestInsert= */ converted ? 1000 : 0);
  }

  public boolean usesInsertSize() {
    return pairs || rescues;
  }
}
