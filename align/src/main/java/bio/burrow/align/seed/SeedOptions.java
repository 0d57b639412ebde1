package bio.burrow.align.seed;

import java.util.List;

/**
 * How reads are seeded.
 *
 * @param seedLength the shortest seed, or 0 to fit it to the genome
 * @param mostCopies a seed with more copies is at most sampled
 * @param shortRounds the rounds of a short read: one seed settles most, so effort starts low
 * @param longRound the one round of a long read, whose budget is for each 100 bases
 * @param leastFittedLength in a tiny genome, shorter seeds would bring only noise
 * @param repeatGrowth a seed that needed this many bases past the minimum lies in a repeat
 * @param periodicCost a microsatellite's rows are mostly shifts of each other, so each counts as
 *     this many
 * @param longestPeriod the longest unit of a microsatellite
 */
public record SeedOptions(
    int seedLength,
    int mostCopies,
    List<SeedRound> shortRounds,
    SeedRound longRound,
    int leastFittedLength,
    int repeatGrowth,
    int periodicCost,
    int longestPeriod) {
  /** The most rows that any round locates for a short read. */
  public static final int LARGEST_BUDGET = 800;

  public static SeedOptions usual(int seedLength, int mostCopies) {
    return new SeedOptions(
        seedLength,
        mostCopies,
        List.of(
            new SeedRound(0, 1, 28, 4, false),
            new SeedRound(1, 4, 48, 40, false),
            new SeedRound(3, 16, 64, 200, false),
            new SeedRound(1, 200, 150, LARGEST_BUDGET, true)),
        new SeedRound(0.6, 4, 100, 40, false),
        /* leastFittedLength= */ 12,
        /* repeatGrowth= */ 5,
        /* periodicCost= */ 8,
        /* longestPeriod= */ 6);
  }
}
