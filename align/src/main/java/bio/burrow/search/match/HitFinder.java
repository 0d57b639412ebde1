package bio.burrow.search.match;

import bio.burrow.index.reference.Bases;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;

/** Finds the hits of one pattern on the strands that count. Any number of threads may share one. */
public final class HitFinder {
  /** A hit before it is aligned. Hits are ordered by their end, and then forward first. */
  public record End(long end, boolean reverse, int distance) {}

  /** The bits of the strands. */
  public static final int FORWARD = 1;

  public static final int REVERSE = 2;

  private static final Comparator<End> ORDER = Comparator.comparingLong(End::end);

  private final SearchPattern forward;
  private final SearchPattern backward;
  private final Tolerance tolerance;
  private final SpanMatcher forwardMatcher;
  private final SpanMatcher backwardMatcher;
  private final String ungapped;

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
    int length = forward.length();
    String cigar = ungapped;
    byte[] codes = new byte[(int) Math.min(hit.end - span.start(), reachOf(hit))];
    long window = 0;
    for (int i = 0; i < codes.length; i++, window <<= 2) {
      window = i % Bases.PER_WORD == 0 ? span.bases().window(hit.end - codes.length + i) : window;
      codes[i] = (byte) (window >>> 62);
    }
    EditPath path =
        tolerance.edits() && hit.distance > 0
            ? new EditPath(hit.reverse ? backward : forward, codes, hit.distance)
            : null;
    length = path == null ? length : path.span();
    byte[] letters = new byte[length];
    for (int i = 0; i < length; i++) {
      letters[i] =
          (byte) (hit.reverse ? 3 - codes[codes.length - 1 - i] : codes[codes.length - length + i]);
    }
    if (path != null) {
      // Aligned as the pattern reads, a site has one CIGAR on either strand.
      cigar =
          cigarOf(
              (hit.reverse ? new EditPath(forward, letters, hit.distance) : path).columns(length));
    }
    for (int i = 0; i < length; i++) {
      letters[i] = Bases.letter(letters[i]);
    }
    return new Hit(
        sequence,
        hit.end - length - origin,
        hit.end - origin,
        hit.reverse,
        hit.distance,
        new String(letters, StandardCharsets.ISO_8859_1),
        cigar);
  }

  /** The most bases that a hit can take. */
  int reachOf(End hit) {
    return forward.length() + (tolerance.edits() ? hit.distance : 0);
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
