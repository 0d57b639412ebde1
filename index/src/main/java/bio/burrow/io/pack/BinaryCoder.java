package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;

/**
 * A binary arithmetic coder (Witten, Neal and Cleary 1987). One walk through a model serves both
 * ways, so that encoding and decoding cannot differ.
 */
abstract sealed class BinaryCoder {
  static final int ODDS_BITS = 16;
  static final char EVEN_ODDS = 1 << ODDS_BITS - 1;

  // The interval that is left, both ends included.
  int low;
  int high = -1;

  /** Codes an answer, given the odds of a yes, and returns it. A decoder ignores what is known. */
  final boolean code(boolean known, int odds) {
    int middle = low + (int) (Integer.toUnsignedLong(high - low) * odds >>> ODDS_BITS);
    boolean yes = answer(known, middle);
    high = yes ? middle : high;
    low = yes ? low : middle + 1;
    while ((low ^ high) >>> 24 == 0) {
      shift();
    }
    return yes;
  }

  /** Settles an answer. A yes takes the interval up to the middle. */
  abstract boolean answer(boolean known, int middle);

  /** Moves on by the byte that both ends of the interval share. */
  abstract void shift();

  final void dropByte() {
    low <<= Byte.SIZE;
    high = high << Byte.SIZE | 0xFF;
  }

  static final class Encoder extends BinaryCoder {
    private final ByteArrayList out = new ByteArrayList();

    ByteArrayList finish() {
      for (int i = 0; i < Integer.BYTES; i++) {
        shift();
      }
      return out;
    }

    @Override
    boolean answer(boolean known, int middle) {
      return known;
    }

    @Override
    void shift() {
      out.add((byte) (low >>> 24));
      dropByte();
    }
  }

  static final class Decoder extends BinaryCoder {
    private final ByteBuffer in;
    private int value;

    Decoder(ByteBuffer in) {
      this.in = in;
      value = in.getInt();
    }

    @Override
    boolean answer(boolean known, int middle) {
      return Integer.compareUnsigned(value, middle) <= 0;
    }

    @Override
    void shift() {
      value = value << Byte.SIZE | in.get() & 0xFF;
      dropByte();
    }
  }
}
