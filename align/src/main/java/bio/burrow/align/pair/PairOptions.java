package bio.burrow.align.pair;

/**
 * What mates do for each other.
 *
 * @param unpaired what it costs to leave two mates unpaired
 * @param pairs whether a read's place may depend on its mate's, and the two be a proper pair
 * @param rescues whether a read is sought beside the hits of its mate
 */
public record PairOptions(int unpaired, boolean pairs, boolean rescues) {
  public static final PairOptions DEFAULT = new PairOptions(17, true, true);

  public boolean usesInsertSize() {
    return pairs || rescues;
  }
}
