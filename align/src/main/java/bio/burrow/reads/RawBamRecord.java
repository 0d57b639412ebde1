package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.input.RecordFault;
import htsjdk.samtools.SAMFlag;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One BAM record as bytes. It checks that every stated length fits, which htsjdk takes on trust,
 * and finds what cutting needs: the name, the flags and the read group.
 */
final class RawBamRecord {

  private final InputStream in;
  private final String file;
  private final int maxBases;
  private final int maxBytes;
  private byte[] bytes = new byte[BamLayout.NAME];
  private int size;
  private long number;
  private String name = "";
  private String group = "";

  RawBamRecord(InputStream in, String file, int maxBases) {
    this.maxBases = maxBases;
    this.maxBytes = Math.max(16 * RecordCutter.MAX_BASES, 4 * maxBases);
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
        size > BamLayout.NAME && size <= maxBytes,
        "is damaged, or longer than the limit of " + maxBytes + " bytes");
    // The buffer grows with the bytes that come, and not with the number that is claimed.
    for (int end; count < size; count = end) {
      end = Math.min(size, Math.max(bytes.length, 2 * count));
      bytes = ByteArrays.grow(bytes, end, count);
      require(read(count, end - count) == end - count, "the file ends inside this record");
    }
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

  boolean isPrimary() {
    return !has(SAMFlag.SECONDARY_ALIGNMENT) && !has(SAMFlag.SUPPLEMENTARY_ALIGNMENT);
  }

  /** Takes its contigs away, so that it can be decoded with no header. */
  void unplace() {
    Arrays.fill(bytes, BamLayout.CONTIG, BamLayout.CONTIG + Integer.BYTES, (byte) -1);
    Arrays.fill(bytes, BamLayout.MATE_CONTIG, BamLayout.MATE_CONTIG + Integer.BYTES, (byte) -1);
  }

  /** The number of its contig and that of its mate's are both under this. */
  boolean liesWithin(int contigs) {
    return IntStream.of(BamLayout.CONTIG, BamLayout.MATE_CONTIG)
        .map(field -> BamLayout.intAt(bytes, field))
        .allMatch(contig -> contig >= -1 && contig < contigs);
  }

  /** What two copies of a record share, whatever a later tool has flagged or tagged. */
  String identity() {
    int mate = has(SAMFlag.READ_PAIRED) && has(SAMFlag.SECOND_OF_PAIR) ? 2 : 1;
    int end = (int) BamTags.start(bytes, 0);
    return mate
        + ":"
        + BamLayout.intAt(bytes, BamLayout.CONTIG)
        + ":"
        + BamLayout.intAt(bytes, BamLayout.POSITION)
        + ":"
        + new String(bytes, BamLayout.NAME, end - BamLayout.NAME, StandardCharsets.ISO_8859_1);
  }

  void writeTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
  }

  /**
   * Becomes a record of the file again that has been put aside, as a single read if its mate is
   * missing.
   */
  void restore(byte[] from, int start, long numberInFile, boolean single) throws FileException {
    number = numberInFile;
    size = BamLayout.size(from, start);
    System.arraycopy(from, start, bytes, 0, size);
    bytes[BamLayout.FLAGS] &= (byte) ~(single ? SAMFlag.READ_PAIRED.intValue() : 0);
    walkTags(tagsStart());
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
    long start = BamTags.start(bytes, 0);
    require(nameLength > 0 && start <= size, "is damaged: its fields are longer than it is");
    name = new String(bytes, BamLayout.NAME, nameLength - 1, StandardCharsets.ISO_8859_1);
    require(bases <= maxBases, bases <= maxBases ? "" : RecordCutter.tooLong(maxBases));
    return (int) start;
  }

  private void walkTags(int from) throws FileException {
    group = "";
    for (int at = from, end; at < size; at = end) {
      int value = at + BamTags.VALUE;
      long length = value < size ? BamTags.valueLength(bytes, at, size) : 0;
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

  private void require(boolean holds, String problem) throws FileException {
    if (!holds) {
      throw fault(problem);
    }
  }
}
