package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.function.IntSupplier;

/**
 * Puts the copies of a block back among its stored bases. It keeps all that it has handed out, at
 * two bits each, if there are any copies.
 */
final class CopiedBases {
  private final IntSupplier stored;
  private final ByteBuffer[] columns = new ByteBuffer[3];
  private byte[] history = {};
  private int count;
  private int storedLeft;
  private int copyLeft;
  private int distance;

  /** Takes the three streams from a block. */
  CopiedBases(ByteBuffer block, IntSupplier stored) {
    this.stored = stored;
    for (int column = 0; column < columns.length; column++) {
      int length =
          Objects.checkIndex(
              PackFormat.getNumber(block), Integer.BYTES * 2 * PackFormat.MOST_COPIES);
      columns[column] = ByteBuffer.wrap(NumberCoder.decode(PackFormat.getPart(block), length));
    }
  }

  boolean isEmpty() {
    return columns[0].limit() == 0;
  }

  void read(byte[] codes, int length) {
    Objects.checkIndex(count + length, PackFormat.MOST_BASES + 1);
    history = ByteArrays.grow(history, (count + length) / 4 + 1);
    for (int i = 0; i < length; i++, count++) {
      if (storedLeft == 0 && copyLeft == 0) {
        nextCopy();
      }
      int code;
      if (storedLeft > 0) {
        storedLeft--;
        code = stored.getAsInt();
      } else {
        copyLeft--;
        code = history[count - distance >> 2] >> 2 * (count - distance & 3) & 3;
      }
      history[count >> 2] |= (byte) (code << 2 * (count & 3));
      codes[i] = (byte) code;
    }
  }

  private void nextCopy() {
    if (!columns[0].hasRemaining()) {
      storedLeft = Integer.MAX_VALUE;
      return;
    }
    storedLeft = PackFormat.getNumber(columns[0]);
    copyLeft = PackFormat.getNumber(columns[1]);
    int change = PackFormat.getNumber(columns[2]);
    distance += change >>> 1 ^ -(change & 1);
    Objects.checkIndex(distance - 1L, (long) count + storedLeft);
    Objects.checkIndex(0, copyLeft);
  }
}
