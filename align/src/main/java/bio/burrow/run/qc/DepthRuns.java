package bio.burrow.run.qc;

import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;

/**
 * Runs of one depth, from blocks that come by their starts. It steps from one start or end to the
 * next, so it costs O(log depth) for a block, and nothing for a position.
 */
public final class DepthRuns {
  /** Takes each run that is covered, in order. */
  public interface Sink {
    void accept(long start, long end, int depth);
  }

  private final LongHeapPriorityQueue ends = new LongHeapPriorityQueue();
  private final Sink sink;
  private long position;

  public DepthRuns(Sink sink) {
    this.sink = sink;
  }

  public void add(long start, long length) {
    advanceTo(start);
    ends.enqueue(start + length);
  }

  /** No block will start before this position. */
  public void advanceTo(long next) {
    while (!ends.isEmpty() && position < next) {
      long step = Math.min(next, ends.firstLong());
      sink.accept(position, step, ends.size());
      position = step;
      while (!ends.isEmpty() && ends.firstLong() == position) {
        ends.dequeueLong();
      }
    }
    position = next;
  }
}
