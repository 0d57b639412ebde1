package bio.burrow.align.mapq;

/**
 * The fitted numbers behind MAPQ. They count in matches, so that scaling all scores changes none.
 *
 * @param phredPerPoint one mismatch, 5 points, is odds of about 1 in 100
 * @param chanceScore about what a read from elsewhere scores against a large genome
 * @param phredPerChancePoint each point beyond that makes a chance match four times rarer
 * @param pointsPerWindow each exhausted window makes a missed place less likely, even one that
 *     could score higher
 * @param windowsForNoRepeat a read with no common seed is as safe as one with this many more
 *     windows
 * @param doubtPerPointOfRoom the further a hit falls short of what a missed place could score, the
 *     likelier one is
 * @param cleanestWeight a point says more in a clean read
 * @param noisiestWeight and less in a noisy one, where errors are no surprise
 * @param weightSlope how fast the weight falls with the share of the score that a hit lacks
 */
public record MapqModel(
    double phredPerPoint,
    int chanceScore,
    double phredPerChancePoint,
    double pointsPerWindow,
    int windowsForNoRepeat,
    double doubtPerPointOfRoom,
    double cleanestWeight,
    double noisiestWeight,
    double weightSlope) {
  public static final MapqModel USUAL =
      new MapqModel(
          /* phredPerPoint= */ 4.2,
          /* chanceScore= */ 19,
          /* phredPerChancePoint= */ 6,
          /* pointsPerWindow= */ 2.2,
          /* windowsForNoRepeat= */ 4,
          /* doubtPerPointOfRoom= */ 0.5,
          /* cleanestWeight= */ 1.22,
          /* noisiestWeight= */ 0.7,
          /* weightSlope= */ 1.5);
}
