package bio.burrow.search.genomes;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A set of rows, as ranges that join where they touch. It forgets all once it is too large. */
final class RowRanges {
  private static final int MOST_RANGES = 1 << 19;

  private final TreeMap<Long, Long> endByStart = new TreeMap<>();

  /** The first row from this one on that is not in the set. */
  long skip(long row) {
    Map.Entry<Long, Long> range = endByStart.floorEntry(row);
    return range == null ? row : Math.max(row, range.getValue());
  }

  /** Adds a row that is not in the set. */
  void add(long row) {
    if (endByStart.size() == MOST_RANGES) {
      endByStart.clear();
    }
    Map.Entry<Long, Long> before = endByStart.floorEntry(row);
    long end = Objects.requireNonNullElse(endByStart.remove(row + 1), row + 1);
    endByStart.put(before != null && before.getValue() == row ? before.getKey() : row, end);
  }
}
