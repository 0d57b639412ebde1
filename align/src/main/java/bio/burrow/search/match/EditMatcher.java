package bio.burrow.search.match;

import bio.burrow.search.pattern.SearchPattern;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Search with edits, by bit-parallel DP (Wu and Manber 1992). Bit i of level k says that the first
 * i letters of the pattern match a suffix of the text within k edits. Unlike Myers's algorithm it
 * can forbid edits at chosen positions. A base costs (errors + 1) * length / 64 word steps.
 */
final class EditMatcher implements SpanMatcher {
  private final int length;
  private final int errors;
  private final int words;

  /** For each base, the bits that a match with it can reach. */
  private final long[][] accepting;

  /** The bits that a substitution or a skipped letter can reach. */
  private final long[] changeable;

  /** The bits that an extra base of the text keeps. */
  private final long[] open;

  private final long[] initial;

  EditMatcher(SearchPattern pattern, int errors) {
    this.length = pattern.length();
    this.errors = errors;
    words = length / Long.SIZE + 1;
    accepting = new long[4][];
    Arrays.setAll(accepting, code -> bitsWhere(i -> i > 0 && pattern.accepts(i - 1, code)));
    changeable = bitsWhere(i -> i > 0 && !pattern.isExact(i - 1));
    open = bitsWhere(pattern::opensBefore);
    initial = initialLevels();
  }

  /** Reports each exact match, and the first end of each local minimum of the distance. */
  @Override
  public void match(Span span, Sink sink) {
    long[] levels = initial.clone();
    long[] next = words == 1 ? levels : new long[levels.length];
    int previous = errors + 1;
    long lowSince = -1;
    for (long at = span.firstFor(length + errors);
        at < span.to() || (lowSince >= 0 && at < span.end());
        at++) {
      long[] matches = accepting[span.bases().code(at)];
      int distance = step(levels, next, matches);
      long[] done = levels;
      levels = next;
      next = done;
      boolean ours = at >= span.from() && at < span.to();
      if (distance > previous && lowSince >= 0) {
        sink.accept(lowSince, previous);
      }
      if (distance != previous) {
        lowSince = ours && distance < previous && distance > 0 ? at + 1 : -1;
      }
      if (distance == 0 && ours) {
        sink.accept(at + 1, 0);
      }
      previous = distance;
    }
    if (lowSince >= 0) {
      sink.accept(lowSince, previous);
    }
  }

  /** Before any text, level k has skipped up to k letters. */
  private long[] initialLevels() {
    long[] levels = new long[(errors + 1) * words];
    for (int skipped = 0; skipped <= errors; skipped++) {
      if (skipped > 0 && (changeable[skipped / Long.SIZE] >>> skipped & 1) == 0) {
        break;
      }
      for (int level = skipped; level <= errors; level++) {
        levels[level * words + skipped / Long.SIZE] |= 1L << skipped;
      }
    }
    return levels;
  }

  /** Takes a base, and returns the whole pattern's distance, or one more than is allowed. */
  private int step(long[] levels, long[] next, long[] matches) {
    if (words == 1) {
      return stepOneWord(levels, matches[0]);
    }
    int distance = errors + 1;
    for (int level = 0, at = 0; level <= errors; level++) {
      long matchCarry = 0;
      long editCarry = 0;
      for (int word = 0; word < words; word++, at++) {
        long bits = (levels[at] << 1 | matchCarry) & matches[word] | (word == 0 ? 1 : 0);
        matchCarry = levels[at] >>> Long.SIZE - 1;
        if (level > 0) {
          long fewer = levels[at - words] | next[at - words];
          bits |= (fewer << 1 | editCarry) & changeable[word] | levels[at - words] & open[word];
          editCarry = fewer >>> Long.SIZE - 1;
        }
        next[at] = bits;
      }
      distance -= (int) (next[at - 1] >>> length & 1);
    }
    return distance;
  }

  /** The same in place, for a pattern of under 64 letters. */
  private int stepOneWord(long[] levels, long matches) {
    long before = 0;
    long after = 0;
    int distance = levels.length;
    for (int level = 0; level < levels.length; level++) {
      after =
          levels[level] << 1 & matches
              | 1
              | (before | after) << 1 & changeable[0]
              | before & open[0];
      before = levels[level];
      levels[level] = after;
      distance -= (int) (after >>> length & 1);
    }
    return distance;
  }

  private long[] bitsWhere(IntPredicate holds) {
    long[] bits = new long[words];
    for (int i = 0; i <= length; i++) {
      bits[i / Long.SIZE] |= (holds.test(i) ? 1L : 0L) << i;
    }
    return bits;
  }
}
