package bio.burrow.sam;

import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.GenomicIndexUtil;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMRecord;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * Encodes an ordinary record as BAM, byte for byte as htsjdk would, but with its bases and
 * qualities in bulk.
 */
public final class BamEncoder {
  private static final String LETTERS = "=ACMGRSVTWYHKDBN";
  private static final int FIXED_BYTES = 36;

  /** The four bits of each letter, or -1. */
  private static final byte[] CODES = new byte[256];

  static {
    for (int letter = 0; letter < CODES.length; letter++) {
      CODES[letter] = (byte) LETTERS.indexOf(letter);
    }
  }

  private BamEncoder() {}

  /** Appends a record, or returns false for one that is left to htsjdk. */
  public static boolean encode(SAMRecord given, FastByteArrayOutputStream bytes) {
    if (!(given instanceof TaggedRecord record) || !record.isOrdinary()) {
      return false;
    }
    int size =
        FIXED_BYTES
            + record.getReadNameLength()
            + 1
            + Integer.BYTES * record.getCigarLength()
            + Math.ceilDiv(record.getReadLength(), 2)
            + record.getReadLength()
            + sizeOf(record.firstTag());
    bytes.array = ByteArrays.grow(bytes.array, bytes.length + size);
    ByteBuffer out =
        ByteBuffer.wrap(bytes.array, bytes.length, size).order(ByteOrder.LITTLE_ENDIAN);
    putFixedFields(record, out.putInt(size - Integer.BYTES));
    putText(record.getReadName(), out);
    for (int i = 0; i < record.getCigarLength(); i++) {
      CigarElement step = record.getCigar().getCigarElement(i);
      out.putInt(step.getLength() << 4 | CigarOperator.enumToBinary(step.getOperator()));
    }
    if (!putBases(record.getReadBases(), out)) {
      return false;
    }
    out.put(record.getBaseQualities());
    for (SAMBinaryTagAndValue tag = record.firstTag(); tag != null; tag = tag.getNext()) {
      putTag(tag, out);
    }
    bytes.length += size;
    bytes.position(bytes.length);
    return true;
  }

  private static void putFixedFields(SAMRecord record, ByteBuffer out) {
    int start = record.getAlignmentStart() - 1;
    int bin =
        start < 0
                || record.getHeader().getSequence(record.getReferenceIndex()).getSequenceLength()
                    > GenomicIndexUtil.BIN_GENOMIC_SPAN
            ? 0
            : GenomicIndexUtil.regionToBin(start, Math.max(start + 1, record.getAlignmentEnd()));
    out.putInt(record.getReferenceIndex())
        .putInt(start)
        .put((byte) (record.getReadNameLength() + 1))
        .put((byte) record.getMappingQuality())
        .putShort((short) bin);
    out.putShort((short) record.getCigarLength())
        .putShort((short) record.getFlags())
        .putInt(record.getReadLength());
    out.putInt(record.getMateReferenceIndex())
        .putInt(record.getMateAlignmentStart() - 1)
        .putInt(record.getInferredInsertSize());
  }

  private static int sizeOf(@Nullable SAMBinaryTagAndValue tags) {
    int size = 0;
    for (SAMBinaryTagAndValue tag = tags; tag != null; tag = tag.getNext()) {
      size +=
          "XXZ".length()
              + (tag.value instanceof String text
                  ? text.length() + 1
                  : tag.value instanceof Integer number && number > 0xFF
                      ? Short.BYTES
                      : Byte.BYTES);
    }
    return size;
  }

  private static void putTag(SAMBinaryTagAndValue tag, ByteBuffer out) {
    out.putShort(tag.tag);
    if (tag.value instanceof Character letter) {
      out.put((byte) 'A').put((byte) letter.charValue());
    } else if (!(tag.value instanceof Integer number)) {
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
    out.position(out.position() + text.length()).put((byte) 0);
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
