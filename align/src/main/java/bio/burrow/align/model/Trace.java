package bio.burrow.align.model;

/**
 * Hears what the stages do with one read. They pass only what they have at hand, so OFF is free.
 */
public interface Trace {
  Trace OFF = new Trace() {};

  /** What became of a seed. */
  enum SeedFate {
    LOCATED,
    KNOWN,
    ABSENT,
    TOO_COMMON,
    SAMPLED
  }

  /** Why a hit left the candidates. */
  enum Drop {
    WEAK,
    FAR_BELOW_BEST,
    DUPLICATE
  }

  /** A new step of the search begins, such as a round of seeding. */
  default void begins(String step) {}

  /** The range is along the given strand. */
  default void seed(boolean reverse, int from, int to, long copies, SeedFate fate) {}

  default void found(Hit hit) {}

  default void realigned(Hit hit) {}

  default void dropped(Hit hit, Drop reason) {}

  default void soughtBeside(Hit mateHit) {}

  default void searchEnds() {}

  default void decided(boolean goesOn, String reason) {}
}
