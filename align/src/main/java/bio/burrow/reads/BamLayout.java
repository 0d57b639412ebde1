package bio.burrow.reads;

import htsjdk.samtools.BAMRecordCodec;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMFlag;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SAMTextHeaderCodec;
import htsjdk.samtools.ValidationStringency;
import htsjdk.samtools.util.BinaryCodec;
import it.unimi.dsi.fastutil.io.FastByteArrayInputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where the fields of a BAM record lie, for the serial stages, which have no time to decode one.
 */
public final class BamLayout {
  public static final int CONTIG = 4;
  public static final int POSITION = 8;
  public static final int NAME_LENGTH = 12;
  public static final int CIGAR_LENGTH = 16;
  public static final int FLAGS = 18;
  public static final int READ_LENGTH = 20;
  public static final int MATE_CONTIG = 24;
  public static final int NAME = 36;

  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private BamLayout() {}

  public static int intAt(byte[] bytes, int offset) {
    return (int) INT.get(bytes, offset);
  }

  public static int shortAt(byte[] bytes, int offset) {
    return bytes[offset] & 0xFF | (bytes[offset + 1] & 0xFF) << Byte.SIZE;
  }

  /** The bytes of the record that starts here. */
  public static int size(byte[] bytes, int start) {
    return Integer.BYTES + intAt(bytes, start);
  }

  public static boolean hasFlag(byte[] bytes, int start, SAMFlag flag) {
    return flag.isSet(shortAt(bytes, start + FLAGS));
  }

  /**
   * What comes before the records. htsjdk's own would keep only the low byte of a character that is
   * not ASCII.
   */
  public static void writeHeader(SAMFileHeader header, OutputStream out) {
    BinaryCodec codec = new BinaryCodec(out);
    byte[] text = textOf(header);
    codec.writeBytes(BamHeader.MAGIC);
    codec.writeInt(text.length);
    codec.writeBytes(text);
    codec.writeInt(header.getSequenceDictionary().size());
    for (SAMSequenceRecord contig : header.getSequenceDictionary().getSequences()) {
      codec.writeString(contig.getSequenceName(), true, true);
      codec.writeInt(contig.getSequenceLength());
    }
  }

  /** A header as SAM has it, and BAM too. */
  public static byte[] textOf(SAMFileHeader header) {
    StringWriter text = new StringWriter();
    new SAMTextHeaderCodec().encode(text, header);
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  /** Decodes the records that lie back to back in the first bytes of an array. */
  public static List<SAMRecord> decode(byte[] bytes, int length, @Nullable SAMFileHeader header) {
    BAMRecordCodec codec = new BAMRecordCodec(header);
    FastByteArrayInputStream in = new FastByteArrayInputStream(bytes, 0, length);
    codec.setInputStream(in);
    List<SAMRecord> records = new ArrayList<>();
    while (in.available() > 0) {
      records.add(HexTags.decode(codec, bytes, length - in.available()));
      records.getLast().setValidationStringency(ValidationStringency.SILENT);
    }
    return records;
  }

  /** The bases of the reference that a record's CIGAR covers. */
  public static int referenceLength(byte[] bytes, int start) {
    int cigar = start + NAME + (bytes[start + NAME_LENGTH] & 0xFF);
    int length = 0;
    for (int i = 0; i < shortAt(bytes, start + CIGAR_LENGTH); i++) {
      int step = intAt(bytes, cigar + i * Integer.BYTES);
      length += CigarOperator.binaryToEnum(step & 0xF).consumesReferenceBases() ? step >>> 4 : 0;
    }
    return length;
  }
}
