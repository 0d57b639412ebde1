package bio.burrow.run.qc;

import bio.burrow.run.collect.Histogram;

/**
 * How many reads cover the positions of a contig or a genome, as samtools depth -a counts them.
 *
 * @param evenPercent of the positions that are A, C, G or T, those with a fifth of their mean depth
 *     or more
 */
public record Depth(
    String name, long length, double mean, int median, double coveredPercent, double evenPercent) {
  private static final int EVEN_SHARE = 5;

  /** The histogram has the positions that are covered, and the sum their depths. */
  static Depth of(String name, long length, long bases, Histogram covered, long sum) {
    Histogram all = new Histogram(covered.size());
    all.add(covered);
    all.add(0, length - covered.from(1));
    int least =
        Math.clamp(Math.ceilDiv(sum, EVEN_SHARE * Math.max(1, bases)), 1, DepthSweep.DEEPEST);
    return new Depth(
        name,
        length,
        (double) sum / length,
        all.median(),
        100.0 * covered.from(1) / length,
        Math.min(100, 100.0 * covered.from(least) / Math.max(1, bases)));
  }
}
