package bio.burrow.sam;

import htsjdk.samtools.BAMRecord;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMRecord;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The variable part of an ordinary BAM record, byte for byte as htsjdk would write it. */
final class BamFields {
  private static final String LETTERS = "=ACMGRSVTWYHKDBN";

  /** The four bits of each letter, or -1. */
  private static final byte[] CODES = new byte[256];

  static {
    for (int letter = 0; letter < CODES.length; letter++) {
      CODES[letter] = (byte) LETTERS.indexOf(letter);
    }
  }

  private BamFields() {}

  /**
   * Null for a record with anything but known letters, their qualities, and tags of numbers and
   * text.
   */
  static byte @Nullable [] encode(SAMRecord record, @Nullable SAMBinaryTagAndValue tags) {
    byte[] bases = record.getReadBases();
    int tagBytes = sizeOf(tags);
    if (tagBytes < 0
        || record.getBaseQualities().length != bases.length
        || record.getCigarLength() > BAMRecord.MAX_CIGAR_OPERATORS) {
      return null;
    }
    int size =
        record.getReadNameLength()
            + 1
            + Integer.BYTES * record.getCigarLength()
            + Math.ceilDiv(bases.length, 2)
            + bases.length
            + tagBytes;
    ByteBuffer out = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    putText(record.getReadName(), out);
    for (int i = 0; i < record.getCigarLength(); i++) {
      CigarElement step = record.getCigar().getCigarElement(i);
      out.putInt(step.getLength() << 4 | CigarOperator.enumToBinary(step.getOperator()));
    }
    if (!putBases(bases, out)) {
      return null;
    }
    out.put(record.getBaseQualities());
    for (SAMBinaryTagAndValue tag = tags; tag != null; tag = tag.getNext()) {
      putTag(tag, out);
    }
    return out.array();
  }

  /** Negative if there is a tag of a rare type. */
  private static int sizeOf(@Nullable SAMBinaryTagAndValue tags) {
    int size = 0;
    for (SAMBinaryTagAndValue tag = tags; tag != null; tag = tag.getNext()) {
      if (tag.value instanceof String text) {
        size += "XXZ".length() + text.length() + 1;
      } else if (tag.value instanceof Integer number && number >= 0 && number <= Short.MAX_VALUE) {
        size += "XXC".length() + (number > 0xFF ? Short.BYTES : Byte.BYTES);
      } else {
        return -1;
      }
    }
    return size;
  }

  private static void putTag(SAMBinaryTagAndValue tag, ByteBuffer out) {
    out.putShort(tag.tag);
    if (!(tag.value instanceof Integer number)) {
      putText((String) tag.value, out.put((byte) 'Z'));
    } else if (number > 0xFF) {
      out.put((byte) 's').putShort(number.shortValue());
    } else {
      out.put((byte) (number > Byte.MAX_VALUE ? 'C' : 'c')).put(number.byteValue());
    }
  }

  @SuppressWarnings("deprecation") // It keeps the low byte of each char, as htsjdk does.
  private static void putText(String text, ByteBuffer out) {
    text.getBytes(0, text.length(), out.array(), out.position());
    out.position(out.position() + text.length() + 1);
  }

  /** Returns whether all letters were known. */
  private static boolean putBases(byte[] bases, ByteBuffer out) {
    byte[] bytes = out.array();
    int at = out.position();
    int all = 0;
    for (int i = 0; i < bases.length; i += 2) {
      int two =
          CODES[bases[i] & 0xFF] << 4 | (i + 1 < bases.length ? CODES[bases[i + 1] & 0xFF] : 0);
      bytes[at++] = (byte) two;
      all |= two;
    }
    out.position(at);
    return all >= 0;
  }
}
