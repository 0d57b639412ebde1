package bio.burrow.sam;

import bio.burrow.io.input.EightBytes;
import bio.burrow.reads.HexTags;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMUtils;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.nio.ByteBuffer;

/**
 * Records as SAM. It writes an ordinary one itself, byte for byte as htsjdk would, and leaves the
 * others to htsjdk.
 */
public final class SamText implements RecordBuffer {
  private static final int LONGEST_NUMBER = 11;

  private byte[] bytes = {};
  private int length;

  @Override
  public void accept(SAMRecord given) {
    int start = length;
    if (!(given instanceof TaggedRecord record && record.isOrdinary() && putOrdinary(record))) {
      length = start;
      String line = given.getSAMString().replace("\n", "");
      for (String name : HexTags.of(given)) {
        line = line.replace("\t" + name + ":Z:", "\t" + name + ":H:");
      }
      put(line, '\n');
    }
  }

  @Override
  public ByteBuffer drain() {
    ByteBuffer drained = ByteBuffer.wrap(bytes, 0, length);
    length = 0;
    return drained;
  }

  /** Returns whether SAM can hold its qualities. */
  private boolean putOrdinary(TaggedRecord record) {

    put(record.getReadName(), '\t');
    put(record.getFlags());
    put(record.getReferenceName(), '\t');
    put(record.getAlignmentStart());
    put(record.getMappingQuality());
    put(record.getCigarString(), '\t');
    boolean beside =
        record.getReferenceIndex() >= 0
            && record.getReferenceName().equals(record.getMateReferenceName());
    put(beside ? "=" : record.getMateReferenceName(), '\t');
    put(record.getMateAlignmentStart());
    put(record.getInferredInsertSize());
    put(record.getReadBases());
    boolean printable = putQualities(record.getBaseQualities());
    for (SAMBinaryTagAndValue tag = record.firstTag(); tag != null; tag = tag.getNext()) {
      bytes = ByteArrays.grow(bytes, length + "XX:i:".length());
      bytes[length++] = (byte) tag.tag;
      bytes[length++] = (byte) (tag.tag >> Byte.SIZE);
      bytes[length++] = ':';
      bytes[length++] =
          (byte) (tag.value instanceof Integer ? 'i' : tag.value instanceof String ? 'Z' : 'A');
      bytes[length++] = ':';
      if (tag.value instanceof Integer number) {
        put(number);
      } else {
        put(tag.value.toString(), '\t');
      }
    }
    bytes[length - 1] = '\n';
    return printable;
  }

  private boolean putQualities(byte[] qualities) {
    int from = length;
    put(qualities);
    bytes = ByteArrays.grow(bytes, length + Long.BYTES);
    long tooHigh = 0;
    for (int at = from, end = length - 1; at < end; at += Long.BYTES) {
      long eight =
          EightBytes.get(bytes, at) & -1L << Byte.SIZE * Math.max(0, at + Long.BYTES - end);
      tooHigh |= eight | eight + (0x7F - SAMUtils.MAX_PHRED_SCORE) * EightBytes.ONES;
      EightBytes.set(bytes, at, eight + '!' * EightBytes.ONES);
    }
    bytes[length - 1] = '\t';
    return (tooHigh & 0x80 * EightBytes.ONES) == 0;
  }

  @SuppressWarnings("deprecation") // It keeps the low byte of each char, which is what we want.
  private void put(String text, char after) {
    bytes = ByteArrays.grow(bytes, length + text.length() + 1);
    text.getBytes(0, text.length(), bytes, length);
    length += text.length();
    bytes[length++] = (byte) after;
  }

  private void put(byte[] letters) {
    bytes = ByteArrays.grow(bytes, length + letters.length + 1);
    System.arraycopy(letters, 0, bytes, length, letters.length);
    length += letters.length;
    bytes[length++] = '\t';
  }

  private void put(int number) {
    bytes = ByteArrays.grow(bytes, length + LONGEST_NUMBER + 1);
    if (number < 0) {
      bytes[length++] = '-';
    }
    int first = length;
    for (int rest = number; rest != 0 || length == first; rest /= 10) {
      bytes[length++] = (byte) ('0' + Math.abs(rest % 10));
    }
    ByteArrays.reverse(bytes, first, length);
    bytes[length++] = '\t';
  }
}
