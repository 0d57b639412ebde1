package bio.burrow.align.mapq;

import java.util.Map;

/**
 * Turns the {@link MapqFeatures} of a hit into its MAPQ. The log odds of each {@link ErrorSource}
 * are a weighted sum of features, and the odds add up. The cost is a few dozen multiplications.
 */
public final class MapqModel {
  /** Odds this many Phred points above the worst source add under a hundredth to it. */
  private static final double NEGLIGIBLE = 20;

  /** Four sources together are at most this much worse than the worst. */
  private static final double SURE = 6.1;

  private final double[][] weights =
      new double[ErrorSource.values().length][MapqFeature.values().length];
  private final double[] scale;

  /**
   * Takes a table of weights.
   *
   * @param scale the Phred odds at which MAPQ reaches 0, 10 and so on up to 60
   */
  MapqModel(Map<ErrorSource, Map<MapqFeature, Double>> table, double... scale) {
    table.forEach(
        (source, row) ->
            row.forEach(
                (feature, weight) -> weights[source.ordinal()][feature.ordinal()] = weight));
    this.scale = scale.clone();
  }

  public MapqEstimate judge(MapqFeatures features) {
    double[] phreds = new double[weights.length];
    double worst = Double.POSITIVE_INFINITY;
    for (int source = 0; source < phreds.length; source++) {
      phreds[source] = phred(source, features);
      worst = Math.min(worst, phreds[source]);
    }
    if (worst >= scale[scale.length - 1] + SURE) {
      return new MapqEstimate(features, phreds, MapqEstimate.MAX_QUALITY);
    }
    double odds = 0;
    for (double phred : phreds) {
      // Strict maths gives the same MAPQ on every machine.
      odds +=
          phred == worst
              ? 1
              : phred > worst + NEGLIGIBLE ? 0 : StrictMath.pow(10, (worst - phred) / 10);
    }
    return new MapqEstimate(features, phreds, onScale(worst - 10 * StrictMath.log10(odds)));
  }

  /**
   * Whether the MAPQ is 0 for a source of error that no further search could dispel, short of
   * finding a better hit.
   */
  public boolean isLostAnyway(MapqFeatures features) {
    return Math.min(
            phred(ErrorSource.ALTERNATIVE.ordinal(), features),
            Math.min(
                phred(ErrorSource.ABSENT.ordinal(), features),
                phred(ErrorSource.CHANCE.ordinal(), features)))
        <= scale[0];
  }

  private double phred(int source, MapqFeatures features) {
    double phred = 0;
    for (int feature = 0; feature < features.values.length; feature++) {
      phred += weights[source][feature] * features.values[feature];
    }
    return phred;
  }

  private int onScale(double phred) {
    for (int ten = 1; ten < scale.length; ten++) {
      if (phred < scale[ten]) {
        return (int)
            Math.max(0, 10 * (ten - 1 + (phred - scale[ten - 1]) / (scale[ten] - scale[ten - 1])));
      }
    }
    return MapqEstimate.MAX_QUALITY;
  }
}
