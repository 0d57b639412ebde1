package bio.burrow.align.model;

/**
 * What the search for a long or a very short read knows of a hit, beyond its score and the other
 * hits.
 *
 * @param lowComplexityScore the points that it earns in low-complexity sequence
 * @param unalignedLead about how many points it leads the best candidate that was not aligned, or
 *     not kept
 * @param unexplainedShare the share of the read that no part explains
 * @param isBesideAnotherPart whether a better part of the read lies next to it in the reference
 */
public record PartEvidence(
    int lowComplexityScore,
    int unalignedLead,
    double unexplainedShare,
    boolean isBesideAnotherPart) {
  public static final PartEvidence NONE = new PartEvidence(0, Integer.MAX_VALUE, 0, false);
}
