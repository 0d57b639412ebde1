package bio.burrow.search.match;

import bio.burrow.index.reference.Bases;
import bio.burrow.search.pattern.SearchPattern;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Search with wildcards and mismatches, for 32 loci of the text at once. Each letter of the pattern
 * is compared with one packed word, and word k marks the loci with more than k mismatches. It moves
 * on once all have too many, which takes a few letters, and an N costs nothing.
 */
final class MismatchMatcher implements SpanMatcher {
  /** The low bit of each base. */
  private static final long PLACES = 0x5555555555555555L;

  private final SearchPattern pattern;
  private final int errors;

  /** The positions that are not N. */
  private final int[] telling;

  /** Of the first 32 positions, those that do not take each base, and those that must match. */
  private final long[] refusing = new long[Bases.OTHER];

  private final long exact;

  MismatchMatcher(SearchPattern pattern, int errors) {
    this.pattern = pattern;
    this.errors = errors;
    telling =
        IntStream.range(0, pattern.length())
            .filter(i -> pattern.set(i) != SearchPattern.ANY)
            .toArray();
    Arrays.setAll(refusing, code -> firstPositionsWhere(i -> !pattern.accepts(i, code)));
    exact = firstPositionsWhere(pattern::isExact);
  }

  @Override
  public void match(Span span, Sink sink) {
    if (span.end() - span.start() == pattern.length() && pattern.length() <= Bases.PER_WORD) {
      matchOnePlace(span, sink);
      return;
    }
    long[] moreThan = new long[errors + 1];
    long limit = span.to() - pattern.length() + 1;
    for (long first = span.firstFor(pattern.length() - 1); first < limit; first += Bases.PER_WORD) {
      Arrays.fill(moreThan, ~Bases.firstBases(limit - first) & PLACES);
      for (int i = 0; i < telling.length && moreThan[errors] != PLACES; i++) {
        count(
            mismatches(span.bases().window(first + telling[i]), pattern.set(telling[i])),
            telling[i],
            moreThan);
      }
      for (long hits = ~moreThan[errors] & PLACES; hits != 0; hits ^= Long.highestOneBit(hits)) {
        int distance = 0;
        while ((moreThan[distance] & Long.highestOneBit(hits)) != 0) {
          distance++;
        }
        sink.accept(first + Long.numberOfLeadingZeros(hits) / 2 + pattern.length(), distance);
      }
    }
  }

  /** An index gives single loci, where one word holds all the letters instead. */
  private void matchOnePlace(Span span, Sink sink) {
    long window = span.bases().window(span.start());
    long high = window >>> 1;
    long wrong =
        window & (high & refusing[3] | ~high & refusing[1])
            | ~window & (high & refusing[2] | ~high & refusing[0]);
    if ((wrong & exact) == 0 && Long.bitCount(wrong) <= errors && span.to() == span.end()) {
      sink.accept(span.end(), Long.bitCount(wrong));
    }
  }

  private long firstPositionsWhere(IntPredicate holds) {
    return IntStream.range(0, Math.min(pattern.length(), Bases.PER_WORD))
        .filter(holds)
        .mapToLong(i -> 1L << 62 - 2 * i)
        .sum();
  }

  private void count(long mismatches, int position, long[] moreThan) {
    for (int k = errors; k > 0; k--) {
      moreThan[k] |= moreThan[k - 1] & mismatches;
    }
    moreThan[0] |= mismatches;
    moreThan[errors] |= pattern.isExact(position) ? mismatches : 0;
  }

  private static long mismatches(long window, int set) {
    long high = window >>> 1;
    long ifLowClear = high & -(set >> 2 & 1) | ~high & -(set & 1);
    long ifLowSet = high & -(set >> 3 & 1) | ~high & -(set >> 1 & 1);
    return ~(window & ifLowSet | ~window & ifLowClear) & PLACES;
  }
}
