package bio.burrow.bench;

import bio.burrow.index.input.ByteSource;
import bio.burrow.index.input.RecordBlock;
import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.work.FileException;
import bio.burrow.index.work.OrderedPool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/**
 * The stages that one thread does for all workers, each alone, for one read. A worker's time for a
 * read, divided by this, is how many workers the stage can feed.
 */
@State(Scope.Thread)
@OperationsPerInvocation(SerialBenchmarks.READS)
public class SerialBenchmarks {
  static final int READS = 400 * Workload.BATCH;

  /** About the SAM of a read of 150 bases. */
  private static final int RECORD_BYTES = 450;

  /** The plain and the gzipped form of one file, of which the first reads are used. */
  @Param("bench/data/wgs_1.fq")
  public String plain = "";

  @Param("bench/data/wgs.bwa.read1.fastq.gz")
  public String gzipped = "";

  /** JMH makes one for each run. */
  public SerialBenchmarks() {}

  @Benchmark
  public RecordBlock cut() throws IOException {
    return cutFrom(plain);
  }

  /** The cutter waits for the thread that inflates. Two mate files would each have one. */
  @Benchmark
  public RecordBlock inflate() throws IOException {
    return cutFrom(gzipped);
  }

  /** Finished batches pass through the ordered pool into a file. */
  @Benchmark
  public void write() throws IOException {
    byte[] batch = new byte[Workload.BATCH * RECORD_BYTES];
    Path file = Files.createTempFile("burrow", ".sam");
    try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.DELETE_ON_CLOSE);
        OrderedPool<byte[]> pool = new OrderedPool<>(32, out::write)) {
      for (int done = 0; done < READS; done += Workload.BATCH) {
        pool.submit(() -> batch);
      }
      pool.drain();
    }
  }

  private static RecordBlock cutFrom(String file) throws IOException {
    RecordBlock block = new RecordBlock();
    try (RecordCutter cutter = new RecordCutter(ByteSource.open(Path.of(file)))) {
      while (cutter.records() < READS) {
        if (block.size() == Workload.BATCH) {
          block.clear();
        }
        if (!cutter.cutInto(block)) {
          throw new FileException(file, "has under " + READS + " reads");
        }
      }
    }
    return block;
  }
}
