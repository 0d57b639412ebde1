package bio.burrow.repeats.families;

/** How aligned bases differ from a consensus. */
public record Changes(long pairs, long mismatches, long transitions) {
  /** Past this, the correction says nothing. */
  private static final double LEAST_TERM = 0.05;

  Changes plus(Changes other) {
    return new Changes(
        pairs + other.pairs, mismatches + other.mismatches, transitions + other.transitions);
  }

  /** The share of them that differ. */
  public double divergence() {
    return (double) mismatches / pairs;
  }

  /** Substitutions for each base, with those that later ones hid (Kimura 1980). */
  public double kimura() {
    double transversions = mismatches - transitions;
    return -StrictMath.log(Math.max(LEAST_TERM, 1 - (2 * transitions + transversions) / pairs)) / 2
        - StrictMath.log(Math.max(LEAST_TERM, 1 - 2 * transversions / pairs)) / 4
        + 0.0;
  }
}
