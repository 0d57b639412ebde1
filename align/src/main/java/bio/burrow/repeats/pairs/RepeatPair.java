package bio.burrow.repeats.pairs;

import bio.burrow.index.reference.Reference;
import bio.burrow.repeats.similarity.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;

/**
 * Two ranges of the reference that align with each other. The first starts first.
 *
 * @param columns of the alignment. A gap between two joined alignments is one.
 */
public record RepeatPair(
    long start,
    long end,
    long otherStart,
    long otherEnd,
    boolean reverse,
    long matches,
    long columns) {
  /**
   * The probe's codes, on its own strand, and the tract start at these positions. The tract's range
   * is the first.
   */
  static RepeatPair of(Match match, long tractOrigin, long probeOrigin) {
    return new RepeatPair(
        tractOrigin + match.start(),
        tractOrigin + match.end(),
        probeOrigin + match.first(),
        probeOrigin + match.last(),
        match.probe().reverse(),
        match.pairs() - match.mismatches(),
        match.path().length);
  }

  public long length() {
    return Math.min(end - start, otherEnd - otherStart);
  }

  public double identity() {
    return (double) matches / columns;
  }

  long distance() {
    return otherStart - start;
  }

  /**
   * Makes one pair of those that go on from each other, with no more than so many bases between.
   */
  static List<RepeatPair> joined(List<RepeatPair> pairs, int longestGap, Reference reference) {
    List<RepeatPair> done = new ArrayList<>();
    // Those that may still go on, by the end at which their other range would.
    TreeMap<Long, List<RepeatPair>> open = new TreeMap<>();
    for (RepeatPair next :
        pairs.stream().sorted(Comparator.comparingLong(RepeatPair::start)).toList()) {
      long from = next.reverse ? next.otherEnd : next.otherStart;
      RepeatPair whole = next;
      for (List<RepeatPair> near : open.subMap(from - longestGap, from + longestGap + 1).values()) {
        for (Iterator<RepeatPair> each = near.iterator(); each.hasNext(); ) {
          RepeatPair earlier = each.next();
          if (earlier.end < next.start - longestGap) {
            done.add(earlier);
            each.remove();
          } else if (whole == next && earlier.leadsTo(next, longestGap, reference)) {
            whole = earlier.with(next);
            each.remove();
          }
        }
      }
      open.subMap(from - longestGap, from + longestGap + 1).values().removeIf(List::isEmpty);
      open.computeIfAbsent(
              whole.reverse ? whole.otherStart : whole.otherEnd, key -> new ArrayList<>())
          .add(whole);
    }
    open.values().forEach(done::addAll);
    done.sort(
        Comparator.comparingLong(RepeatPair::start).thenComparingLong(RepeatPair::otherStart));
    return done;
  }

  private boolean leadsTo(RepeatPair next, int longestGap, Reference reference) {
    long gap = next.start - end;
    long otherGap = reverse ? otherStart - next.otherEnd : next.otherStart - otherEnd;
    long shorter = Math.min(length(), next.length());
    return reverse == next.reverse
        && next.end > end
        && Math.min(gap, otherGap) > -Math.min(longestGap, shorter / 2)
        && Math.min(gap, otherGap) < shorter
        && Math.max(gap, otherGap) < length() + next.length()
        && reference.contigAt(start) == reference.contigAt(next.start)
        && reference.contigAt(otherStart) == reference.contigAt(next.otherStart);
  }

  private RepeatPair with(RepeatPair next) {
    // Bases that lie between them in both ranges did not align, and are taken as half alike.
    long between =
        Math.max(
            0,
            Math.min(
                next.start - end,
                reverse ? otherStart - next.otherEnd : next.otherStart - otherEnd));
    return new RepeatPair(
        start,
        next.end,
        Math.min(otherStart, next.otherStart),
        Math.max(otherEnd, next.otherEnd),
        reverse,
        matches + next.matches + between / 2,
        columns + next.columns + between + 1);
  }
}
