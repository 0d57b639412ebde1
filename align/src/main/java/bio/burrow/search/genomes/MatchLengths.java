package bio.burrow.search.genomes;

import java.util.HashMap;
import java.util.Map;

/**
 * Measures matches without reading a tandem array again for each. A match that starts inside the
 * last long one is known as far as the reference repeats itself at the shift between the two, as in
 * the Z algorithm (Gusfield 1997). Each such periodic run is read once, so a match in an array
 * costs O(1). {@link Extension#commonPrefix} is the plain twin.
 */
final class MatchLengths {
  /** A shorter match is read sooner than it is looked up. */
  private static final int LONG = 256;

  private static final int MOST_RUNS = 1 << 12;

  /** In this range, each base of the reference equals the one a shift further on. */
  private record Run(long start, long end) {}

  private final Extension extension;
  private final Map<Long, Run> runByShift = new HashMap<>();
  private long lastFrom;
  private long lastEnd;
  private long lastDiagonal;

  MatchLengths(Extension extension) {
    this.extension = extension;
  }

  /** How many bases agree from a position of the query and one of the reference. */
  long of(long from, long start) {
    long length = extension.commonPrefix(from, start, LONG);
    if (length < LONG) {
      return length;
    }
    if (from >= lastFrom && from < lastEnd) {
      long twin = from + lastDiagonal;
      length = Math.min(lastEnd - from, repeated(Math.min(twin, start), Math.abs(twin - start)));
    }
    length += extension.commonPrefix(from + length, start + length, Long.MAX_VALUE);
    lastFrom = from;
    lastEnd = from + length;
    lastDiagonal = start - from;
    return length;
  }

  /** How many bases of the reference agree from a position and from a shift further on. */
  private long repeated(long position, long shift) {
    Run run = runByShift.get(shift);
    if (run == null || position < run.start || position > run.end) {
      long gap = run != null && position < run.start ? run.start - position : Long.MAX_VALUE;
      long length = extension.commonInReference(position, position + shift, gap);
      run = new Run(position, run != null && length == gap ? run.end : position + length);
      if (runByShift.size() == MOST_RUNS) {
        runByShift.clear();
      }
      runByShift.put(shift, run);
    }
    return run.end - position;
  }
}
