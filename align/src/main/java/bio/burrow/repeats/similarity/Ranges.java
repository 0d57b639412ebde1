package bio.burrow.repeats.similarity;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Positions, as ranges that join where they touch. */
public final class Ranges {
  private final TreeMap<Integer, Integer> endByStart = new TreeMap<>();

  /** The first position from this one on that is not in the set. */
  public int nextFree(int position) {
    Map.Entry<Integer, Integer> range = endByStart.floorEntry(position);
    return range == null ? position : Math.max(position, range.getValue());
  }

  /** The first position after a free one that is in the set. */
  public int nextTaken(int free) {
    return Objects.requireNonNullElse(endByStart.higherKey(free), Integer.MAX_VALUE);
  }

  public void add(int start, int end) {
    Map.Entry<Integer, Integer> before = endByStart.floorEntry(start);
    int from = before != null && before.getValue() >= start ? before.getKey() : start;
    int to = nextFree(end);
    endByStart.subMap(from, to).clear();
    endByStart.put(from, to);
  }
}
