package bio.burrow.sam.sort;

import bio.burrow.index.work.Observer;
import bio.burrow.index.work.ScratchFile;
import bio.burrow.index.work.Workers;
import bio.burrow.reads.BamLayout;
import bio.burrow.sam.pack.BgzfPacker;
import bio.burrow.sam.pack.ChunkWriter;
import bio.burrow.sam.pack.Packer;
import bio.burrow.sam.pack.RecordSink;
import htsjdk.samtools.util.BlockCompressedInputStream;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * An external merge sort of BAM records. Each full buffer is radix-sorted and spilled as a run,
 * which the workers compress lightly, and one pass merges all runs. Equal records keep the order of
 * the reads, so the result does not depend on the size of the buffer. Time is O(n log runs).
 */
public final class CoordinateSorter implements RecordSink {
  private static final int SPILL_LEVEL = 1;
  private static final int RECORDS_PER_REPORT = 1 << 16;

  private final RecordSink target;
  private final SortBuffer buffer;
  private final ScratchFile spill;
  private final Workers workers;
  private final Observer observer;
  private final Packer spillPacker = new BgzfPacker(SPILL_LEVEL);
  private final LongArrayList runBounds = LongArrayList.of(0);
  private long records;

  public CoordinateSorter(RecordSink target, Sorting sorting, Workers workers, Observer observer)
      throws IOException {
    this.target = target;
    this.buffer = new SortBuffer(sorting.bytes());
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
    for (int i = 1; i < runBounds.size(); i++) {
      runs.add(new SpilledRun(spill.range(runBounds.getLong(i - 1), runBounds.getLong(i))));
    }
    runs.add(buffer.sorted());
    merge(runs);
    target.finish();
  }

  @Override
  public void close() throws IOException {
    try (target) {
      spill.close();
    }
  }

  private void spillBuffer() throws IOException {
    try (ChunkWriter writer = new ChunkWriter(spillPacker, workers, spill)) {
      for (SortedRun run = buffer.sorted(); run.advance(); ) {
        writer.add(run.bytes(), run.start());
      }
      writer.finish();
    }
    runBounds.add(spill.length());
    buffer.clear();
  }

  private void merge(List<SortedRun> runs) throws IOException {
    long[] keys = new long[runs.size()];
    IntHeapPriorityQueue next =
        new IntHeapPriorityQueue(
            (one, other) ->
                keys[one] == keys[other] ? one - other : Long.compare(keys[one], keys[other]));
    for (int i = 0; i < runs.size(); i++) {
      if (runs.get(i).advance()) {
        keys[i] = SortedRun.keyOf(runs.get(i).bytes(), runs.get(i).start());
        next.enqueue(i);
      }
    }
    for (long done = 1; !next.isEmpty(); done++) {
      SortedRun run = runs.get(next.firstInt());
      target.add(run.bytes(), run.start());
      if (run.advance()) {
        keys[next.firstInt()] = SortedRun.keyOf(run.bytes(), run.start());
        next.changed();
      } else {
        next.dequeueInt();
      }
      if (done % RECORDS_PER_REPORT == 0) {
        observer.progress("sorting", done, records);
      }
    }
  }

  private static final class SpilledRun implements SortedRun {
    private final InputStream in;
    private byte[] record = new byte[Integer.BYTES];

    SpilledRun(InputStream packed) {
      in = new BlockCompressedInputStream(packed, false);
    }

    @Override
    public boolean advance() throws IOException {
      if (in.readNBytes(record, 0, Integer.BYTES) == 0) {
        return false;
      }
      int size = BamLayout.size(record, 0);
      record = ByteArrays.grow(record, size, Integer.BYTES);
      in.readNBytes(record, Integer.BYTES, size - Integer.BYTES);
      return true;
    }

    @Override
    public byte[] bytes() {
      return record;
    }

    @Override
    public int start() {
      return 0;
    }
  }
}
