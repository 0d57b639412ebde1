package bio.burrow.stats;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts canonical k-mers for every k at once, from the sorted suffixes of both strands. A suffix
 * starts a new k-mer for each k past its LCP, and a unique one for each k past both its LCPs. That
 * meets each k-mer on two strands, but for a palindrome, which is counted apart.
 */
public final class KmerCensus {
  /**
   * The k-mers of one length.
   *
   * @param positions the places where one starts
   * @param unique those that lie at one locus
   */
  public record Row(int k, long positions, long distinct, long unique) {}

  private final int maxK;

  /** These hold the change from each k to the next. */
  private final long[] distinct;

  private final long[] unique;
  private int lastLcp;
  private long lastLength;

  KmerCensus(int maxK) {
    this.maxK = maxK;
    distinct = new long[maxK + 1];
    unique = new long[maxK + 1];
  }

  void add(int lcp, long length) {
    addRange(distinct, lcp, length);
    addRange(unique, Math.max(lastLcp, lcp), lastLength);
    lastLcp = lcp;
    lastLength = length;
  }

  List<Row> finish(Reference genome) {
    add(0, 0);
    Arrays.parallelPrefix(distinct, Long::sum);
    Arrays.parallelPrefix(unique, Long::sum);
    Palindromes palindromes = new Palindromes(genome, maxK);
    Stretches stretches = genome.stretches();
    List<Row> rows = new ArrayList<>();
    for (int k = 1; k <= maxK; k++) {
      long positions = 0;
      for (int stretch = 0; stretch < stretches.count(); stretch++) {
        positions += Math.max(0, stretches.end(stretch) - stretches.start(stretch) - k + 1);
      }
      rows.add(
          new Row(
              k,
              positions,
              (distinct[k - 1] + palindromes.distinct(k)) / 2,
              unique[k - 1] / 2 + palindromes.unique(k)));
    }
    return rows;
  }

  /** Adds one for each k above the first number, up to the second. */
  private void addRange(long[] changes, long above, long upTo) {
    changes[(int) Math.min(above, maxK)]++;
    changes[(int) Math.min(upTo, maxK)]--;
  }
}
