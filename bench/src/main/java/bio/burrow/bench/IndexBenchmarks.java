package bio.burrow.bench;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.Bwt;
import bio.burrow.index.fm.FmIndex;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Rank and locate at random rows: one query at a time, and batched as the aligner does it. */
@State(Scope.Thread)
@OperationsPerInvocation(Workload.BATCH)
public class IndexBenchmarks {
  private final SplittableRandom random = new SplittableRandom(1);
  private final long[] rows = new long[Workload.BATCH];
  private @Nullable BatchLocator locator;
  private long sum;

  /** JMH makes one for each run. */
  public IndexBenchmarks() {}

  /** Each row depends on the last rank, as in a search. */
  @Benchmark
  public long rankOneAtATime(Workload workload) {
    FmIndex index = workload.index().fm();
    for (long row : randomRows(index)) {
      sum = index.bwt().rank((int) row & 3, row - (sum & 1));
    }
    return sum;
  }

  @Benchmark
  public long rankBatched(Workload workload) {
    Bwt bwt = workload.index().fm().bwt();
    for (long row : randomRows(workload.index().fm())) {
      sum += bwt.touch(row);
    }
    for (long row : rows) {
      sum += bwt.rank((int) row & 3, row);
    }
    return sum;
  }

  @Benchmark
  public long locateOneAtATime(Workload workload) {
    FmIndex index = workload.index().fm();
    for (long row : randomRows(index)) {
      sum += index.locate(row);
    }
    return sum;
  }

  @Benchmark
  public long locateBatched(Workload workload) {
    FmIndex index = workload.index().fm();
    if (locator == null) {
      locator = new BatchLocator(index);
    }
    for (long row : randomRows(index)) {
      locator.add(row, 1);
    }
    locator.run((interval, position) -> sum += position);
    return sum;
  }

  private long[] randomRows(FmIndex index) {
    long first = index.stepLeft(0, 0);
    Arrays.setAll(rows, i -> random.nextLong(first, index.rows()));
    return rows;
  }
}
