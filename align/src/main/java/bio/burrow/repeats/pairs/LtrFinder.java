package bio.burrow.repeats.pairs;

import bio.burrow.repeats.motifs.Domain;
import bio.burrow.repeats.motifs.DomainFinder;
import bio.burrow.repeats.similarity.Tract;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells which pairs of near repeats are the LTRs of an element, by the signs that LTRharvest and
 * LTRdigest use (Ellinghaus and others 2008; Steinbiss and others 2009): a target site, TG and CA
 * at the ends, and proteins between. Any two copies of a common repeat show one of these now and
 * then, so an element needs two. The cost is that of the search for proteins.
 */
final class LtrFinder {
  private static final int SHORTEST_LTR = 80;
  private static final int LONGEST_LTR = 6000;
  private static final int SHORTEST_INSIDE = 200;
  private static final double LEAST_IDENTITY = 0.8;
  private static final int SHORTEST_SITE = 4;
  private static final int LONGEST_SITE = 6;

  /** How far an end may lie from that of the alignment. */
  private static final int SLACK = 20;

  /** An intact element's proteins lie in long open frames. */
  private static final int LEAST_CODONS = 80;

  private static final int LONGEST_DOMAIN = 1000;

  /** Old copies of a common repeat lie around anything, if they may be far enough apart. */
  private static final int LONGEST_OLD = 12_000;

  /** How much worse than the best the ends of an element with no protein may align. */
  private static final int NEAR = 2;

  /** Ends, and what speaks for them, in thirds of a base. */
  private record Ends(int start, int end, int site, boolean hasMotif, int score) {}

  private final Tract tract;
  private final long origin;

  LtrFinder(Tract tract, long origin) {
    this.tract = tract;
    this.origin = origin;
  }

  /** By their starts. One may lie inside another, and two in tandem share an LTR. */
  List<LtrElement> find(List<RepeatPair> pairs) {
    List<LtrElement> found =
        pairs.stream()
            .flatMap(this::split)
            .filter(LtrFinder::fits)
            .map(this::elementOf)
            .flatMap(Optional::stream)
            .sorted(
                Comparator.comparingDouble(
                        (LtrElement element) -> -element.support() - 50 * element.identity())
                    .thenComparingInt(LtrElement::length))
            .toList();
    List<LtrElement> kept = new ArrayList<>();
    for (LtrElement element : found) {
      if (kept.stream()
          .allMatch(
              other ->
                  isBefore(element, other)
                      || isBefore(other, element)
                      || isNested(element, other)
                      || isNested(other, element))) {
        kept.add(element);
      }
    }
    kept.sort(Comparator.comparingLong(LtrElement::start));
    return kept;
  }

  /** Two elements that share an LTR align as one pair that overlaps itself by that LTR. */
  private Stream<RepeatPair> split(RepeatPair pair) {
    int shared = (int) (pair.end() - pair.otherStart());
    if (shared < SHORTEST_LTR || shared > Math.min(LONGEST_LTR, pair.distance() / 2)) {
      return Stream.of(pair);
    }
    return Stream.of(
        ungapped(pair.start(), pair.otherStart(), shared),
        ungapped(pair.otherStart(), pair.otherEnd() - shared, shared));
  }

  private RepeatPair ungapped(long start, long otherStart, int length) {
    long matches =
        IntStream.range(0, length)
            .filter(
                i ->
                    tract.code((int) (start - origin) + i)
                        == tract.code((int) (otherStart - origin) + i))
            .count();
    return new RepeatPair(
        start, start + length, otherStart, otherStart + length, false, matches, length);
  }

  private static boolean isBefore(LtrElement one, LtrElement other) {
    return one.end() - one.rightLength() <= other.start() + SLACK;
  }

  private static boolean fits(RepeatPair pair) {
    return pair.length() >= SHORTEST_LTR
        && pair.length() <= LONGEST_LTR
        && pair.otherStart() - pair.end() >= SHORTEST_INSIDE
        && pair.identity() >= LEAST_IDENTITY
        && (pair.identity() >= LtrElement.YOUNG || pair.distance() <= LONGEST_OLD);
  }

  /** The outer one cannot owe its proteins to the inner one, so its ends must speak for it. */
  private static boolean isNested(LtrElement inner, LtrElement outer) {
    return inner.start() >= outer.start() + outer.leftLength()
        && inner.end() <= outer.end() - outer.rightLength()
        && Math.min(outer.support(), inner.support()) >= 2 * SHORTEST_SITE;
  }

