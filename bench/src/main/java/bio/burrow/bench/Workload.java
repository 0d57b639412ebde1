package bio.burrow.bench;

import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.io.Observer;
import bio.burrow.io.input.Sequence;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A genome's index and simulated reads from it, which the microbenchmarks share. */
@State(Scope.Benchmark)
public class Workload {
  /** The reads of a batch, and so the operations that most benchmarks time at once. */
  static final int BATCH = 512;

  /** Enough that the index's lines for a batch have left the cache before its turn comes again. */
  private static final int BATCHES = 512;

  /** Only a genome far larger than the cache shows what batching gains. */
  @Param("bench/data/chrX.fa")
  public String genome = "";

  private final List<Sequence> reads = new ArrayList<>();
  private @Nullable GenomeIndex index;
  private int batch;

  /** JMH makes one for each run. */
  public Workload() {}

  @Setup
  public void open() throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    index = IndexFinder.forUser(cores, Observer.SILENT).open(Path.of(genome));
    ReadSimulator simulator = new ReadSimulator(index().reference(), 1);
    while (reads.size() < BATCHES * BATCH) {
      reads.addAll(simulator.nextPair());
    }
  }

  @TearDown
  public void close() {
    index().close();
  }

  GenomeIndex index() {
    return Objects.requireNonNull(index);
  }

  List<Sequence> nextBatch() {
    batch = (batch + 1) % BATCHES;
    return reads.subList(batch * BATCH, (batch + 1) * BATCH);
  }
}
