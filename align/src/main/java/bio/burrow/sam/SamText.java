package bio.burrow.sam;

import bio.burrow.io.input.EightBytes;
import bio.burrow.reads.HexTags;
import htsjdk.samtools.SAMBinaryTagAndValue;
import htsjdk.samtools.SAMRecord;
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
    byte[] qualities = record.getBaseQualities().clone();
    EightBytes.add(qualities, '!');
    put(qualities);
    for (SAMBinaryTagAndValue tag = record.firstTag(); tag != null; tag = tag.getNext()) {
      bytes = ByteArrays.grow(bytes, length + "XX:".length());
      bytes[length++] = (byte) tag.tag;
      bytes[length++] = (byte) (tag.tag >> Byte.SIZE);
      bytes[length++] = ':';
      if (tag.value instanceof Integer number) {
        put("i", ':');
        put(number);
      } else {
        put("Z", ':');
        put((String) tag.value, '\t');
      }
    }
    bytes[length - 1] = '\n';
    return EightBytes.printableRun(qualities, 0, qualities.length) == qualities.length;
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
