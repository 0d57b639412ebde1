package bio.burrow.reads;

import bio.burrow.index.input.RecordCutter;
import bio.burrow.index.input.RecordFault;
import bio.burrow.index.work.FileException;
import htsjdk.samtools.SAMFlag;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * One BAM record as bytes. It checks that every stated length fits, which htsjdk takes on trust,
 * and finds what cutting needs: the name, the flags and the read group.
 */
final class RawBamRecord {
  private static final int MAX_BYTES = 16 * RecordCutter.MAX_BASES;

  private final InputStream in;
  private final String file;
  private byte[] bytes = new byte[BamLayout.NAME];
  private int size;
  private long number;
  private String name = "";
  private String group = "";

  RawBamRecord(InputStream in, String file) {
    this.in = in;
    this.file = file;
  }

  /** Moves to the next record, or returns false at the end of the file. */
  boolean advance() throws IOException {
    number++;
    name = "";
    int count = read(0, BamLayout.NAME);
    if (count == 0) {
      return false;
    }
    size = BamLayout.size(bytes, 0);
    require(count == BamLayout.NAME, "the file ends inside this record");
    require(
        size > BamLayout.NAME && size <= MAX_BYTES,
        "is damaged, or longer than the limit of " + MAX_BYTES + " bytes");
    bytes = ByteArrays.grow(bytes, size, BamLayout.NAME);
    require(read(count, size - count) == size - count, "the file ends inside this record");
    walkTags(tagsStart());
    return true;
  }

  long number() {
    return number;
  }

  String name() {
    return name;
  }

  /** The value of its RG tag, or nothing. */
  String group() {
    return group;
  }

  boolean has(SAMFlag flag) {
    return BamLayout.hasFlag(bytes, 0, flag);
  }

  /** Writes it with no contigs, so that it can be decoded with no header. */
  void writeTo(OutputStream out) throws IOException {
    Arrays.fill(bytes, BamLayout.CONTIG, BamLayout.CONTIG + Integer.BYTES, (byte) -1);
    Arrays.fill(bytes, BamLayout.MATE_CONTIG, BamLayout.MATE_CONTIG + Integer.BYTES, (byte) -1);
    out.write(bytes, 0, size);
  }

  FileException fault(String problem) {
    return RecordFault.at(file, number, name, problem);
  }

  private int read(int offset, int length) throws IOException {
    try {
      return in.readNBytes(bytes, offset, length);
    } catch (FileException e) {
      throw fault(e.problem());
    }
  }

  private int tagsStart() throws FileException {
    int nameLength = bytes[BamLayout.NAME_LENGTH] & 0xFF;
    long bases = Integer.toUnsignedLong(BamLayout.intAt(bytes, BamLayout.READ_LENGTH));
    long start =
        BamLayout.NAME
            + nameLength
            + (long) Integer.BYTES * BamLayout.shortAt(bytes, BamLayout.CIGAR_LENGTH)
            + (bases + 1) / 2
            + bases;
    require(nameLength > 0 && start <= size, "is damaged: its fields are longer than it is");
    name = new String(bytes, BamLayout.NAME, nameLength - 1, StandardCharsets.ISO_8859_1);
    require(
        bases <= RecordCutter.MAX_BASES,
        "is longer than the limit of " + RecordCutter.MAX_BASES + " bases");
    return (int) start;
  }

  private void walkTags(int from) throws FileException {
    group = "";
    for (int at = from, end; at < size; at = end) {
      int value = at + 3;
      long length = value < size ? valueLength(bytes[at + 2], value) : 0;
      require(
          length > 0 && value + length <= size, "is damaged: a tag has no known type, or no end");
      require(bytes[at] > 0 && bytes[at + 1] > 0, "is damaged: the name of a tag is not ASCII");
      end = value + (int) length;
      if (bytes[at] == 'R' && bytes[at + 1] == 'G') {
        require(bytes[at + 2] == 'Z', "its RG tag is not text");
        group = new String(bytes, value, end - 1 - value, StandardCharsets.ISO_8859_1);
      }
    }
  }

  /** 0 if it cannot be told. */
  private long valueLength(byte type, int value) {
    if (type == 'Z' || type == 'H') {
      int end = value;
      while (end < size && bytes[end] != 0) {
        end++;
      }
      return end + 1 - value;
    }
    if (type == 'B' && value + 1 + Integer.BYTES <= size && widthOf(bytes[value]) > 0) {
      return 1
          + Integer.BYTES
          + widthOf(bytes[value]) * Integer.toUnsignedLong(BamLayout.intAt(bytes, value + 1));
    }
    return type == 'A' ? 1 : widthOf(type);
  }

  private static int widthOf(byte type) {
    return switch (type) {
      case 'c', 'C' -> 1;
      case 's', 'S' -> 2;
      case 'i', 'I', 'f' -> 4;
      default -> 0;
    };
  }

  private void require(boolean holds, String problem) throws FileException {
    if (!holds) {
      throw fault(problem);
    }
  }
}
