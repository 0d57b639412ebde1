package bio.burrow.align.mapq;

/**
 * How the leads of a hit are measured, in matches.
 *
 * @param largestLead a greater lead adds nothing
 * @param largestOwnLead the search does not look for alternatives much further down than this
 * @param alternativesPerLog alternatives add up like odds that fall by a factor of e over so many
 *     matches
 * @param pointsPerWindow each exhausted window makes a missed locus less likely, even one that
 *     could score higher
 * @param windowsForNoRepeat a read with no common seed is as safe as one with this many more
 *     windows
 * @param doubtPerPointOfRoom the further a hit falls short of what a missed locus could score, the
 *     likelier one is
 * @param mostRoom but a long read falls far short merely by being long
 * @param repeatLead an alternative this far past a chance match shows a repeat
 * @param priorLoss a fragment counts as losing this much more than it does, so that a lead of one
 *     mismatch is half of a full separation
 * @param leastParalogOdds a clean pair of 150 bases has this
 * @param mostParalogOdds a fragment that differs by more may as well come from an island of
 *     divergence, such as an HLA gene
 */
public record FeatureOptions(
    double largestLead,
    double largestOwnLead,
    double alternativesPerLog,
    double pointsPerWindow,
    int windowsForNoRepeat,
    double doubtPerPointOfRoom,
    double mostRoom,
    double repeatLead,
    double priorLoss,
    double leastParalogOdds,
    double mostParalogOdds) {
  public static final FeatureOptions USUAL =
      new FeatureOptions(
          /* largestLead= */ 50,
          /* largestOwnLead= */ 30,
          /* alternativesPerLog= */ 1,
          /* pointsPerWindow= */ 2.2,
          /* windowsForNoRepeat= */ 4,
          /* doubtPerPointOfRoom= */ 0.5,
          /* mostRoom= */ 40,
          /* repeatLead= */ 8,
          /* priorLoss= */ 5,
          /* leastParalogOdds= */ -12,
          /* mostParalogOdds= */ 6);
}
