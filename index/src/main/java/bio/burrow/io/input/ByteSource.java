package bio.burrow.io.input;

import bio.burrow.io.FileException;
import bio.burrow.io.gzip.GzipStream;
import bio.burrow.io.threads.OrderedPool;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The unpacked bytes of a file or a pipe. A thread of its own opens, reads and unpacks a few chunks
 * ahead, so that two mate files inflate side by side.
 */
public final class ByteSource implements Closeable {
  static final int CHUNK_BYTES = 1 << 18;
  private static final int CHUNKS = 8;
  private static final int FIRST_BYTES = 1 << 13;

  /** Opens the raw bytes. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  /** The data ended early. The parser adds the record at which it did. */
  static final class BrokenData extends IOException {
    private static final long serialVersionUID = 1;

    BrokenData(String problem) {
      super(problem);
    }
  }

  private static final class Chunk {
    /** It grows as it is filled, so that hundreds of small files cost little. */
    byte[] bytes = {};

    int length;
    long rawBytesRead;
    boolean last;

    /** Whether the failure is only that BGZF has no end marker, as bcl2fastq writes it. */
    boolean unmarked;

    @Nullable Throwable failure;
  }

  private final String name;
  private final long size;
  private final BlockingQueue<Chunk> filled = new ArrayBlockingQueue<>(CHUNKS);
  private final BlockingQueue<Chunk> free = new ArrayBlockingQueue<>(CHUNKS);
  private final Thread reader;
  private long rawBytesRead;
  private boolean ended;
  private boolean needsEndMarker;
  private @Nullable Chunk peeked;
  private @Nullable Throwable failure;

  /** Starts to read. The size is that of the raw bytes, or 0 where it is not known. */
  public ByteSource(String name, long size, Opener opener) {
    this(name, size, opener, 0);
  }

  /** The same, with more threads that may help to inflate. */
  ByteSource(String name, long size, Opener opener, int helpers) {
    this.name = name;
    this.size = size;
    for (int i = 0; i < CHUNKS; i++) {
      free.add(new Chunk());
    }
    reader =
        Thread.ofPlatform().daemon().name("burrow-input").start(() -> readAhead(opener, helpers));
  }

  /** Starts to read a file, or standard input for "-". */
  public static ByteSource open(Path file) throws IOException {
    return open(file, UnaryOperator.identity());
  }

  /** The same, with the raw bytes passing through a filter. */
  public static ByteSource open(Path file, UnaryOperator<InputStream> filter) throws IOException {
    return open(file, filter, 0);
  }

  static ByteSource open(Path file, UnaryOperator<InputStream> filter, int helpers)
      throws IOException {
    return new ByteSource(
        nameOf(file),
        isStandardInput(file) ? 0 : sizeOf(file),
        () -> filter.apply(openRaw(file)),
        helpers);
  }

