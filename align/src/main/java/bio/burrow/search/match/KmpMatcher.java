package bio.burrow.search.match;

import bio.burrow.search.pattern.SearchPattern;
import java.util.stream.IntStream;

/**
 * Exact search for a plain pattern (Knuth, Morris and Pratt 1977). After a mismatch it goes on from
 * the longest border of what had matched, so time is linear in the text.
 */
final class KmpMatcher implements SpanMatcher {
  private final int[] codes;
  private final int[] borders;

  KmpMatcher(SearchPattern pattern) {
    codes = IntStream.range(0, pattern.length()).map(pattern::code).toArray();
    borders = new int[codes.length];
    for (int i = 1; i < codes.length; i++) {
      borders[i] = advance(borders[i - 1], codes[i]);
    }
  }

  /** For each prefix, the length of its longest proper prefix that is also its suffix. */
  int[] borders() {
    return borders.clone();
  }

  @Override
  public void match(Span span, Sink sink) {
    int matched = 0;
    for (long at = span.firstFor(codes.length - 1); at < span.to(); at++) {
      matched = advance(matched, span.bases().code(at));
      if (matched == codes.length) {
        sink.accept(at + 1, 0);
        matched = borders[matched - 1];
      }
    }
  }

  private int advance(int matched, int code) {
    int length = matched;
    while (length > 0 && codes[length] != code) {
      length = borders[length - 1];
    }
    return codes[length] == code ? length + 1 : 0;
  }
}
