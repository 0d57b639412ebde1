package bio.burrow.io.pack;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32C;

/** The numbers of the format, which docs/pack.md describes. */
public final class PackFormat {
  /** The byte 0x89, and "BPK". */
  public static final int MAGIC = 0x8942504B;

  public static final int VERSION = 2;

  /** The first version whose blocks have copies, and the most that one has. */
  static final int VERSION_WITH_COPIES = 2;

  public static final int MOST_COPIES = 1 << 21;

  public static final int MOST_BASES = 1 << 28;

  /** The most bytes of a block's text and layout together, before LZW. */
  public static final int MOST_SIDE_BYTES = 1 << 25;

  public static final int MOST_BLOCK_BYTES = 1 << 28;

  /** The letters of the BWT that are coded together. */
  public static final int SEGMENT = 1 << 22;

  /**
   * The row of every so many positions is stored, so that many walks can invert the BWT side by
   * side.
   */
  public static final int STRIDE = 1 << 16;

  /** The most bases that are turned to the other strand together. */
  public static final int WINDOW = 1 << 14;

  private PackFormat() {}

  /** Seven bits a byte, the lowest first. The highest bit says that more follow. */
  public static void putNumber(ByteArrayList out, int number) {
    int rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      out.add((byte) (rest | 0x80));
    }
    out.add((byte) rest);
  }

  static int getNumber(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return Objects.checkIndex(number, Integer.MAX_VALUE);
      }
    }
  }

  /** Takes a length and so many bytes. */
  static ByteBuffer getPart(ByteBuffer in) {
    int length = getNumber(in);
    ByteBuffer part = in.slice(in.position(), length);
    in.position(in.position() + length);
    return part;
  }

  public static void putPart(ByteArrayList out, ByteArrayList part) {
    putNumber(out, part.size());
    out.addElements(out.size(), part.elements(), 0, part.size());
  }

  public static int checksum(byte[] bytes, int length) {
    CRC32C crc = new CRC32C();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
