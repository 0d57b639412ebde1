package bio.burrow.align.model;

import java.math.BigDecimal;

/**
 * How often a sample differs from its reference, and what a difference at a base of each quality
 * then says (after Li, Ruan and Durbin 2008). A gap counts as one difference.
 */
public final class Divergence {
  public static final double MOST_PERCENT = 25;

  /** The qualities run from 0 to one less than this. */
  public static final int QUALITIES = 128;

  /** One person against another, and the least that is assumed of any sample. */
  static final double LEAST_PERCENT = 0.2;

  /** How much further than its true locus another copy of a young repeat lies from a read. */
  private static final double COPY_EXCESS = 0.038;

  private static final double[] ERROR_RATES = errorRates();

  /** Also what is assumed where too few reads are placed to learn from. */
  public static final Divergence CLOSE = new Divergence(LEAST_PERCENT);

  /**
   * Up to here, differences between the copies in two individuals limit a lead more than variants
   * do.
   */
  private static final double FULL_WEIGHT_RATE = 0.01;

  private final double percent;
  private final double mismatchWeight;
  private final float[] creditShares = new float[QUALITIES];
  private final float[] paralogOdds = new float[QUALITIES];

  private Divergence(double percent) {
    this.percent = percent;
    mismatchWeight = Math.min(1, StrictMath.log(rate() / 3) / StrictMath.log(FULL_WEIGHT_RATE / 3));
    for (int quality = 0; quality < QUALITIES; quality++) {
      double differing = chanceOfDifference(quality);
      double cost = StrictMath.log(differing / 3 / (1 - errorRate(quality)));
      creditShares[quality] = (float) (1 - cost / StrictMath.log(rate() / 3));
      paralogOdds[quality] = (float) StrictMath.log1p(COPY_EXCESS / differing);
    }
  }

  /**
   * A sample with so many differences in 100 bases.
   *
   * @throws IllegalArgumentException if that is not from 0 to {@link #MOST_PERCENT}
   */
  public static Divergence ofPercent(double percent) {
    if (!(percent >= 0 && percent <= MOST_PERCENT)) {
      throw new IllegalArgumentException(
          "the divergence must be from 0 to " + (int) MOST_PERCENT + " percent, not " + percent);
    }
    return percent <= LEAST_PERCENT ? CLOSE : new Divergence(percent);
  }

  private static double[] errorRates() {
    double[] rates = new double[QUALITIES];
    for (int quality = 0; quality < QUALITIES; quality++) {
      rates[quality] = Math.min(0.7, StrictMath.pow(10, -quality / 10.0));
    }
    return rates;
  }

  static double errorRate(int quality) {
    return ERROR_RATES[quality];
  }

  public double percent() {
    return percent;
  }

  public double rate() {
    return percent / 100;
  }

  public boolean isClose() {
    return percent == LEAST_PERCENT;
  }

  /** As the option --divergence takes it. */
  public String toOption() {
    return BigDecimal.valueOf(percent).stripTrailingZeros().toPlainString();
  }

  /** How often a base of this quality differs from its true locus, by an error or a variant. */
  public double chanceOfDifference(int quality) {
    return errorRate(quality) + rate();
  }

  /** What a mismatch says against a locus, beside what it says in a close sample. */
  public double mismatchWeight() {
    return mismatchWeight;
  }

  /** The share of a mismatch's cost that the chance of a sequencing error takes away. */
  public float creditShare(int quality) {
    return creditShares[quality];
  }

  /** What a difference adds to the natural log of the odds that a hit is a paralog. */
  public float paralogOdds(int quality) {
    return paralogOdds[quality];
  }

  /** What so many aligned bases add to those odds before their differences are counted. */
  public float paralogOddsOfSpan(int bases) {
    return (float) (-COPY_EXCESS * bases);
  }

  @Override
  public String toString() {
    return toOption();
  }
}
