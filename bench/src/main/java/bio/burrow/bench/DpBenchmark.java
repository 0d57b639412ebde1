package bio.burrow.bench;

import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One banded alignment of 150 bases with a deletion, traceback included, by each kernel. */
@State(Scope.Thread)
public class DpBenchmark {
  private static final int TASKS = 64;
  private static final int ROWS = 150;

  @Param({"SCALAR", "VECTOR"})
  public String kernel = "";

  /** The diagonals of the band. */
  @Param({"16", "64"})
  public int width;

  private final List<BandTask> tasks = new ArrayList<>();
  private @Nullable BandAligner aligner;

  /** JMH makes one for each run. */
  public DpBenchmark() {}

  @Setup
  public void makeTasks() {
    aligner = new BandAligner(Scoring.DEFAULT, Kernel.valueOf(kernel));
    Random random = new Random(1);
    while (tasks.size() < TASKS) {
      BandTask task = new BandTask();
      task.rows = ROWS;
      task.width = width;
      task.target = new byte[task.targetLength()];
      for (int i = 0; i < task.target.length; i++) {
        task.target[i] = (byte) random.nextInt(4);
      }
      int gapAt = random.nextInt(ROWS);
      task.query = Arrays.copyOfRange(task.target, width / 2, width / 2 + ROWS);
      System.arraycopy(task.target, width / 2 + gapAt + 3, task.query, gapAt, ROWS - gapAt);
      tasks.add(task);
    }
  }

  @Benchmark
  @OperationsPerInvocation(TASKS)
  public long align() {
    return Objects.requireNonNull(aligner).solve(tasks);
  }
}
