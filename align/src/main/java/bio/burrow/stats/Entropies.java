package bio.burrow.stats;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The empirical entropy of each order (Manzini 2001), from sorted suffixes. With f(x) = x log x, n
 * Hk is the sum of f over the k-mers that a base follows, less that over the (k+1)-mers. Equal
 * k-mers are neighbours, so each order needs only the rank at which its current one began.
 */
final class Entropies {
  private final long[] groupStarts;

  /** The suffixes of the current group that end with it. */
  private final long[] unfollowed;

  private final double[] allTerms;
  private final double[] followedTerms;
  private long rank;

  Entropies(int maxOrder) {
    groupStarts = new long[maxOrder + 2];
    unfollowed = new long[maxOrder + 2];
    allTerms = new double[maxOrder + 2];
    followedTerms = new double[maxOrder + 2];
  }

  void add(int lcp, long length) {
    closeGroupsOver(lcp);
    if (length < unfollowed.length) {
      unfollowed[(int) length]++;
    }
    rank++;
  }

  /** In bits for each base, from order 0. */
  List<Double> finish() {
    closeGroupsOver(-1);
    return IntStream.range(0, groupStarts.length - 1)
        .mapToObj(
            order -> Math.max(0, followedTerms[order] - allTerms[order + 1]) / rank / Math.log(2))
        .toList();
  }

  private void closeGroupsOver(int lcp) {
    for (int depth = groupStarts.length - 1; depth > lcp; depth--) {
      long size = rank - groupStarts[depth];
      if (size > 1) {
        double term = term(size);
        allTerms[depth] += term;
        followedTerms[depth] += unfollowed[depth] == 0 ? term : term(size - unfollowed[depth]);
      }
      groupStarts[depth] = rank;
      unfollowed[depth] = 0;
    }
  }

  private static double term(long count) {
    return count == 0 ? 0 : count * Math.log(count);
  }
}
