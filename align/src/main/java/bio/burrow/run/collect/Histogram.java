package bio.burrow.run.collect;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Counts by a small number. Numbers past its limit share the last place. */
public final class Histogram {
  private final int limit;
  private long[] counts = LongArrays.EMPTY_ARRAY;
  private int size;

  public Histogram(int limit) {
    this.limit = limit;
  }

  /** One more than the highest number that may have a count. */
  public int size() {
    return size;
  }

  public long at(int number) {
    return number < counts.length ? counts[number] : 0;
  }

  /** The counts of this number and all higher ones. */
  public long from(int number) {
    return Arrays.stream(counts).skip(number).sum();
  }

  /** The least number up to which half of the counts lie, or 0. */
  public int median() {
    return quantile(0.5);
  }

  /** The same for another share. */
  public int quantile(double share) {
    long total = from(0);
    long passed = 0;
    for (int number = 0; number < counts.length; number++) {
      passed += counts[number];
      if (passed >= share * total) {
        return number;
      }
    }
    return 0;
  }

  /** The numbers that have a count. */
  public SortedMap<Integer, Long> toMap() {
    SortedMap<Integer, Long> map = new TreeMap<>();
    IntStream.range(0, counts.length)
        .filter(number -> counts[number] != 0)
        .forEach(number -> map.put(number, counts[number]));
    return map;
  }

  public void add(int number, long count) {
    int place = Math.min(number, limit);
    upTo(place + 1)[place] += count;
  }

  public void add(Histogram other) {
    long[] own = upTo(other.size());
    for (int number = 0; number < other.size(); number++) {
      own[number] += other.counts[number];
    }
  }

  /** The counts themselves, at least so many, for a loop that adds to most of them. */
  public long[] upTo(int wanted) {
    counts = LongArrays.grow(counts, wanted);
    size = Math.max(size, wanted);
    return counts;
  }
}
