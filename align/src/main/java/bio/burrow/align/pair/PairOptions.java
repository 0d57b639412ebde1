package bio.burrow.align.pair;

/**
 * What mates do for each other.
 *
 * @param unpaired what it costs to leave two mates unpaired
 * @param pairs whether a read's place may depend on its mate's, and the two be a proper pair
 * @param rescues whether a read is sought beside the hits of its mate
 * @param costPerSquaredDeviation in matches: a normal density's log falls by z^2 / 2, and a match
 *     is about one natural log unit
 * @param maxInsertCost in matches: real libraries have longer tails than the normal curve
 */
public record PairOptions(
    int unpaired,
    boolean pairs,
    boolean rescues,
    double costPerSquaredDeviation,
    double maxInsertCost) {
  public static PairOptions usual(int unpaired, boolean pairs, boolean rescues) {
    return new PairOptions(
        unpaired, pairs, rescues, /* costPerSquaredDeviation= */ 0.5, /* maxInsertCost= */ 10);
  }

  public boolean usesInsertSize() {
    return pairs || rescues;
  }
}
