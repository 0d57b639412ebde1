package bio.burrow.search.match;

import bio.burrow.index.reference.PackedBases;

/**
 * A piece of work for a matcher: the hits that lie in {@code [start, end)}, which holds only bases,
 * and whose last base lies in {@code [from, to)}.
 */
public record Span(PackedBases bases, long start, long end, long from, long to) {
  /** Where to start reading, so as to see all of a hit this long and the base before. */
  long firstFor(int length) {
    return Math.max(start, from - length);
  }
}
