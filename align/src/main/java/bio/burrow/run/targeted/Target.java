package bio.burrow.run.targeted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;

/**
 * Regions that may overlap, cut at all their ends into segments, so that each base counts once and
 * each region is some segments.
 */
final class Target {
  private final List<BedFile.Region> regions;

  /** Segment i lies from bound i to the next. */
  private final long[] bounds;

  /** For each bound, the bases on target before it. */
  private final long[] before;

  Target(List<BedFile.Region> regions) {
    this.regions = regions;
    bounds =
        LongStream.concat(
                LongStream.of(0, Long.MAX_VALUE),
                regions.stream()
                    .flatMapToLong(region -> LongStream.of(region.start(), region.end())))
            .sorted()
            .distinct()
            .toArray();
    int[] open = new int[bounds.length];
    for (BedFile.Region region : regions) {
      open[segmentAt(region.start())]++;
      open[segmentAt(region.end())]--;
    }
    before = new long[bounds.length];
    for (int i = 0, depth = 0; i + 1 < bounds.length; i++) {
      depth += open[i];
      before[i + 1] = before[i] + (depth > 0 ? bounds[i + 1] - bounds[i] : 0);
    }
  }

  List<BedFile.Region> regions() {
    return regions;
  }

  int segments() {
    return bounds.length - 1;
  }

  long bases() {
    return before[segments()];
  }

  int segmentAt(long position) {
    int found = Arrays.binarySearch(bounds, position);
    return found >= 0 ? found : ~found - 1;
  }

  long end(int segment) {
    return bounds[segment + 1];
  }

  boolean has(int segment) {
    return before[segment + 1] > before[segment];
  }

  /** The bases of a range that are on target. */
  long overlap(long start, long end) {
    long bases = 0;
    for (int i = segmentAt(start); bounds[i] < end; i++) {
      bases += has(i) ? Math.min(end, bounds[i + 1]) - Math.max(start, bounds[i]) : 0;
    }
    return bases;
  }
}
