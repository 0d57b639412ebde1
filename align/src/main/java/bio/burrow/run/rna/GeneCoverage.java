package bio.burrow.run.rna;

import bio.burrow.genes.Gene;
import bio.burrow.run.collect.Section;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Coverage along genes from the 5' end, in the longest transcript of each. Every gene with enough
 * reads weighs the same, or the few most expressed would draw the curve.
 */
final class GeneCoverage {
  private static final int BINS = 50;
  private static final int SHORTEST = 500;
  private static final int FEWEST_BASES = 1000;

  private final List<Gene> genes;
  private final long[] @Nullable [] bases;

  GeneCoverage(List<Gene> genes) {
    this.genes = genes;
    bases = new long[genes.size()][];
  }

  /** Takes a range of the transcript, counted along the reference. */
  void add(int gene, long from, long to, long length) {
    if (length >= SHORTEST) {
      long[] bins = bases[gene] == null ? new long[BINS] : bases[gene];
      bases[gene] = bins;
      for (int bin = (int) (from * BINS / length); bin < BINS && bin * length / BINS < to; bin++) {
        bins[bin] += Math.min(to, (bin + 1) * length / BINS) - Math.max(from, bin * length / BINS);
      }
    }
  }

  /** As a multiple of the mean, by the percent of the way. It is empty if no gene has enough. */
  SortedMap<Integer, Double> curve() {
    SortedMap<Integer, Double> curve = new TreeMap<>();
    int count = 0;
    for (int gene = 0; gene < bases.length; gene++) {
      long[] bins = bases[gene];
      long total = bins == null ? 0 : Arrays.stream(bins).sum();
      if (bins != null && total >= FEWEST_BASES) {
        count++;
        for (int bin = 0; bin < BINS; bin++) {
          curve.merge(
              100 * (2 * bin + 1) / (2 * BINS),
              (double) BINS * bins[genes.get(gene).strand() < 0 ? BINS - 1 - bin : bin] / total,
              Double::sum);
        }
      }
    }
    int used = count;
    curve.replaceAll((percent, sum) -> Section.rounded(sum / used));
    return curve;
  }
}
