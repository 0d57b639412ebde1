package bio.burrow.reads;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.TextTagCodec;
import htsjdk.samtools.util.SequenceUtil;
import java.lang.reflect.Array;
import java.util.Set;

/**
 * An optional field that a read brings along to its records.
 *
 * @param value as htsjdk holds it, and in the direction in which the read was sequenced
 */
public record Tag(String name, Object value, Form form) {
  /** What the class of a value does not tell. */
  public enum Form {
    PLAIN,
    UNSIGNED_ARRAY,
    HEX
  }

  /**
   * These have a value for each base: qualities of SAM and GATK, fgbio's consensus depths, and the
   * flow errors of Ultima.
   */
  private static final Set<String> BY_BASE =
      Set.of("OQ", "U2", "BD", "BI", "ad", "ae", "aq", "bd", "be", "bq", "cd", "ce", "tp", "t0");

  /** These have a base for each base. */
  private static final Set<String> BASES = Set.of("E2", "ac", "bc");

  /**
   * These count along the whole read, whichever way it lies, so they are wrong on a piece of it.
   */
  private static final Set<String> OF_WHOLE_READ = Set.of("MM", "ML", "MN", "Mm", "Ml");

  public boolean isOfWholeRead() {
    return OF_WHOLE_READ.contains(name);
  }

  /** Whether it would be wrong on a part of a read of this length. */
  public boolean followsBases(int readLength) {
    return isOfWholeRead() || goesByBase(readLength);
  }

  /** Adds it to a record that holds the read from its strand's {@code from} up to {@code to}. */
  public void addTo(SAMRecord record, int readLength, int from, int to) {
    if (to - from < readLength && isOfWholeRead()) {
      return;
    }
    Object placed =
        goesByBase(readLength) ? piece(record.getReadNegativeStrandFlag(), from, to) : value;
    if (form == Form.UNSIGNED_ARRAY) {
      record.setUnsignedArrayAttribute(name, placed);
    } else {
      record.setAttribute(name, placed);
    }
    if (form == Form.HEX) {
      HexTags.note(record, name);
    }
  }

  /** As SAM spells it. */
  String text() {
    TextTagCodec codec = new TextTagCodec();
    return switch (form) {
      case PLAIN -> codec.encode(name, value);
      case UNSIGNED_ARRAY -> {
        SAMRecord holder = new SAMRecord(null);
        holder.setUnsignedArrayAttribute(name, value);
        String line = holder.getSAMString().strip();
        yield line.substring(line.lastIndexOf('\t') + 1);
      }
      case HEX -> name + ":H:" + value;
    };
  }

  /** As the other strand of its read has it. */
  Tag turned(int readLength) {
    return goesByBase(readLength) ? new Tag(name, piece(true, 0, readLength), form) : this;
  }

  /** Other tools use some of the names for other things, which the length gives away. */
  private boolean goesByBase(int readLength) {
    return (BY_BASE.contains(name) || BASES.contains(name))
        && form != Form.HEX
        && length() == readLength;
  }

  private int length() {
    return value instanceof String text
        ? text.length()
        : value.getClass().isArray() ? Array.getLength(value) : -1;
  }

  private Object piece(boolean reverse, int from, int to) {
    if (value instanceof String text) {
      String turned =
          !reverse
              ? text
              : BASES.contains(name)
                  ? SequenceUtil.reverseComplement(text)
                  : new StringBuilder(text).reverse().toString();
      return turned.substring(from, to);
    }
    Object piece = Array.newInstance(value.getClass().getComponentType(), to - from);
    for (int at = from, last = length() - 1; at < to; at++) {
      System.arraycopy(value, reverse ? last - at : at, piece, at - from, 1);
    }
    return piece;
  }
}
