package bio.burrow.index.gzip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A stream read as bits, lowest first. Its only state is a bit position in a buffer. */
final class BitInput {
  static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int CAPACITY = 1 << 16;

  /** Reads may run a few words past the data. What they find there is never used. */
  final byte[] buffer = new byte[CAPACITY + 4 * Long.BYTES];

  int position;

  private final InputStream in;
  private int limit;
  private boolean ended;

  BitInput(InputStream in) {
    this.in = in;
  }

  /** The 57 or more bits from a position on. */
  static long peek(byte[] buffer, int position) {
    return (long) EIGHT_BYTES.get(buffer, position >>> 3) >>> (position & 7);
  }

  /** Buffers two words, or all that is left. Returns the last position that has a word after it. */
  int fill() throws IOException {
    while (!ended && limit - (position >>> 3) < 2 * Long.BYTES) {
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

  void skipToByte() {
    position = position + 7 & -8;
  }

  boolean isAtEnd() throws IOException {
    fill();
    return position >= limit * Byte.SIZE;
  }
}
