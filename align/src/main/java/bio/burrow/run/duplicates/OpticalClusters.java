package bio.burrow.run.duplicates;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds which copies of a fragment lie in one cluster of a tile: a chain of spots, each near the
 * next. It sweeps along x, and joins each spot to its neighbour on either side in y, since all that
 * are in reach on one side are joined already. That is O(n log n), where comparing all pairs is
 * O(n^2).
 */
final class OpticalClusters {
  /** In pixels, as Picard advises. On a patterned flow cell a copy may settle some wells away. */
  static final int REACH = 100;

  static final int PATTERNED_REACH = 2500;

  private static final class Spot {
    final int x;
    final int y;
    Spot parent = this;

    Spot(int x, int y) {
      this.x = x;
      this.y = y;
    }

    Spot root() {
      Spot at = this;
      for (; at.parent != at; at = at.parent) {
        at.parent = at.parent.parent;
      }
      return at;
    }
  }

  private final int reach;
  private final Deque<Spot> byX = new ArrayDeque<>();
  private final TreeMap<Integer, Spot> byY = new TreeMap<>();

  OpticalClusters(int reach) {
    this.reach = reach;
  }

  void clear() {
    byX.clear();
    byY.clear();
  }

  /**
   * Takes a tile's spots by rising x, and returns how many more are optical duplicates with this
   * one.
   */
  int add(int x, int y) {
    while (!byX.isEmpty() && x - byX.getFirst().x > reach) {
      byY.remove(byX.getFirst().y, byX.removeFirst());
    }
    Spot spot = new Spot(x, y);
    int joins = join(spot, byY.floorEntry(y)) + join(spot, byY.higherEntry(y));
    byX.add(spot);
    byY.put(y, spot);
    return joins;
  }

  private int join(Spot spot, Map.@Nullable Entry<Integer, Spot> neighbour) {
    if (neighbour == null
        || Math.abs(neighbour.getKey() - spot.y) > reach
        || neighbour.getValue().root() == spot.root()) {
      return 0;
    }
    spot.root().parent = neighbour.getValue().root();
    return 1;
  }
}
