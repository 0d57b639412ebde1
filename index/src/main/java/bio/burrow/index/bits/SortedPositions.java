package bio.burrow.index.bits;

/**
 * A sparse set of positions with rank and select. A table over the high bits, about as long as the
 * set, narrows a rank to a short binary search: O(1) on evenly spread positions, O(log n) at worst.
 */
public final class SortedPositions {
  private final long[] positions;
  private final int shift;
  private final int[] bucketStarts;

  /** Takes over an ascending array of positions, none of them negative. */
  public SortedPositions(long[] positions) {
    this.positions = positions;
    long largest = positions.length == 0 ? 0 : positions[positions.length - 1];
    shift = Words.bitsFor(largest / Math.max(positions.length, 1024));
    bucketStarts = new int[(int) (largest >> shift) + 2];
    for (long position : positions) {
      bucketStarts[(int) (position >> shift) + 1]++;
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
  }

  public int size() {
    return positions.length;
  }

  /** The position that has {@code rank} others before it. */
  public long select(int rank) {
    return positions[rank];
  }

  /** How many of the positions are less than {@code position}. */
  public int rank(long position) {
    int bucket = Math.clamp(position >> shift, 0, bucketStarts.length - 2);
    int low = bucketStarts[bucket];
    int high = bucketStarts[bucket + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (positions[middle] < position) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public boolean contains(long position) {
    int rank = rank(position);
    return rank < positions.length && positions[rank] == position;
  }
}
