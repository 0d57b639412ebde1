package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Codes the bytes of a row of numbers bit by bit, with odds that it learns for each byte's place in
 * its number and for its higher bits.
 */
public final class NumberCoder {
  private static final int RATE = 5;
  private static final int PLACES = 3;

  private NumberCoder() {}

  public static ByteArrayList encode(ByteArrayList numbers) {
    BinaryCoder.Encoder encoder = new BinaryCoder.Encoder();
    run(encoder, numbers.elements(), numbers.size());
    return encoder.finish();
  }

  static byte[] decode(ByteBuffer in, int count) {
    byte[] bytes = new byte[count];
    run(new BinaryCoder.Decoder(in), bytes, count);
    return bytes;
  }

  private static void run(BinaryCoder coder, byte[] bytes, int count) {
    char[] odds = new char[PLACES << Byte.SIZE];
    Arrays.fill(odds, BinaryCoder.EVEN_ODDS);
    for (int i = 0, place = 0; i < count; i++) {
      int higher = 1;
      for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
        int at = place << Byte.SIZE | higher;
        boolean set = coder.code((bytes[i] >> bit & 1) != 0, odds[at]);
        odds[at] += (char) ((set ? Character.MAX_VALUE : 1 << RATE) - odds[at] >> RATE);
        higher = higher << 1 | (set ? 1 : 0);
      }
      bytes[i] = (byte) higher;
      place = bytes[i] < 0 ? Math.min(place + 1, PLACES - 1) : 0;
    }
  }
}
