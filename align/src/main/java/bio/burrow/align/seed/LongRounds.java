package bio.burrow.align.seed;

/**
 * The rounds of a long read. Their budgets are for each 100 bases.
 *
 * @param sparse over the whole read: it finds the locus of most
 * @param dense over what that leaves unexplained or unsure
 */
public record LongRounds(SeedRound sparse, SeedRound dense) {
  /** Among many similar references, the seeds that tell them apart are common themselves. */
  private static final int ROWS_OF_A_CROWDED_READ = 40_000;

  /** Rows that lie closer together all over a genome are shifts of an array, and tell nothing. */
  private static final int LEAST_BASES_OF_A_ROW = 25;

  private static final int RARE_ROWS = 4;
  private static final int LONGEST_SEED = 100;

  /** From the seeds for each seed length in either round, and the budget of both. */
  public static LongRounds of(double sparse, double dense, int rowBudget) {
    return new LongRounds(
        new SeedRound(sparse, RARE_ROWS, LONGEST_SEED, rowBudget, SeedRound.Audience.ALL),
        new SeedRound(dense, RARE_ROWS, LONGEST_SEED, rowBudget, SeedRound.Audience.ALL));
  }

  /**
   * In place of the dense round, over all of a read whose seeds are mostly too common to locate.
   */
  public SeedRound crowded(int readLength, long genomeLength) {
    int rows = (int) Math.min(ROWS_OF_A_CROWDED_READ, genomeLength / LEAST_BASES_OF_A_ROW);
    return new SeedRound(
        dense.seedsPerWindow(),
        RARE_ROWS,
        LONGEST_SEED,
        Math.max(dense.rowBudget(), rows / (readLength / 100)),
        SeedRound.Audience.CROWDED);
  }
}
