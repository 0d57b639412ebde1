package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * Lempel-Ziv-Welch (Welch 1984): each code names the longest phrase seen so far, and that phrase
 * with the next byte becomes a new one. Codes grow from 8 to 16 bits, and then the table starts
 * anew. The cost is linear.
 */
public final class Lzw {
  private static final int BYTES = 256;
  private static final int CODES = 1 << 16;

  private Lzw() {}

  public static ByteArrayList pack(ByteArrayList text) {
    ByteArrayList out = new ByteArrayList();
    Int2IntOpenHashMap phrases = new Int2IntOpenHashMap();
    long bits = 0;
    int held = 0;
    for (int at = 0, known = BYTES; at < text.size(); ) {
      int code = text.getByte(at++) & 0xFF;
      for (int longer;
          at < text.size() && (longer = phrases.get(code << 8 | text.getByte(at) & 0xFF)) != 0;
          at++) {
        code = longer;
      }
      bits |= (long) code << held;
      for (held += widthFor(known); held >= Byte.SIZE; held -= Byte.SIZE, bits >>>= Byte.SIZE) {
        out.add((byte) bits);
      }
      if (known == CODES) {
        phrases.clear();
        known = BYTES;
      } else if (at < text.size()) {
        phrases.put(code << 8 | text.getByte(at) & 0xFF, known++);
      }
    }
    if (held > 0) {
      out.add((byte) bits);
    }
    return out;
  }

  /**
   * A phrase is a range of what is unpacked already: from where its code's forerunner starts, to
   * one byte past that.
   */
  static byte[] unpack(ByteBuffer in, int length) {
    byte[] text = new byte[length];
    int[] starts = new int[CODES + 1];
    long bits = 0;
    int held = 0;
    for (int at = 0, known = BYTES; at < length; known = known == CODES ? BYTES : known + 1) {
      int width = widthFor(known);
      for (; held < width; held += Byte.SIZE) {
        bits |= (in.get() & 0xFFL) << held;
      }
      int code = Objects.checkIndex((int) bits & (1 << width) - 1, known);
      bits >>>= width;
      held -= width;
      starts[known] = at;
      if (code < BYTES) {
        text[at++] = (byte) code;
      } else {
        for (int from = starts[code]; from <= starts[code + 1]; from++) {
          text[at++] = text[from];
        }
      }
    }
    return text;
  }

  private static int widthFor(int codes) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(codes - 1);
  }
}
