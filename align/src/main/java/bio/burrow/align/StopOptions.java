package bio.burrow.align;

import bio.burrow.dp.Scoring;

/**
 * When the search for a read may end.
 *
 * @param margin by how many points every unseen locus must be worse than the choice
 * @param seedableClip a clipped end of this length may belong elsewhere, so it gets seeds of its
 *     own
 * @param tiledRounds after this many rounds, seeds have covered the whole read
 * @param safeLead more seeding is not worth it once a hit leads an unseen locus by so many matches
 * @param spareLead or by so many more than it leads its alternatives or a chance match
 * @param unlikelyMiss a pair with MAPQ 0 is given up once the chance that seeds missed a read's
 *     true locus is under this
 * @param divergedShare unless it is proper, and has this share of a perfect score
 * @param thorough whether every round is run, for alternatives that are too weak to change the MAPQ
 */
public record StopOptions(
    int margin,
    int seedableClip,
    int tiledRounds,
    double safeLead,
    double spareLead,
    double unlikelyMiss,
    double divergedShare,
    boolean thorough) {
  /** The margin is two differences, so that no unseen locus could bring a clean read's MAPQ low. */
  public static StopOptions usual(Scoring scoring, boolean thorough) {
    return new StopOptions(
        2 * scoring.leastLoss(),
        /* seedableClip= */ 16,
        /* tiledRounds= */ 2,
        /* safeLead= */ 19,
        /* spareLead= */ 9,
        /* unlikelyMiss= */ 0.003,
        /* divergedShare= */ 0.35,
        thorough);
  }
}
