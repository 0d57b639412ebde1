package bio.burrow.align.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Learns a sample's {@link Divergence} from reads in unique sequence. Each read has a likelihood at
 * each of a few rates, given its qualities. The shares of the rates are fitted as a mixture, by EM
 * (Dempster, Laird and Rubin 1977), and the result is their median by aligned bases. So sequencing
 * errors do not raise it, and nor do islands or stray reads. The cost is linear in the reads.
 */
public final class DivergenceSample {
  /** The steps are coarse, so that two draws of one library nearly always give the same. */
  private static final double[] PERCENTS = {
    Divergence.LEAST_PERCENT, 0.5, 1, 2, 3, 5, 7, 10, 14, 20
  };

  private static final int FEWEST_READS = 20;
  private static final int ENOUGH_READS = 200;
  private static final int EM_ROUNDS = 30;

  /** One read's likelihood at each rate, as a share of the highest. */
  public static final class Observation {
    private final int span;
    private final double[] likelihoods = new double[PERCENTS.length];

    /** A read with so many aligned bases, and differences at bases of these qualities. */
    public Observation(int span, int[] qualities) {
      this.span = span;
      double highest = Double.NEGATIVE_INFINITY;
      for (int step = 0; step < PERCENTS.length; step++) {
        double rate = PERCENTS[step] / 100;
        double log = (span - qualities.length) * StrictMath.log1p(-rate);
        for (int quality : qualities) {
          log += StrictMath.log(rate + (1 - rate) * Divergence.errorRate(quality));
        }
        likelihoods[step] = log;
        highest = Math.max(highest, log);
      }
      for (int step = 0; step < PERCENTS.length; step++) {
        likelihoods[step] = StrictMath.exp(likelihoods[step] - highest);
      }
    }
  }

  private final List<Observation> reads = new ArrayList<>();
  private long bases;

  public void add(Observation read) {
    reads.add(read);
    bases += read.span;
  }

  /** Whether more reads would add little. */
  public boolean isEnough() {
    return reads.size() >= ENOUGH_READS;
  }

  /** {@link Divergence#CLOSE} if the reads are too few. */
  public Divergence learn() {
    if (reads.size() < FEWEST_READS) {
      return Divergence.CLOSE;
    }
    double[] shares = new double[PERCENTS.length];
    Arrays.fill(shares, 1.0 / shares.length);
    for (int round = 0; round < EM_ROUNDS; round++) {
      shares = refit(shares);
    }

    int step = 0;
    for (double below = shares[0]; below < 0.5; below += shares[step]) {
      step++;
    }
    return Divergence.ofPercent(PERCENTS[step]);
  }

  private double[] refit(double[] shares) {
    double[] next = new double[shares.length];
    for (Observation read : reads) {
      double total = 0;
      for (int step = 0; step < shares.length; step++) {
        total += shares[step] * read.likelihoods[step];
      }
      double weight = read.span / (total * bases);
      for (int step = 0; step < shares.length; step++) {
        next[step] += shares[step] * read.likelihoods[step] * weight;
      }
    }
    return next;
  }
}
