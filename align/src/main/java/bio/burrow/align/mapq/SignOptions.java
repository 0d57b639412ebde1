package bio.burrow.align.mapq;

/**
 * How the leads of a hit are measured, in matches.
 *
 * @param largestLead a greater lead adds nothing
 * @param largestOwnLead the search does not look for rivals much further down than this
 * @param rivalsPerLog rivals add up like odds that fall by a factor of e over so many matches
 * @param pointsPerWindow each exhausted window makes a missed place less likely, even one that
 *     could score higher
 * @param windowsForNoRepeat a read with no common seed is as safe as one with this many more
 *     windows
 * @param doubtPerPointOfRoom the further a hit falls short of what a missed place could score, the
 *     likelier one is
 * @param mostRoom but a long read falls far short merely by being long
 * @param leastStrangeness a clean read of 150 bases has this
 * @param mostStrangeness past this a hit is plainly diverged, and only its length adds more
 */
public record SignOptions(
    double largestLead,
    double largestOwnLead,
    double rivalsPerLog,
    double pointsPerWindow,
    int windowsForNoRepeat,
    double doubtPerPointOfRoom,
    double mostRoom,
    double leastStrangeness,
    double mostStrangeness) {
  public static final SignOptions USUAL =
      new SignOptions(
          /* largestLead= */ 50,
          /* largestOwnLead= */ 30,
          /* rivalsPerLog= */ 1,
          /* pointsPerWindow= */ 2.2,
          /* windowsForNoRepeat= */ 4,
          /* doubtPerPointOfRoom= */ 0.5,
          /* mostRoom= */ 40,
          /* leastStrangeness= */ -6,
          /* mostStrangeness= */ 15);
}
