package bio.burrow.search.match;

import bio.burrow.index.reference.Bases;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Finds the hits of one pattern on the strands that count. Any number of threads may share one. */
public final class HitFinder {
  /** A hit before it is aligned. Hits are ordered by their end, and then forward first. */
  public record End(long end, boolean reverse, int distance) {}

  /** The bits of the strands. */
  public static final int FORWARD = 1;

  public static final int REVERSE = 2;

  /** What a hit reads, and how it is aligned. */
  private record Site(String bases, String cigar) {}

  private static final int MOST_SITES = 1 << 14;

  private static final Comparator<End> ORDER = Comparator.comparingLong(End::end);

  private final SearchPattern forward;
  private final SearchPattern backward;
  private final Tolerance tolerance;
  private final SpanMatcher forwardMatcher;
  private final SpanMatcher backwardMatcher;
  private final String ungapped;
  private final Map<Long, Site> sites = new ConcurrentHashMap<>();

  public HitFinder(SearchPattern pattern, Tolerance tolerance) {
    this.forward = pattern;
    this.backward = pattern.reverseComplement();
    this.tolerance = tolerance;
    forwardMatcher = matcherFor(forward, tolerance);
    backwardMatcher = matcherFor(backward, tolerance);
    ungapped = pattern.length() + "M";
  }

  /** Adds the hits of a span to an empty list, in order. */
  public void find(Span span, List<End> ends) {
    find(span, FORWARD | (tolerance.bothStrands() ? REVERSE : 0), ends);
  }

  /** The same on those strands whose bits are set. */
  public void find(Span span, int strands, List<End> ends) {
    if ((strands & FORWARD) != 0) {
      forwardMatcher.match(span, (end, distance) -> ends.add(new End(end, false, distance)));
    }
    if ((strands & REVERSE) != 0) {
      backwardMatcher.match(span, (end, distance) -> ends.add(new End(end, true, distance)));
      ends.sort(ORDER);
    }
  }

  /** Aligns a hit of a span, which lies in a sequence that starts at the origin. */
  public Hit describe(End hit, Span span, String sequence, long origin) {
    Site site = siteOf(hit, span);
    return new Hit(
        sequence,
        hit.end - site.bases.length() - origin,
        hit.end - origin,
        hit.reverse,
        hit.distance,
        site.bases,
        site.cigar);
  }

  /**
   * The copies of a repeat mostly read alike, so the bases that can matter are the key to an
   * earlier alignment.
   */
  private Site siteOf(End hit, Span span) {
    int reach = forward.length() + hit.distance;
    if (!tolerance.edits()
        || hit.distance == 0
        || reach > Bases.PER_WORD - 4
        || hit.end - reach < span.start()) {
      return align(hit, span);
    }
    if (sites.size() >= MOST_SITES) {
      sites.clear();
    }
    long key =
        span.bases().window(hit.end - reach) & Bases.firstBases(reach)
            | hit.distance << 1
            | (hit.reverse ? 1 : 0);
    return sites.computeIfAbsent(HashCommon.mix(key), unused -> align(hit, span));
  }

  private Site align(End hit, Span span) {
    int length = forward.length();
    String cigar = ungapped;
    if (tolerance.edits() && hit.distance > 0) {
      EditPath path =
          new EditPath(
              hit.reverse ? backward : forward,
              j -> span.bases().code(hit.end - j),
              hit.end - span.start(),
              hit.distance);
      length = path.span();
      if (hit.reverse) {
        // Aligned as the pattern reads, a site has one CIGAR on either strand.
        long start = hit.end - length;
        path =
            new EditPath(forward, j -> 3 - span.bases().code(start + j - 1), length, hit.distance);
      }
      cigar = cigarOf(path.columns(length));
    }
    byte[] letters = new byte[length];
    for (int i = 0; i < length; i++) {
      letters[i] =
          Bases.letter(
              hit.reverse
                  ? 3 - span.bases().code(hit.end - 1 - i)
                  : span.bases().code(hit.end - length + i));
    }
    return new Site(new String(letters, StandardCharsets.ISO_8859_1), cigar);
  }

  private static SpanMatcher matcherFor(SearchPattern pattern, Tolerance tolerance) {
    if (tolerance.slack() > 0) {
      return new EditMatcher(pattern, tolerance.errors());
    }
    return tolerance.errors() == 0 && pattern.isPlain()
        ? new KmpMatcher(pattern)
        : new MismatchMatcher(pattern, tolerance.errors());
  }

  private static String cigarOf(CharSequence columns) {
    StringBuilder cigar = new StringBuilder();
    for (int from = 0, to = 0; from < columns.length(); from = to) {
      while (to < columns.length() && columns.charAt(to) == columns.charAt(from)) {
        to++;
      }
      cigar.append(to - from).append(columns.charAt(from));
    }
    return cigar.toString();
  }
}
