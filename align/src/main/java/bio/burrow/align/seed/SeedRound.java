package bio.burrow.align.seed;

import bio.burrow.align.model.ReadHits;

/**
 * How hard one round looks. A read goes on to the next only while a better locus could be unseen.
 *
 * @param seedsPerWindow seeds for each minimum seed length of the read; 0 for a single seed
 * @param rareRows a seed stops growing once it has this few rows
 * @param maxLength or once it is this long
 * @param rowBudget how many rows of a read are located, the rarest seeds first
 * @param audience which reads it is for
 */
public record SeedRound(
    double seedsPerWindow, int rareRows, int maxLength, int rowBudget, Audience audience)
    implements Round {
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

  boolean isFor(ReadHits read) {
    return switch (audience) {
      case ALL -> true;
      case REPEATS -> read.evidence().isRepetitive();
      case CROWDED ->
          read.evidence().isCrowded() && read.evidence().unseenBound() > read.hits().bestScore();
    };
  }
}
