package bio.burrow.align.seed;

import bio.burrow.align.model.Query;
import java.util.ArrayList;
import java.util.List;

/**
 * How reads are seeded.
 *
 * @param seedLength the shortest seed, or 0 to fit it to the genome
 * @param bitsPerBase what a base of a seed tells: 2, or less in a genome of three letters
 * @param mostCopies a seed with more copies is at most sampled
 * @param shortRounds the rounds of a short read: one seed settles most, so effort starts low
 * @param longRounds those of a long read
 * @param leastFittedLength in a tiny genome, shorter seeds would bring only noise
 * @param repeatGrowth a seed that needed this many bases past the minimum lies in a repeat
 * @param periodicCost a microsatellite's rows are mostly shifts of each other, so each counts as
 *     this many
 * @param longestPeriod the longest unit of a microsatellite
 * @param leastLocatedShare a long read with fewer of its seeds located gets a sample of each of the
 *     others
 * @param rowsOfASample so many rows of each: the same copies come up for each seed, so a few will
 *     do
 */
public record SeedOptions(
    int seedLength,
    double bitsPerBase,
    int mostCopies,
    List<Round> shortRounds,
    LongRounds longRounds,
    int leastFittedLength,
    int repeatGrowth,
    int periodicCost,
    int longestPeriod,
    double leastLocatedShare,
    int rowsOfASample) {
  /** The most rows that any round locates for a short read. */
  public static final int LARGEST_BUDGET = 800;

  private static final int DENSE_ROUND = 2;

  public static SeedOptions usual(int seedLength, double bitsPerBase, int mostCopies) {
    return new SeedOptions(
        seedLength,
        bitsPerBase,
        mostCopies,
        List.of(
            new SeedRound(0, 1, 28, 4, SeedRound.Audience.ALL),
            new SeedRound(1, 4, 48, 40, SeedRound.Audience.ALL),
            new SeedRound(3, 16, 64, 200, SeedRound.Audience.ALL),
            new SeedRound(1, 200, 150, LARGEST_BUDGET, SeedRound.Audience.REPEATS),
            new SeedRound(1, 1, Query.LONGEST_SHORT_READ, 64, SeedRound.Audience.CROWDED)),
        LongRounds.of(0.4, 2, 40),
        /* leastFittedLength= */ 12,
        /* repeatGrowth= */ 5,
        /* periodicCost= */ 8,
        /* longestPeriod= */ 6,
        /* leastLocatedShare= */ 0.125,
        /* rowsOfASample= */ 4);
  }

  /** The same, but a very short read is first sought whole, and has room for denser seeds. */
  public SeedOptions withWholeReads() {
    List<Round> rounds = new ArrayList<>(shortRounds);
    rounds.set(DENSE_ROUND, new SeedRound(8, 16, 64, 200, SeedRound.Audience.ALL));
    rounds.addAll(0, WholeRound.USUAL);
    return with(List.copyOf(rounds), longRounds);
  }

  public SeedOptions withLongRounds(LongRounds rounds) {
    return with(shortRounds, rounds);
  }

  private SeedOptions with(List<Round> forShort, LongRounds forLong) {
    return new SeedOptions(
        seedLength,
        bitsPerBase,
        mostCopies,
        forShort,
        forLong,
        leastFittedLength,
        repeatGrowth,
        periodicCost,
        longestPeriod,
        leastLocatedShare,
        rowsOfASample);
  }

  /** The first few rounds that have seeds. */
  public List<Round> firstRounds(int seeded) {
    return shortRounds.stream().filter(SeedRound.class::isInstance).limit(seeded).toList();
  }
}
