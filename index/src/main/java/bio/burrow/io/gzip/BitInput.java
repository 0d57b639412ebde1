package bio.burrow.io.gzip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A stream read as bits, lowest first. Its only state is a bit position in a buffer. */
final class BitInput {
  static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int CAPACITY = 1 << 16;
  private static final int SLACK = 4 * Long.BYTES;

  /** Reads may run a few words past the data. What they find there is never used. */
  final byte[] buffer;

  int position;

  private final InputStream in;
  private int limit;
  private boolean ended;

  /** The bytes of the stream that lie before the buffer. */
  private long passed;

  BitInput(InputStream in) {
    this.in = in;
    this.buffer = new byte[CAPACITY + SLACK];
  }

  /** Holds two arrays end to end, so its position may be set to any of their bits. */
  BitInput(byte[] first, byte[] second) {
    in = InputStream.nullInputStream();
    limit = first.length + second.length;
    buffer = Arrays.copyOf(first, limit + SLACK);
    System.arraycopy(second, 0, buffer, first.length, second.length);
    ended = true;
  }

  /** The 57 or more bits from a position on. */
  static long peek(byte[] buffer, int position) {
    return (long) EIGHT_BYTES.get(buffer, position >>> 3) >>> (position & 7);
  }

  /** Buffers two words, or all that is left. Returns the last position that has a word after it. */
  int fill() throws IOException {
    while (!ended && limit - (position >>> 3) < 2 * Long.BYTES) {
      passed += position >>> 3;
      limit -= position >>> 3;
      System.arraycopy(buffer, position >>> 3, buffer, 0, limit);
      position &= 7;
      int count = in.read(buffer, limit, CAPACITY - limit);
      ended = count < 0;
      limit += Math.max(count, 0);
    }
    return (limit - Long.BYTES) * Byte.SIZE;
  }

  long peek() throws IOException {
    fill();
    return peek(buffer, position);
  }

  /** The next bits, at most 32. */
  int take(int count) throws IOException {
    long bits = peek();
    position += count;
    if (position > limit * Byte.SIZE) {
      throw new EOFException();
    }
    return (int) (bits & (1L << count) - 1);
  }

  /** Copies some whole bytes, and returns how many: at least one. */
  int takeBytes(byte[] into, int offset, int most) throws IOException {
    if (isAtEnd()) {
      throw new EOFException();
    }
    int count = Math.min(most, limit - (position >>> 3));
    System.arraycopy(buffer, position >>> 3, into, offset, count);
    position += count * Byte.SIZE;
    return count;
  }

  long bitsRead() {
    return passed * Byte.SIZE + position;
  }

  /** Goes on from a later bit, which the stream must have. */
  void skipTo(long bit) throws IOException {
    long beyond = bit / Byte.SIZE - passed - limit;
    if (beyond > 0) {
      in.skipNBytes(beyond);
      passed = bit / Byte.SIZE;
      limit = 0;
    }
    position = (int) (bit - passed * Byte.SIZE);
    fill();
  }

  void skipToByte() {
    position = position + 7 & -8;
  }

  boolean isAtEnd() throws IOException {
    fill();
    return position >= limit * Byte.SIZE;
  }
}
