package bio.burrow.align;

import bio.burrow.dp.Scoring;

/**
 * When the search for a read may end.
 *
 * @param margin by how many points every unseen place must be worse than the choice
 * @param seedableClip a clipped end of this length may belong elsewhere, so it gets seeds of its
 *     own
 * @param tiledRounds after this many rounds, seeds have covered the whole read
 * @param settledOdds more seeding is not worth it once the odds of an unseen place are this low
 * @param settledShare or once they are this small beside the odds of those that were seen
 * @param thorough whether every round is run, for rivals that are too weak to change the MAPQ
 */
public record StopOptions(
    int margin,
    int seedableClip,
    int tiledRounds,
    double settledOdds,
    double settledShare,
    boolean thorough) {
  /** The margin is two differences, so that no unseen place could bring a clean read's MAPQ low. */
  public static StopOptions usual(Scoring scoring, boolean thorough) {
    return new StopOptions(
        2 * scoring.leastLoss(),
        /* seedableClip= */ 16,
        /* tiledRounds= */ 2,
        /* settledOdds= */ 1e-8,
        /* settledShare= */ 3e-4,
        thorough);
  }
}
