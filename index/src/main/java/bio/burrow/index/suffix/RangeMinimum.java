package bio.burrow.index.suffix;

import bio.burrow.index.bits.Words;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.List;

/**
 * The least value in any range of an array: a sparse table over blocks of 128 (Bender and
 * Farach-Colton 2000), and a scan of the ragged ends. It adds about log2(n) / 128 ints a value.
 */
final class RangeMinimum {
  private static final int BLOCK = 128;

  private final Ints values;

  /** Level k holds the least value of each run of 2^k blocks. */
  private final List<Ints> levels = new ArrayList<>();

  RangeMinimum(Ints values, Arena arena) {
    this.values = values;
    long blocks = values.length() / BLOCK;
    Ints level = Ints.allocate(arena, blocks);
    for (long block = 0; block < blocks; block++) {
      level.set(block, scan(block * BLOCK, (block + 1) * BLOCK));
    }
    levels.add(level);
    for (long run = 2; run <= blocks; run *= 2) {
      Ints halves = level;
      level = Ints.allocate(arena, blocks - run + 1);
      for (long block = 0; block < level.length(); block++) {
        level.set(block, Math.min(halves.get(block), halves.get(block + run / 2)));
      }
      levels.add(level);
    }
  }

  int minimum(long from, long to) {
    long firstBlock = Math.ceilDiv(from, BLOCK);
    long endBlock = to / BLOCK;
    if (firstBlock >= endBlock) {
      return scan(from, to);
    }
    int height = Words.bitsFor(endBlock - firstBlock) - 1;
    Ints level = levels.get(height);
    int inside = Math.min(level.get(firstBlock), level.get(endBlock - (1L << height)));
    return Math.min(inside, Math.min(scan(from, firstBlock * BLOCK), scan(endBlock * BLOCK, to)));
  }

  private int scan(long from, long to) {
    int least = Integer.MAX_VALUE;
    for (long i = from; i < to; i++) {
      least = Math.min(least, values.get(i));
    }
    return least;
  }
}
