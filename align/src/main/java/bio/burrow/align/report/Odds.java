package bio.burrow.align.report;

/**
 * The odds that a read belongs somewhere other than at its chosen hit.
 *
 * @param seen for the other hits, and for the hit being a match by chance
 * @param unseen for a place that seeding has missed
 */
public record Odds(double seen, double unseen) {
  private static final int MAX_QUALITY = 60;
  private static final double AT_MAX_QUALITY = 1e-6;

  /** More seeding is not worth it once the unseen odds are this low, alone or beside the seen. */
  private static final double SETTLED = 0.00000001;

  private static final double SETTLED_SHARE = 0.0003;

  /** The MAPQ. Even odds give 0, as in bwa. */
  public int quality() {
    double odds = seen + unseen;
    return odds <= AT_MAX_QUALITY
        ? MAX_QUALITY
        : Math.max(0, (int) Math.round(-10 * StrictMath.log10(odds)));
  }

  /** Whether an unseen place is too unlikely to matter. */
  public boolean isSettled() {
    return unseen <= SETTLED + SETTLED_SHARE * seen;
  }
}
