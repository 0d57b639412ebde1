package bio.burrow.io.sort;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * A stable sort of objects by a number. It sorts plain words, each a key and an index, which runs
 * and compiles faster than a comparator would. One serves one thread.
 */
public final class ListOrder<T> {
  private static final int INDEX_BITS = 22;

  private final ToLongFunction<T> key;
  private final List<T> copy = new ArrayList<>();
  private long[] words = {};

  /** A key has at most 41 bits, and a list under 2^22 items. */
  public ListOrder(ToLongFunction<T> key) {
    this.key = key;
  }

  public void sort(List<T> items) {
    int size = items.size();
    words = LongArrays.grow(words, size, 0);
    int ordered = 0;
    for (int i = 0; i < size; i++) {
      words[i] = key.applyAsLong(items.get(i)) << INDEX_BITS | i;
      ordered += i == 0 || words[i - 1] < words[i] ? 1 : 0;
    }
    if (ordered == size) {
      return;
    }
    copy.clear();
    for (int i = 0; i < size; i++) {
      copy.add(items.get(i));
    }
    Arrays.sort(words, 0, size);
    for (int i = 0; i < size; i++) {
      items.set(i, copy.get((int) (words[i] & (1L << INDEX_BITS) - 1)));
    }
  }
}
