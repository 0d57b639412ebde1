package bio.burrow.dp;

import bio.burrow.io.sort.ListOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * Solves a batch of banded alignments, as many at a time as the kernel has lanes. A task's result
 * does not depend on which others share its vector. One serves one thread.
 */
public final class BandAligner {
  /** A larger band goes to the scalar kernel, since every lane would take its memory. */
  private static final int MAX_VECTOR_CELLS = 1 << 18;

  /** The scalar kernel fills this many in about the time that the vector one takes to warm up. */
  private static final long CELLS_BEFORE_VECTORS = 5_000_000;

  /** A band this wide seldom holds a better path, and keeping its rows would flush the cache. */
  private static final int WIDE_BAND = 64;

  private final Scoring scoring;
  private final Engine scalar;
  private final long vectorsFrom;
  private final List<BandTask> sorted = new ArrayList<>();
  private final ListOrder<BandTask> byShape =
      new ListOrder<>(task -> (long) task.width << Short.SIZE | task.rows);
  private Engine preferred;
  private long cellsSoFar;

  public BandAligner(Scoring scoring, Kernel kernel) {
    this.scoring = scoring;
    scalar = new Engine(new ScalarBandKernel(scoring));
    preferred = scalar;

    vectorsFrom =
        switch (kernel) {
          case AUTO -> Kernel.hasVectors() ? CELLS_BEFORE_VECTORS : Long.MAX_VALUE;
          case VECTOR -> 0;
          case SCALAR -> Long.MAX_VALUE;
        };
  }

  public Scoring scoring() {
    return scoring;
  }

  /** Sets the result of each task, and returns how many cells they had. */
  public long solve(List<BandTask> tasks) {
    long cells = 0;
    sorted.clear();
    for (BandTask task : tasks) {
      sorted.add(task);
      cells += (long) task.rows * task.width;
    }
    cellsSoFar += cells;
    if (preferred == scalar && cellsSoFar >= vectorsFrom) {
      preferred = new Engine(new VectorBandKernel(scoring));
    }
    byShape.sort(sorted);
    // A vector costs what its widest band does, so the narrowest are those left to go with few
    // others.
    for (int to = sorted.size(), from; to > 0; to = from) {
      Engine engine = isLarge(sorted.get(to - 1), sorted.get(to - 1)) ? scalar : preferred;
      from = to - 1;
      while (from > 0
          && to - from < engine.kernel.lanes()
          && !isLarge(sorted.get(from - 1), sorted.get(to - 1))) {
        from--;
      }
      engine.solve(from, to);
    }
    return cells;
  }

  private static boolean isLarge(BandTask task, BandTask widest) {
    return task.rows * widest.width > MAX_VECTOR_CELLS;
  }

  private final class Engine {
    private final BandKernel kernel;
    private final BandMatrix matrix;
    private final Traceback traceback;

    Engine(BandKernel kernel) {
      this.kernel = kernel;
      matrix = new BandMatrix(kernel.lanes());
      traceback = new Traceback(matrix, scoring);
    }

    void solve(int from, int to) {
      if (!isWideAndFree(from, to) || anyIsTraced(from, to)) {
        fill(from, to, /* keepsRows= */ true);
        for (int i = from; i < to; i++) {
          traceback.finish(i - from, sorted.get(i));
        }
      }
    }

    private boolean isWideAndFree(int from, int to) {
      return sorted.get(to - 1).width >= WIDE_BAND
          && sorted.subList(from, to).stream().allMatch(task -> task.ends == BandTask.Ends.FREE);
    }

    /** Sets the scores, from a matrix of one row. */
    private boolean anyIsTraced(int from, int to) {
      fill(from, to, /* keepsRows= */ false);
      boolean any = false;
      for (int i = from; i < to; i++) {
        traceback.score(i - from, sorted.get(i));
        any |= sorted.get(i).isTraced();
      }
      return any;
    }

    private void fill(int from, int to, boolean keepsRows) {
      int rows = 0;
      for (int i = from; i < to; i++) {
        rows = Math.max(rows, sorted.get(i).rows);
      }
      matrix.reset(rows, sorted.get(to - 1).width, keepsRows);
      for (int i = from; i < to; i++) {
        matrix.load(i - from, sorted.get(i), scoring);
      }
      kernel.fill(matrix);
    }
  }
}
