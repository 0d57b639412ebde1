package bio.burrow.align.mapq;

/**
 * The odds that a read belongs somewhere other than at its chosen hit.
 *
 * @param chance for the hit being a match by chance
 * @param seen for that and the other hits together
 * @param unseen for a place that seeding has missed
 */
public record Odds(double chance, double seen, double unseen) {
  public static final int MAX_QUALITY = 60;
  private static final double AT_MAX_QUALITY = 1e-6;

  /** The MAPQ. Even odds give 0, as in bwa. */
  public int quality() {
    double odds = seen + unseen;
    return odds <= AT_MAX_QUALITY
        ? MAX_QUALITY
        : Math.max(0, (int) Math.round(-10 * StrictMath.log10(odds)));
  }
}
