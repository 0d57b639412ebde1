package bio.burrow.reads;

import java.nio.charset.StandardCharsets;

/** The tags of a BAM record, as bytes. */
public final class BamTags {
  /** Where a tag's type and its value lie, from its name. */
  static final int TYPE = 2;

  static final int VALUE = 3;

  private BamTags() {}

  /** Where the first tag of a record lies, if its lengths are true. */
  static long start(byte[] bytes, int record) {
    long bases = Integer.toUnsignedLong(BamLayout.intAt(bytes, record + BamLayout.READ_LENGTH));
    return record
        + BamLayout.NAME
        + (bytes[record + BamLayout.NAME_LENGTH] & 0xFF)
        + (long) Integer.BYTES * BamLayout.shortAt(bytes, record + BamLayout.CIGAR_LENGTH)
        + (bases + 1) / 2
        + bases;
  }

  /** 0 if it cannot be told. */
  static long valueLength(byte[] bytes, int tag, int limit) {
    byte type = bytes[tag + TYPE];
    int value = tag + VALUE;
    if (type == 'Z' || type == 'H') {
      int end = value;
      while (end < limit && bytes[end] != 0) {
        end++;
      }
      return end + 1 - value;
    }
    if (type == 'B' && value + 1 + Integer.BYTES <= limit && widthOf(bytes[value]) > 0) {
      return 1
          + Integer.BYTES
          + widthOf(bytes[value]) * Integer.toUnsignedLong(BamLayout.intAt(bytes, value + 1));
    }
    return type == 'A' ? 1 : widthOf(type);
  }

  /** Where the first tag of a sound record lies. */
  public static int first(byte[] bytes, int record) {
    return (int) start(bytes, record);
  }

  /** Where the tag after this one lies, in a sound record. */
  public static int next(byte[] bytes, int tag) {
    return tag + VALUE + (int) valueLength(bytes, tag, bytes.length);
  }

  static String nameAt(byte[] bytes, int tag) {
    return new String(bytes, tag, TYPE, StandardCharsets.US_ASCII);
  }

  private static int widthOf(byte type) {
    return switch (type) {
      case 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      case 'i', 'I', 'f' -> 4;
      default -> 0;
    };
  }
}
