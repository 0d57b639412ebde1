package bio.burrow.stats;

import java.util.Arrays;

/**
 * How some lengths are spread.
 *
 * @param n50 half of the total lies in pieces this long or longer
 * @param l50 the fewest pieces that hold half
 */
public record Contiguity(long total, long shortest, long longest, long n50, int l50) {
  public static Contiguity of(long[] lengths) {
    if (lengths.length == 0) {
      return new Contiguity(0, 0, 0, 0, 0);
    }
    long[] sorted = lengths.clone();
    Arrays.sort(sorted);
    long total = Arrays.stream(sorted).sum();
    int at = sorted.length - 1;
    for (long sum = sorted[at]; 2 * sum < total; sum += sorted[at]) {
      at--;
    }
    return new Contiguity(
        total, sorted[0], sorted[sorted.length - 1], sorted[at], sorted.length - at);
  }
}
