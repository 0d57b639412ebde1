package bio.burrow.align.mapq;

/** How a chosen hit stands against each {@link Doubt}. */
public final class Odds {
  public static final int MAX_QUALITY = 60;

  private final Signs signs;
  private final double[] phreds;
  private final int quality;

  Odds(Signs signs, double[] phreds, int quality) {
    this.signs = signs;
    this.phreds = phreds;
    this.quality = quality;
  }

  public Signs signs() {
    return signs;
  }

  /** -10 log10 of the odds that the hit is wrong in this way. */
  public double phred(Doubt doubt) {
    return phreds[doubt.ordinal()];
  }

  /** The MAPQ. Even odds give 0, as in bwa. */
  public int quality() {
    return quality;
  }
}
