package bio.burrow.align.seed;

import bio.burrow.align.model.ReadHits;

/**
 * How hard one round looks. A read goes on to the next only while a better locus could be unseen.
 *
 * @param seedsPerWindow seeds for each minimum seed length of the read; 0 for a single seed
 * @param rareRows a seed stops growing once it has this few rows
 * @param maxLength or once it is this long; 0 where seeds do not grow, and only rare ones are
 *     located
 * @param rowBudget how many rows of a read are located, the rarest seeds first
 * @param audience which reads it is for
 */
public record SeedRound(
    double seedsPerWindow, int rareRows, int maxLength, int rowBudget, Audience audience)
    implements Round {
  private static final int LIGHT_BUDGET = 12;
  private static final int LIGHT_ROWS = 1;

  /** The reads that a round seeds. */
  public enum Audience {
    ALL,
    /** Those whose seeds have proved common. */
    REPEATS,
    /**
     * Those that may have a better locus among seeds too common to locate. They get a sample of the
     * longest.
     */
    CROWDED
  }

  /**
   * The same seeds for a read that seems to have no locus: they do not grow, and only the rarest
   * are located.
   */
  SeedRound light() {
    return new SeedRound(
        seedsPerWindow, LIGHT_ROWS, 0, Math.min(rowBudget, LIGHT_BUDGET), audience);
  }

  /** The most rows that a seed may have and still be located. */
  int mostRows() {
    return maxLength == 0 ? rareRows : rowBudget;
  }

  boolean isFor(ReadHits read) {
    return switch (audience) {
      case ALL -> true;
      case REPEATS -> read.evidence().isRepetitive();
      case CROWDED ->
          read.evidence().isCrowded() && read.evidence().unseenBound() > read.hits().bestScore();
    };
  }
}
