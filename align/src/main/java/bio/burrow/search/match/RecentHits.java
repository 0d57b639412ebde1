package bio.burrow.search.match;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.HashCommon;
import org.jspecify.annotations.Nullable;

/**
 * Describes hits as {@link HitFinder#describe} does, but aligns the same bases only once in a
 * while: the many hits in a repeat family are mostly alike. One serves one thread.
 */
public final class RecentHits {
  private static final int MOST_SLOTS = 1 << 13;

  private final HitFinder finder;
  private final long[] words;
  private final @Nullable Hit[] hits;

  public RecentHits(HitFinder finder, int expectedHits) {
    this.finder = finder;
    words = new long[Integer.highestOneBit(Math.clamp(expectedHits, 1, MOST_SLOTS))];
    hits = new Hit[words.length];
  }

  public Hit describe(HitFinder.End end, Span span, String sequence, long origin) {
    int reach = finder.reachOf(end);
    if (reach > Bases.PER_WORD || end.end() - reach < span.start()) {
      return finder.describe(end, span, sequence, origin);
    }
    long word = span.bases().window(end.end() - reach) & Bases.firstBases(reach);
    int slot = (int) HashCommon.mix(word >>> Long.SIZE - 2 * reach) & words.length - 1;
    Hit hit = hits[slot];
    if (hit == null
        || words[slot] != word
        || hit.reverse() != end.reverse()
        || hit.distance() != end.distance()) {
      hit = finder.describe(end, span, sequence, origin);
      words[slot] = word;
      hits[slot] = hit;
      return hit;
    }
    long last = end.end() - origin;
    return new Hit(
        sequence,
        last - hit.bases().length(),
        last,
        hit.reverse(),
        hit.distance(),
        hit.bases(),
        hit.cigar());
  }
}
