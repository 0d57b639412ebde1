package bio.burrow.dp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Solves a batch of banded alignments, as many at a time as the kernel has lanes. A task's result
 * does not depend on which others share its vector. One serves one thread.
 */
public final class BandAligner {
  /** A larger band goes to the scalar kernel, since every lane would take its memory. */
  private static final int MAX_VECTOR_CELLS = 1 << 17;

  private static final Comparator<BandTask> BY_SHAPE =
      (a, b) -> a.width != b.width ? a.width - b.width : a.rows - b.rows;

  private final Scoring scoring;
  private final Engine preferred;
  private final Engine scalar;
  private final List<BandTask> sorted = new ArrayList<>();

  public BandAligner(Scoring scoring, Kernel kernel) {
    this.scoring = scoring;
    scalar = new Engine(new ScalarBandKernel(scoring));
    preferred = kernel == Kernel.VECTOR ? new Engine(new VectorBandKernel(scoring)) : scalar;
  }

  /** Sets the result of each task, and returns how many cells they had. */
  public long solve(List<BandTask> tasks) {
    sorted.clear();
    sorted.addAll(tasks);
    sorted.sort(BY_SHAPE);
    for (int from = 0, to; from < sorted.size(); from = to) {
      BandTask first = sorted.get(from);
      Engine engine = isLarge(first) ? scalar : preferred;
      int limit = Math.min(sorted.size(), from + engine.kernel.lanes());
      to = from + 1;
      while (to < limit && sorted.get(to).width == first.width && !isLarge(sorted.get(to))) {
        to++;
      }
      engine.solve(from, to);
    }
    long cells = 0;
    for (BandTask task : sorted) {
      cells += (long) task.rows * task.width;
    }
    return cells;
  }

  private static boolean isLarge(BandTask task) {
    return task.rows * task.width > MAX_VECTOR_CELLS;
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
      BandTask longest = sorted.get(to - 1);
      matrix.reset(longest.rows, longest.width);
      for (int i = from; i < to; i++) {
        matrix.load(i - from, sorted.get(i), scoring);
      }
      kernel.fill(matrix);
      for (int i = from; i < to; i++) {
        traceback.finish(i - from, sorted.get(i));
      }
    }
  }
}