  private Optional<LtrElement> elementOf(RepeatPair pair) {
    int start = (int) (pair.start() - origin);
    int end = (int) (pair.otherEnd() - origin);
    int leftEnd = (int) (pair.end() - origin);
    int rightStart = (int) (pair.otherStart() - origin);
    Ends ends = bestEnds(start, end, (int) pair.distance(), end - leftEnd);
    boolean isYoung = pair.identity() >= LtrElement.YOUNG;
    if (ends.score <= 0 && !isYoung) {
      return Optional.empty();
    }
    List<Domain> all = DomainFinder.find(tract.codes(leftEnd, rightStart), LEAST_CODONS);
    List<Domain> own = all.stream().filter(domain -> domain.order().equals("LTR")).toList();
    boolean reverse =
        own.stream().mapToInt(domain -> domain.reverse() ? domain.score() : -domain.score()).sum()
            > 0;
    List<Domain> domains =
        (reverse ? own.reversed() : own)
            .stream().filter(domain -> domain.reverse() == reverse).toList();
    boolean isSharp =
        isYoung
            && all.isEmpty()
            && ends.hasMotif
            && ends.site > SHORTEST_SITE
            && ends.score >= 3 * (ends.site + 4) - NEAR;
    boolean hasProteins =
        domains.stream().map(Domain::name).distinct().count() >= fewestDomains(ends, isYoung);
    // Repeats that code are parts of elements, side by side.
    return (isSharp || hasProteins) && DomainFinder.find(tract.codes(start, leftEnd), 1).isEmpty()
        ? Optional.of(
            new LtrElement(
                origin + ends.start,
                origin + ends.end,
                leftEnd + ends.end - end - ends.start,
                ends.end - rightStart - ends.start + start,
                identityWithin(ends, pair),
                ends.site,
                ends.hasMotif,
                domains,
                domains.size() < all.size() || hasTwoPolyproteins(domains)))
        : Optional.empty();
  }

  /** Leaves out the few columns that lie past the element's ends. */
  private double identityWithin(Ends ends, RepeatPair pair) {
    int start = (int) (pair.start() - origin);
    int end = (int) (pair.otherEnd() - origin);
    int before = Math.max(0, ends.start - start);
    int after = Math.max(0, end - ends.end);
    long lost =
        ungapped(pair.start(), pair.otherStart(), before).matches()
            + ungapped(pair.end() - after, pair.otherEnd() - after, after).matches();
    return Math.min(1, (double) (pair.matches() - lost) / (pair.columns() - before - after));
  }

  private static int fewestDomains(Ends ends, boolean isYoung) {
    if (ends.site > 0 && ends.hasMotif) {
      return 1;
    }
    return ends.hasMotif || (ends.site > 0 && isYoung) ? 2 : 3;
  }

  private static boolean hasTwoPolyproteins(List<Domain> domains) {
    IntSummaryStatistics starts =
        domains.stream()
            .filter(domain -> domain.name().equals("RT"))
            .mapToInt(Domain::start)
            .summaryStatistics();
    return starts.getCount() > 1 && starts.getMax() - starts.getMin() > LONGEST_DOMAIN;
  }

  private Ends bestEnds(int start, int end, int startDistance, int endDistance) {
    int[] before = costs(start, startDistance, -1);
    int[] after = costs(end - 1, -endDistance, 1);
    Ends best =
        new Ends(start - SLACK + cheapest(before), end - SLACK + cheapest(after), 0, false, 0);
    for (int i = 0; i < before.length; i++) {
      for (int j = 0; j < after.length; j++) {
        int from = start - SLACK + i;
        int to = end - SLACK + j;
        if (before[i] + after[j] < 3 * (LONGEST_SITE + 4) && from >= 0 && to <= tract.length()) {
          int site = siteOf(from, to);
          boolean hasMotif =
              tract.window(from) >>> Long.SIZE - 4 == 0b1110
                  && tract.window(to - 2) >>> Long.SIZE - 4 == 0b0100;
          int score = 3 * (site + (hasMotif ? 4 : 0)) - before[i] - after[j];
          best =
              score > best.score + (best.score == 0 ? 6 : 0)
                  ? new Ends(from, to, site, hasMotif, score)
                  : best;
        }
      }
    }
    return best;
  }

  /**
   * For each end near an outermost base, from left to right, how much worse than the best one it
   * makes the LTRs agree.
   */
  private int[] costs(int outermost, int distance, int step) {
    int[] sums = new int[2 * SLACK + 1];
    for (int i = 1; i < sums.length; i++) {
      int at = outermost + step * (i - SLACK);
      sums[i] = sums[i - 1] + (tract.code(at) == tract.code(at + distance) ? 2 : -5);
    }
    int best = Arrays.stream(sums).max().orElseThrow();
    return IntStream.range(0, sums.length)
        .map(i -> best - sums[step > 0 ? i : sums.length - 1 - i])
        .toArray();
  }

  private static int cheapest(int[] costs) {
    return IntArrayList.wrap(costs).indexOf(0);
  }

  private int siteOf(int from, int to) {
    for (int length = LONGEST_SITE; length >= SHORTEST_SITE; length--) {
      if (from >= length
          && to + length <= tract.length()
          && (tract.window(from - length) ^ tract.window(to)) >>> Long.SIZE - 2 * length == 0) {
        return length;
      }
    }
    return 0;
  }
}
