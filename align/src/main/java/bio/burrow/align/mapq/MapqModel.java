package bio.burrow.align.mapq;

import java.util.Map;

/**
 * Turns the {@link Signs} of a hit into its MAPQ. The log odds of each {@link Doubt} are a weighted
 * sum of signs, and the odds add up. The cost is a few dozen multiplications.
 */
public final class MapqModel {
  /** Odds this many Phred points above the worst doubt add under a hundredth to it. */
  private static final double NEGLIGIBLE = 20;

  /** Four doubts together are at most this much worse than the worst. */
  private static final double SURE = 6.1;

  private final double[][] weights = new double[Doubt.values().length][Sign.values().length];
  private final double[] scale;

  /**
   * Takes a table of weights.
   *
   * @param scale the Phred odds at which MAPQ reaches 0, 10 and so on up to 60
   */
  MapqModel(Map<Doubt, Map<Sign, Double>> table, double... scale) {
    table.forEach(
        (doubt, row) ->
            row.forEach((sign, weight) -> weights[doubt.ordinal()][sign.ordinal()] = weight));
    this.scale = scale.clone();
  }

  public Odds judge(Signs signs) {
    double[] phreds = new double[weights.length];
    double worst = Double.POSITIVE_INFINITY;
    for (int doubt = 0; doubt < phreds.length; doubt++) {
      phreds[doubt] = phred(doubt, signs);
      worst = Math.min(worst, phreds[doubt]);
    }
    if (worst >= scale[scale.length - 1] + SURE) {
      return new Odds(signs, phreds, Odds.MAX_QUALITY);
    }
    double odds = 0;
    for (double phred : phreds) {
      // Strict maths gives the same MAPQ on every machine.
      odds +=
          phred == worst
              ? 1
              : phred > worst + NEGLIGIBLE ? 0 : StrictMath.pow(10, (worst - phred) / 10);
    }
    return new Odds(signs, phreds, onScale(worst - 10 * StrictMath.log10(odds)));
  }

  /**
   * Whether the MAPQ is 0 for a doubt that no further search could dispel, short of finding a
   * better hit.
   */
  public boolean isLostAnyway(Signs signs) {
    return Math.min(
            phred(Doubt.RIVAL.ordinal(), signs),
            Math.min(phred(Doubt.ABSENT.ordinal(), signs), phred(Doubt.CHANCE.ordinal(), signs)))
        <= scale[0];
  }

  private double phred(int doubt, Signs signs) {
    double phred = 0;
    for (int sign = 0; sign < signs.values.length; sign++) {
      phred += weights[doubt][sign] * signs.values[sign];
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
    return Odds.MAX_QUALITY;
  }
}
