package bio.burrow.repeats.exact;

import bio.burrow.index.reference.Bases;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds maximal and supermaximal repeats by a bottom-up traversal of the LCP intervals (Abouelhoda,
 * Kurtz and Ohlebusch 2004). An interval cannot be extended to the right. It carries its left
 * letters up from its children, and if they differ it cannot be extended to the left either. It
 * also carries its first and last position, which tell a repeat from its reverse complement. Time
 * is linear in the suffixes plus the loci reported.
 */
public final class MaximalRepeats implements Cluster.Sink {
  /** Takes each repeat, in the order in which its interval ends. */
  public interface Sink {
    void accept(Repeat repeat) throws IOException;
  }

  /** Suffixes from {@code start} on that share {@code length} bases. */
  private static final class Interval {
    final int length;
    final int start;
    int size;
    int largestChild;
    long first = Long.MAX_VALUE;
    long last;

    /** A bit for each letter to the left, among the occurrences on each strand. */
    int forwardLetters;

    int reverseLetters;

    Interval(int length, int start) {
      this.length = length;
      this.start = start;
    }

    void adopt(Interval child) {
      size += child.size;
      largestChild = Math.max(largestChild, child.size);
      first = Math.min(first, child.first);
      last = Math.max(last, child.last);
      forwardLetters |= child.forwardLetters;
      reverseLetters |= child.reverseLetters;
    }
  }

  private final Strands strands;
  private final int minLength;
  private final int maxLoci;
  private final Sink sink;
  private final Deque<Interval> open = new ArrayDeque<>();

  public MaximalRepeats(Strands strands, int minLength, int maxLoci, Sink sink) {
    this.strands = strands;
    this.minLength = minLength;
    this.maxLoci = maxLoci;
    this.sink = sink;
  }

  @Override
  public void accept(Cluster cluster) throws IOException {
    for (int i = 0; i < cluster.size(); i++) {
      int sharedWithNext = cluster.lcp(i + 1);
      Interval closed = leaf(cluster, i);
      while (!open.isEmpty() && open.getLast().length > sharedWithNext) {
        open.getLast().adopt(closed);
        closed = open.removeLast();
        report(cluster, closed);
      }
      if (sharedWithNext >= minLength) {
        if (open.isEmpty() || open.getLast().length < sharedWithNext) {
          open.addLast(new Interval(sharedWithNext, closed.start));
        }
        open.getLast().adopt(closed);
      }
    }
  }

  private Interval leaf(Cluster cluster, int index) {
    Interval leaf = new Interval(Integer.MAX_VALUE, index);
    leaf.size = 1;
    leaf.first = cluster.position(index);
    leaf.last = leaf.first;
    if (strands.isForward(leaf.first)) {
      leaf.forwardLetters = 1 << cluster.leftLetter(index);
    } else {
      leaf.reverseLetters = 1 << cluster.leftLetter(index);
    }
    return leaf;
  }

  private void report(Cluster cluster, Interval interval) throws IOException {
    if (strands.both() && interval.first > strands.mirror(interval.last, interval.length)) {
      return; // Its reverse complement has the first copy, and is reported for both.
    }
    // A palindrome occurs twice at each locus, and its letters on the reverse strand are those that
    // follow it on the forward one.
    boolean palindrome = strands.isPalindrome(interval.first, interval.last, interval.length);
    int copies = palindrome ? interval.size / 2 : interval.size;
    boolean maximal =
        palindrome
            ? copies > 1 && differ(interval.forwardLetters) && differ(interval.reverseLetters)
            : differ(interval.forwardLetters | interval.reverseLetters);
    if (maximal) {
      boolean supermaximal = interval.largestChild <= 2 && isSupermaximal(cluster, interval);
      List<Repeat.Locus> loci =
          loci(cluster, interval, palindrome, supermaximal ? copies : maxLoci);
      sink.accept(new Repeat(interval.length, copies, supermaximal, interval.first, loci));
    }
  }

  private static boolean differ(int letters) {
    return Integer.bitCount(letters) > 1 || letters == 1 << Bases.OTHER;
  }

  /** No two copies go on alike, unless all that they grow into is a palindrome at one locus. */
  private boolean isSupermaximal(Cluster cluster, Interval interval) {
    int[] seen = new int[Bases.OTHER + 1];
    long[] earlier = new long[Bases.OTHER + 1];
    for (int i = interval.start; i < interval.start + interval.size; i++) {
      long position = cluster.position(i);
      if (cluster.lcp(i) > interval.length
          && !strands.sharePalindrome(cluster.position(i - 1), position, interval.length)) {
        return false;
      }
      int letter = cluster.leftLetter(i);
      if (letter != Bases.OTHER
          && ++seen[letter] > 1
          && (seen[letter] > 2
              || !strands.sharePalindrome(earlier[letter], position, interval.length))) {
        return false;
      }
      earlier[letter] = position;
    }
    return true;
  }

  /** The first copy, and then others as they come. */
  private List<Repeat.Locus> loci(
      Cluster cluster, Interval interval, boolean palindrome, int most) {
    List<Repeat.Locus> loci = new ArrayList<>();
    loci.add(new Repeat.Locus(interval.first, false));
    Set<Long> taken = palindrome ? new HashSet<>(Set.of(interval.first)) : Set.of();
    for (int i = interval.start; i < interval.start + interval.size && loci.size() < most; i++) {
      long position = cluster.position(i);
      boolean reverse = !strands.isForward(position);
      long start = reverse ? strands.mirror(position, interval.length) : position;
      if (palindrome ? taken.add(start) : position != interval.first) {
        loci.add(new Repeat.Locus(start, reverse && !palindrome));
      }
    }
    loci.sort(Comparator.comparingLong(Repeat.Locus::start));
    return loci;
  }
}
