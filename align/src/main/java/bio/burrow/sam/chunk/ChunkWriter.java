package bio.burrow.sam.chunk;

import bio.burrow.io.threads.OrderedPool;
import bio.burrow.io.threads.Workers;
import bio.burrow.reads.BamLayout;
import java.io.IOException;
import java.io.OutputStream;

/** Gathers records into chunks, has the workers pack them, and writes those in order. */
public final class ChunkWriter implements RecordSink {
  /** Room for the record that fills a chunk. */
  private static final int SLACK = 1 << 12;

  private final ChunkEncoder packer;
  private final OutputStream out;
  private final OrderedPool<ChunkEncoder.Packed> pool;
  private Chunk chunk = new Chunk(0, 0);
  private int contig;
  private long offset;

  public ChunkWriter(ChunkEncoder packer, Workers workers, OutputStream out) throws IOException {
    this.packer = packer;
    this.out = out;
    byte[] header = packer.header();
    out.write(header);
    offset = header.length;
    pool = new OrderedPool<>(workers, this::write);
  }

  @Override
  public void add(byte[] bytes, int start) throws IOException {
    int next = BamLayout.intAt(bytes, start + BamLayout.CONTIG);
    if (chunk.length() >= packer.chunkBytes()) {
      submit(packer.chunkBytes() + SLACK);
    } else if (next != contig && packer.endsBefore(next, chunk)) {
      submit(SLACK);
    }
    contig = next;
    chunk.add(bytes, start);
  }

  @Override
  public void finish() throws IOException {
    submit(0);
    pool.drain();
    packer.finish(out);
  }

  @Override
  public void close() {
    pool.close();
  }

  private void submit(int nextCapacity) throws IOException {
    Chunk full = chunk;
    if (full.records() > 0) {
      chunk = new Chunk(full.recordsBefore() + full.records(), nextCapacity);
      pool.submit(() -> packer.pack(full));
    }
  }

  private void write(ChunkEncoder.Packed packed) throws IOException {
    out.write(packed.bytes());
    packed.index().accept(offset);
    offset += packed.bytes().length;
  }
}
