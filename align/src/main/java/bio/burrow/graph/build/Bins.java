package bio.burrow.graph.build;

import bio.burrow.io.ScratchFile;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of records for each partition. Once the buffers have used up their budget, a full
 * one is written to disk and filled again. Any thread may add, and each partition is read once.
 */
final class Bins implements Closeable {
  /** It holds any one record. */
  private static final int LEAST_BUFFER = 128;

  private static final int LARGEST_BUFFER = 1 << 30;

  private static final class Bin {
    ByteBuffer buffer = ByteBuffer.allocate(0);

    /** The start and the length of each block on disk. */
    final LongArrayList spilled = new LongArrayList();
  }

  private final Bin[] bins;
  private final AtomicLong spare;
  private final Path folder;
  private @Nullable ScratchFile file;

  Bins(GraphSettings settings) {
    bins = new Bin[settings.partitions()];
    Arrays.setAll(bins, partition -> new Bin());
    spare = new AtomicLong(settings.bufferBytes());
    folder = settings.scratch();
  }

  void add(int partition, byte[] record, int length) throws IOException {
    Bin bin = bins[partition];
    synchronized (bin) {
      if (bin.buffer.remaining() < length) {
        makeRoom(bin);
      }
      bin.buffer.put(record, 0, length);
    }
  }

  /** Hands over a partition as blocks of whole records, and forgets it. */
  void drain(int partition, Consumer<ByteBuffer> blocks) throws IOException {
    Bin bin = bins[partition];
    blocks.accept(bin.buffer.flip());
    for (int i = 0; i < bin.spilled.size(); i += 2) {
      file()
          .read(bin.buffer.clear().limit((int) bin.spilled.getLong(i + 1)), bin.spilled.getLong(i));
      blocks.accept(bin.buffer.flip());
    }
    bins[partition] = new Bin();
  }

  synchronized long spilledBytes() {
    return file == null ? 0 : file.length();
  }

  @Override
  public synchronized void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void makeRoom(Bin bin) throws IOException {
    int capacity = bin.buffer.capacity();
    int growth = Math.max(LEAST_BUFFER, capacity / 2);
    bin.buffer.flip();
    if (capacity == 0 || (capacity < LARGEST_BUFFER && spare.get() >= growth)) {
      spare.addAndGet(-growth);
      bin.buffer = ByteBuffer.allocate(capacity + growth).put(bin.buffer);
    } else {
      bin.spilled.add(file().append(bin.buffer));
      bin.spilled.add(bin.buffer.limit());
      bin.buffer.clear();
    }
  }

  private synchronized ScratchFile file() throws IOException {
    if (file == null) {
      file = new ScratchFile(folder);
    }
    return file;
  }
}
