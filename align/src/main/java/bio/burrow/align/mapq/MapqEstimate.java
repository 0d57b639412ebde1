package bio.burrow.align.mapq;

/** How a chosen hit stands against each {@link ErrorSource}. */
public final class MapqEstimate {
  public static final int MAX_QUALITY = 60;

  private final MapqFeatures features;
  private final double[] phreds;
  private final int quality;

  MapqEstimate(MapqFeatures features, double[] phreds, int quality) {
    this.features = features;
    this.phreds = phreds;
    this.quality = quality;
  }

  public MapqFeatures features() {
    return features;
  }

  /** -10 log10 of the odds that the hit is wrong in this way. */
  public double phred(ErrorSource source) {
    return phreds[source.ordinal()];
  }

  /** The MAPQ. Even odds give 0, as in bwa. */
  public int quality() {
    return quality;
  }
}
