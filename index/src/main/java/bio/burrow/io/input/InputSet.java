package bio.burrow.io.input;

import bio.burrow.io.ScratchFile;
import bio.burrow.io.threads.OrderedPool;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.commons.io.input.TeeInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The inputs of one job. One writer may feed several pipes, in any order, and it blocks on
 * whichever is full. So where there are two or more, each is drained from the start by a thread of
 * its own. A pipe may run only so far ahead, and that allowance doubles whenever a reader is left
 * waiting on another.
 */
public final class InputSet implements Closeable {
  private static final int BLOCK_BYTES = 1 << 16;

  /** A writer that is only slow sends something within this time. */
  private static final long PATIENCE_MILLIS = 300;

  private static final int WORKERS_A_HELPER = 4;
  private static final int MOST_HELPERS = 16;

  private final Map<Path, Pipe> pipes = new HashMap<>();
  private final Map<Path, ScratchFile> copies = new HashMap<>();
  private final Set<Path> opened = new HashSet<>();
  private final int helpers;

  public InputSet(List<Path> inputs) {
    this(inputs, 1);
  }

  /** The job's threads say how many should inflate each input. */
  public InputSet(List<Path> inputs, int threads) {
    helpers = Math.min(threads / WORKERS_A_HELPER, MOST_HELPERS);
    List<Path> streams = inputs.stream().filter(InputSet::isStream).distinct().toList();
    if (streams.size() > 1) {
      streams.forEach(stream -> pipes.put(stream, new Pipe(stream)));
      pipes.values().forEach(pipe -> pipe.drainer.start());
    }
  }

  /**
   * The pipes among these are copied to a folder as they are read, and can be opened again once
   * they have ended.
   */
  public void keepStreams(List<Path> inputs, Path folder) throws IOException {
    for (Path input : inputs) {
      if (isStream(input)) {
        copies.put(input, new ScratchFile(folder));
      }
    }
  }

  /** Starts to read one of the inputs. */
  public ByteSource open(Path input) throws IOException {
    Pipe pipe = pipes.get(input);
    ScratchFile copy = copies.get(input);
    if (copy != null) {
      ByteSource.Opener opener =
          opened.add(input)
              ? () -> new TeeInputStream(pipe == null ? ByteSource.openRaw(input) : pipe, copy)
              : () -> copy.range(0, copy.length());
      return new ByteSource(ByteSource.nameOf(input), copy.length(), opener, helpers);
    }
    return pipe == null
        ? ByteSource.open(input, UnaryOperator.identity(), helpers)
        : new ByteSource(ByteSource.nameOf(input), 0, () -> pipe, helpers);
  }

  @Override
  public synchronized void close() throws IOException {
    for (Pipe pipe : pipes.values()) {
      pipe.drainer.interrupt();
      pipe.backlog.close();
    }
    for (ScratchFile copy : copies.values()) {
      copy.close();
    }
  }

  private static boolean isStream(Path input) {
    return ByteSource.isStandardInput(input)
        || (Files.isReadable(input) && !Files.isRegularFile(input) && !Files.isDirectory(input));
  }

  private synchronized void keep(Pipe pipe, byte[] block, int length)
      throws IOException, InterruptedException {
    while (pipe.backlog.size() >= pipe.allowance) {
      wait();
    }
    pipe.backlog.add(block, length);
    notifyAll();
  }

  private synchronized void end(Pipe pipe, @Nullable Throwable failure) {
    pipe.failure = failure;
    pipe.ended = true;
    notifyAll();
  }

  /** The next block of a pipe, which is empty at its end. */
  private synchronized ByteBuffer take(Pipe pipe) throws IOException, InterruptedException {
    for (long since = System.nanoTime();
        pipe.backlog.size() == 0 && !pipe.ended;
        wait(PATIENCE_MILLIS)) {
      if (TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - since) >= PATIENCE_MILLIS) {
        pipes.values().forEach(Pipe::widenIfFull);
        since = System.nanoTime();
        notifyAll();
      }
    }
    if (pipe.backlog.size() == 0 && pipe.failure != null) {
      throw OrderedPool.rethrow(pipe.failure);
    }
    notifyAll();
    return pipe.backlog.size() == 0 ? ByteBuffer.allocate(0) : pipe.backlog.remove();
  }

  /** The set's lock guards all but the block that is being read. */
  private final class Pipe extends InputStream {
    final Thread drainer;
    final Backlog backlog = new Backlog();
    long allowance = Backlog.MEMORY_BYTES;
    boolean ended;
    @Nullable Throwable failure;
    private ByteBuffer block = ByteBuffer.allocate(0);

    Pipe(Path path) {
      drainer = Thread.ofPlatform().daemon().name("burrow-pipe").unstarted(() -> drain(path));
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      try {
        block = block.hasRemaining() ? block : take(this);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("interrupted");
      }
      if (!block.hasRemaining()) {
        return -1;
      }
      int count = Math.min(length, block.remaining());
      block.get(into, offset, count);
      return count;
    }

    void widenIfFull() {
      allowance *= backlog.size() >= allowance ? 2 : 1;
    }

    private void drain(Path path) {
      try (InputStream in = ByteSource.openRaw(path)) {
        byte[] bytes = new byte[BLOCK_BYTES];
        for (int length; (length = in.read(bytes)) >= 0; ) {
          keep(this, bytes, length);
        }
        end(this, null);
      } catch (IOException | InterruptedException | RuntimeException | Error e) {
        end(this, e);
      }
    }
  }
}
