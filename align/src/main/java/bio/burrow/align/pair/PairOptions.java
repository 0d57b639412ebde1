package bio.burrow.align.pair;

/**
 * What mates do for each other.
 *
 * @param unpaired what it costs to leave two mates unpaired
 * @param pairs whether a read's locus may depend on its mate's, and the two be a proper pair
 * @param rescues whether a read is sought beside the hits of its mate
 * @param maxInsertCost in matches, each about one natural log unit: real libraries have longer
 *     tails than the normal curve
 * @param tailReach mates this near each other may be a fragment from such a tail, whatever the
 *     library's usual insert. If both are perfect, they pay less than a mismatch.
 * @param tailCost what they pay otherwise, in matches
 * @param leastLargestInsert the commonest kind of pair is proper up to this size at least
 */
public record PairOptions(
    int unpaired,
    boolean pairs,
    boolean rescues,
    double maxInsertCost,
    int tailReach,
    double tailCost,
    int leastLargestInsert) {
  /** Bisulfite breaks long fragments, which leaves a narrow peak with a long tail. */
  public static PairOptions usual(
      int unpaired, boolean pairs, boolean rescues, int leastLargestInsert) {
    return new PairOptions(
        unpaired,
        pairs,
        rescues,
        /* maxInsertCost= */ 10,
        /* tailReach= */ 1000,
        /* tailCost= */ 13,
        leastLargestInsert);
  }

  public boolean usesInsertSize() {
    return pairs || rescues;
  }
}
