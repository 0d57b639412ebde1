package bio.burrow.index.fm;

import bio.burrow.index.bits.RankedBits;
import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;

/**
 * Finds the text positions of many intervals at once. An interval walks left as a whole: it reports
 * its sampled rows, whose samples lie side by side, and splits by the letter to its left (FMtree;
 * Cheng, Wu and Xu 2018). Copies of a repeat therefore share their steps. All intervals take each
 * step together, after a pass that loads their lines. The worst case is a sample interval of steps
 * for each row. {@link FmIndex#locate} is the plain twin.
 */
public final class BatchLocator {
  /** Takes the positions, in an order that depends on the index's layout. */
  public interface Sink {
    void accept(int interval, long position);
  }

  /** The lines of this many walks fit in the first-level cache. */
  private static final int GROUP = 128;

  private final FmIndex index;
  private final Bwt bwt;
  private final RankedBits sampledRows;
  private final SuffixSamples samples;
  private final IntArrayList missing = new IntArrayList();
  private final Walks found = new Walks();
  private Walks walks = new Walks();
  private Walks nextWalks = new Walks();

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public BatchLocator(FmIndex index) {
    this.index = index;
    this.bwt = index.bwt();
    this.sampledRows = bwt.sampledRows();
    this.samples = index.samples();
  }

  /** Queues an interval, and returns its number, which counts from 0 in each batch. */
  public int add(long row, int size) {
    walks.add(row, size, missing.size());
    missing.add(size);
    return missing.size() - 1;
  }

  /** Reports each position of each queued interval once, and returns the steps that it took. */
  public long run(Sink sink) {
    long steps = 0;
    for (int depth = 0; depth < samples.interval() && walks.count > 0; depth++) {
      for (int from = 0; from < walks.count; from += GROUP) {
        int to = Math.min(walks.count, from + GROUP);
        touch(from, to);
        step(from, to, depth, sink);
      }
      reportFound(depth, sink);
      steps += walks.count;
      Walks done = walks;
      walks = nextWalks;
      nextWalks = done;
      nextWalks.count = 0;
    }
    walks.count = 0;
    missing.clear();
    return steps;
  }

  private void touch(int from, int to) {
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum += bwt.touch(walks.rows[i]);
    }
    touched += sum;
  }

  private void step(int from, int to, int depth, Sink sink) {
    for (int i = from; i < to; i++) {
      if (missing.getInt(walks.intervals[i]) == 0) {
        continue;
      }
      if (walks.sizes[i] == 1) {
        stepRow(walks.rows[i], walks.intervals[i], depth, sink);
      } else {
        stepRows(walks.rows[i], walks.sizes[i], walks.intervals[i], depth, sink);
      }
    }
  }

  private void stepRow(long row, int interval, int depth, Sink sink) {
    if (sampledRows.get(row)) {
      foundSamples(sampledRows.rank(row), 1, interval);
      return;
    }
    int letter = bwt.letter(row);
    if (letter == Bases.OTHER) {
      reportStretchStarts(row, 1, interval, depth, sink);
    } else {
      nextWalks.add(index.stepLeft(letter, row), 1, interval);
    }
  }

  private void stepRows(long row, int size, int interval, int depth, Sink sink) {
    long firstSample = sampledRows.rank(row);
    long sampled = Objects.checkIndex(sampledRows.rank(row + size) - firstSample, size + 1L);
    foundSamples(firstSample, (int) sampled, interval);
    if (depth + 1 == samples.interval()) {
      return;
    }
    // Copies of a repeat mostly agree, so the first row's letter is often the only one.
    int firstLetter = bwt.letter(row);
    int left = size;
    for (int i = 0; i < 4 && left > 0; i++) {
      int base = firstLetter + i & 3;
      long start = index.stepLeft(base, row);
      int rows = (int) (index.stepLeft(base, row + size) - start);
      if (rows > 0) {
        nextWalks.add(start, rows, interval);
        left -= rows;
      }
    }
    if (left < 0) {
      throw new IllegalStateException("an interval grew, which only damaged counts can cause");
    }
    if (left > 0) {
      reportStretchStarts(row, size, interval, depth, sink);
    }
  }

  private void foundSamples(long firstSample, int count, int interval) {
    if (count > 0) {
      found.add(firstSample, count, interval);
      missing.elements()[interval] -= count;
    }
  }

  private void reportFound(int depth, Sink sink) {
    for (int from = 0; from < found.count; from += GROUP) {
      int to = Math.min(found.count, from + GROUP);
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += samples.position(found.rows[i]);
      }
      touched += sum;
      for (int i = from; i < to; i++) {
        for (int offset = 0; offset < found.sizes[i]; offset++) {
          sink.accept(found.intervals[i], samples.position(found.rows[i] + offset) + depth);
        }
      }
    }
    found.count = 0;
  }

  private void reportStretchStarts(long row, int size, int interval, int depth, Sink sink) {
    int end = samples.separatorRows().rank(row + size);
    for (int separator = samples.separatorRows().rank(row); separator < end; separator++) {
      long position = samples.stretchStarts()[separator] + depth;
      boolean passedNoSample = position % samples.interval() > depth;
      if (passedNoSample) {
        sink.accept(interval, position);
        missing.elements()[interval]--;
      }
    }
  }

  /** Ranges of rows, or of samples, each with the number of the interval that it stems from. */
  private static final class Walks {
    long[] rows = new long[GROUP];
    int[] sizes = new int[GROUP];
    int[] intervals = new int[GROUP];
    int count;

    void add(long row, int size, int interval) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        sizes = Arrays.copyOf(sizes, 2 * count);
        intervals = Arrays.copyOf(intervals, 2 * count);
      }
      rows[count] = row;
      sizes[count] = size;
      intervals[count++] = interval;
    }
  }
}