  public static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }

  public static String nameOf(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  public static InputStream openRaw(Path file) throws IOException {
    return isStandardInput(file)
        ? new FileInputStream(FileDescriptor.in)
        : Files.newInputStream(file);
  }

  /** The size of a readable file, or 0 for a pipe. */
  public static long sizeOf(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileException(file, "is a folder; name a file");
    }
    if (!Files.isReadable(file)) {
      throw new FileException(file, Files.exists(file) ? "permission denied" : "no such file");
    }
    return Files.isRegularFile(file) ? Files.size(file) : 0;
  }

  public String name() {
    return name;
  }

  public long size() {
    return size;
  }

  /** How far into the raw bytes the chunks taken so far reach. */
  public long rawBytesRead() {
    return rawBytesRead;
  }

  /** Before any read: the first byte that is neither blank nor a byte-order mark, or 0. */
  public byte firstLetter() throws IOException {
    Chunk chunk = peek();
    int at = FormatDetector.byteOrderMark(chunk.bytes, 0, chunk.length);
    while (at < chunk.length && Letters.isBlank(chunk.bytes[at])) {
      at++;
    }
    return at < chunk.length ? chunk.bytes[at] : 0;
  }

  /** Before any read: whether the unpacked bytes open with these. */
  public boolean startsWith(byte[] magic) throws IOException {
    Chunk chunk = peek();
    if (chunk.length < magic.length && chunk.failure != null && !chunk.unmarked) {
      throw chunk.failure instanceof BrokenData broken
          ? RecordFault.at(name, 1, "", String.valueOf(broken.getMessage()))
          : OrderedPool.rethrow(chunk.failure);
    }
    return Arrays.equals(
        chunk.bytes, 0, Math.min(chunk.length, magic.length), magic, 0, magic.length);
  }

  /** For a format whose blocks end with its records, so that nothing else would show a cut. */
  public void requireEndMarker() {
    needsEndMarker = true;
  }

  /** Before any read: names an encoding that no line of the file would show for what it is. */
  public void refuseOtherEncodings() throws IOException {
    Optional<String> encoding = FormatDetector.otherEncoding(peek().bytes, peek().length);
    if (encoding.isPresent()) {
      throw new FileException(name, "is " + encoding.get());
    }
  }

  /** The rest of the bytes. */
  public InputStream asStream() {
    return new InputStream() {
      private ByteBuffer chunk = ByteBuffer.allocate(0);

      @Override
      public int read() throws IOException {
        return hasMore() ? chunk.get() & 0xFF : -1;
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !hasMore()) {
          return -1;
        }
        int count = Math.min(length, chunk.remaining());
        chunk.get(into, offset, count);
        return count;
      }

      private boolean hasMore() throws IOException {
        try {
          if (!chunk.hasRemaining()) {
            byte[] bytes = ByteArrays.grow(chunk.array(), nextLength(), 0);
            chunk = ByteBuffer.wrap(bytes, 0, ByteSource.this.read(bytes, 0));
          }
        } catch (BrokenData e) {
          throw new FileException(name, String.valueOf(e.getMessage()));
        }
        return chunk.hasRemaining();
      }
    };
  }

  /** That of the next chunk, which is at most {@link #CHUNK_BYTES}. */
  int nextLength() throws IOException {
    return ended ? 0 : peek().length;
  }

  /**
   * Copies the next chunk, for which there must be room.
   *
   * @return its length, or 0 at the end
   */
  int read(byte[] into, int offset) throws IOException {
    int length = 0;
    if (!ended) {
      Chunk chunk = peek();
      peeked = null;
      length = chunk.length;
      System.arraycopy(chunk.bytes, 0, into, offset, length);
      rawBytesRead = chunk.rawBytesRead;
      ended = chunk.last;
      failure = chunk.unmarked && !needsEndMarker ? null : chunk.failure;
      free.add(chunk);
    }
    if (length == 0 && failure != null) {
      throw OrderedPool.rethrow(failure);
    }
    return length;
  }

  @Override
  public void close() {
    reader.interrupt();
  }

  private Chunk peek() throws InterruptedIOException {
    if (peeked == null) {
      peeked = takeFilled();
    }
    return peeked;
  }

  private Chunk takeFilled() throws InterruptedIOException {
    try {
      return filled.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private void readAhead(Opener opener, int helpers) {
    Chunk chunk = free.remove();
    Compression compression = Compression.NONE;
    try (CountingStream raw = new CountingStream(opener.open())) {
      BufferedInputStream buffered =
          new BufferedInputStream(
              raw, size == 0 ? 1 << 16 : Math.clamp(size, FIRST_BYTES, 1 << 16));
      compression = Compression.of(buffered);
      try (InputStream in = compression.unpack(buffered, helpers)) {
        while (fill(chunk, in, raw)) {
          filled.add(chunk);
          chunk = free.take();
          chunk.length = 0;
        }
      }
    } catch (InterruptedException closed) {
      return;
    } catch (FileException e) {
      chunk.failure = e;
    } catch (IOException e) {
      chunk.failure = new BrokenData(compression.explain(e));
      chunk.unmarked = e instanceof GzipStream.NoEndMarker cut && !cut.isAfterFullBlock();
    } catch (RuntimeException | Error e) {
      chunk.failure = e;
    }
    chunk.last = true;
    filled.add(chunk);
  }

  /** Returns whether the chunk is full. What it got before a failure is kept. */
  private static boolean fill(Chunk chunk, InputStream in, CountingStream raw) throws IOException {
    while (chunk.length < CHUNK_BYTES) {
      if (chunk.length == chunk.bytes.length) {
        chunk.bytes =
            Arrays.copyOf(chunk.bytes, Math.clamp(4L * chunk.length, FIRST_BYTES, CHUNK_BYTES));
      }
      int count = in.read(chunk.bytes, chunk.length, chunk.bytes.length - chunk.length);
      chunk.rawBytesRead = raw.count;
      if (count < 0) {
        return false;
      }
      chunk.length += count;
    }
    return true;
  }

  /** Counts bytes. It inherits an available() of 0, since a channel's fails on a pipe. */
  private static final class CountingStream extends InputStream {
    private final InputStream in;
    long count;

    CountingStream(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(read, 0);
      return read;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
