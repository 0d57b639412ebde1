package bio.burrow.sam.sort;

import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.ScratchFile;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.sam.chunk.BgzfEncoder;
import bio.burrow.sam.chunk.RecordSink;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;

/**
 * An external merge sort of BAM records. Each full buffer is sorted and spilled as a run, and one
 * pass merges all runs. The workers gather, compress and inflate their blocks. Equal records keep
 * the order of the reads, so the result does not depend on the size of the buffer. Time is O(n log
 * runs).
 */
public final class CoordinateSorter implements RecordSink {
  private static final int SPILL_LEVEL = 1;
  private static final int RECORDS_PER_REPORT = 1 << 16;

  private final RecordSink target;
  private final SortBuffer buffer;
  private final Path folder;
  private final ScratchFile spill;
  private final Workers workers;
  private final Observer observer;
  private final BgzfEncoder spillPacker = new BgzfEncoder(SPILL_LEVEL);

  /** For each spilled run, where its blocks start and the last one ends. */
  private final List<long[]> spilled = new ArrayList<>();

  private long records;

  public CoordinateSorter(RecordSink target, Sorting sorting, Workers workers, Observer observer)
      throws IOException {
    this.target = target;
    this.buffer = new SortBuffer(sorting.bytes());
    this.folder = sorting.folder();
    this.spill = new ScratchFile(sorting.folder());
    this.workers = workers;
    this.observer = observer;
  }

  @Override
  public void add(byte[] bytes, int start) throws IOException {
    if (buffer.isFull()) {
      spillBuffer();
    }
    buffer.add(bytes, start);
    records++;
  }

  @Override
  public void finish() throws IOException {
    List<SortedRun> runs = new ArrayList<>();
    int lead = Math.ceilDiv(workers.count(), spilled.size() + 1);
    for (long[] bounds : spilled) {
      runs.add(
          new SortedRun(
              workers.ahead(
                  bounds.length - 1, lead, block -> readBlock(bounds[block], bounds[block + 1]))));
    }
    runs.add(new SortedRun(workers.ahead(buffer.sort(workers.count()), lead, buffer::block)));
    try {
      merge(runs);
    } catch (CompletionException e) {
      throw OrderedPool.rethrow(Objects.requireNonNull(e.getCause()));
    }
    target.finish();
  }

  @Override
  public void close() throws IOException {
    try (target;
        buffer) {
      spill.close();
    }
  }

  private void spillBuffer() throws IOException {
    LongArrayList bounds = LongArrayList.of(spill.length());
    try (OrderedPool<byte[]> pool =
        new OrderedPool<>(
            workers,
            packed -> {
              spill.write(packed);
              bounds.add(spill.length());
            })) {
      for (int block : IntStream.range(0, buffer.sort(workers.count())).toArray()) {
        pool.submit(
            () -> {
              byte[] records = buffer.block(block);
              return spillPacker.compress(records, records.length, end -> {});
            });
      }
      pool.drain();
    }
    spilled.add(bounds.toLongArray());
    buffer.clear();
  }

  private byte[] readBlock(long from, long to) {
    ByteBuffer packed = ByteBuffer.allocate(Math.toIntExact(to - from));
    try {
      spill.read(packed, from);
      return spillPacker.inflate(packed.array());
    } catch (FileException e) {
      throw new UncheckedIOException(e);
    } catch (DataFormatException e) {
      throw new UncheckedIOException(
          new FileException(folder, "a temporary file was damaged: " + e.getMessage()));
    }
  }

  private void merge(List<SortedRun> runs) throws IOException {
    long[] keys = new long[runs.size()];
    IntHeapPriorityQueue next =
        new IntHeapPriorityQueue(
            (one, other) ->
                keys[one] == keys[other] ? one - other : Long.compare(keys[one], keys[other]));
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).advance()) {
        keys[i] = runs.get(i).key();
        next.enqueue(i);
      }
    }
    for (long done = 1; !next.isEmpty(); done++) {
      SortedRun run = runs.get(next.firstInt());
      target.add(run.bytes(), run.start());
      if (run.advance()) {
        keys[next.firstInt()] = run.key();
        next.changed();
      } else {
        next.dequeueInt();
      }
      if (done % RECORDS_PER_REPORT == 0) {
        observer.progress("sorting", done, records);
      }
    }
  }
}
