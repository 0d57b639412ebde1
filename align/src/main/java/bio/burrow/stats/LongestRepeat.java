package bio.burrow.stats;

import bio.burrow.index.reference.Reference;
import java.util.List;

/** The longest string at two loci, which is the greatest LCP of neighbouring suffixes. */
public final class LongestRepeat {
  /** One copy, by its leftmost base on the reference's axis. */
  public record Copy(long start, boolean reverse) {}

  private final long half;
  private long previous;
  private long one;
  private long other;
  private int length;

  /** Positions from the reference's length on are of the other strand. */
  LongestRepeat(Reference genome) {
    half = genome.length();
  }

  void add(long position, int lcp) {
    // A palindrome and its own mirror image are one locus, and two once a base shorter.
    int shared = previous + position + lcp == 2 * half ? lcp - 1 : lcp;
    if (shared > length) {
      length = shared;
      one = previous;
      other = position;
    }
    previous = position;
  }

  public int length() {
    return length;
  }

  /** Two of its copies from left to right, the first on the forward strand. None at length 0. */
  public List<Copy> copies() {
    long first = startOf(one);
    long second = startOf(other);
    return length == 0
        ? List.of()
        : List.of(
            new Copy(Math.min(first, second), false),
            new Copy(Math.max(first, second), one < half != other < half));
  }

  private long startOf(long position) {
    return position < half ? position : 2 * half - position - length;
  }
}
