package bio.burrow.index.store;

import bio.burrow.io.FileException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The first page of an index file: what it is, how long it is, and a table of its sections.
 *
 * @param fileLength the bytes of the whole file
 */
record Header(long fileLength, List<Entry> entries) {
  static final int BYTES = 1024;
  static final int VERSION = 1;

  /** As in PNG, the odd bytes show a file that a text transfer has changed. */
  private static final byte[] MAGIC = {(byte) 0x89, 'B', 'U', 'R', 'R', 'O', 'W', '\n'};

  private static final int CHECKSUM_OFFSET = BYTES - Integer.BYTES;
  private static final int ENTRY_BYTES = 2 * Integer.BYTES + 2 * Long.BYTES;
  private static final String CURE = "; build it again with burrow index";

  /** Where a section lies, in bytes, and its CRC-32C. */
  record Entry(int id, int checksum, long offset, long length) {}

  static boolean startsWithMagic(byte[] head) {
    return head.length >= MAGIC.length
        && Arrays.equals(head, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
  }

  static FileException damaged(Path file, String what) {
    return new FileException(file, "the index is damaged: " + what + CURE);
  }

  /** Checks and reads the header of a mapped file. */
  static Header read(Path file, MemorySegment content) throws FileException {
    long size = content.byteSize();
    byte[] head = content.asSlice(0, Math.min(size, BYTES)).toArray(ValueLayout.JAVA_BYTE);
    if (size >= MAGIC.length && !startsWithMagic(head)) {
      throw new FileException(file, "is not a Burrow index, or its header is damaged" + CURE);
    }
    if (size < BYTES) {
      throw new FileException(file, "the index is cut short inside its header" + CURE);
    }
    ByteBuffer in = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN).position(MAGIC.length);
    // The magic, the version and this checksum keep their places in every version.
    if (in.getInt(CHECKSUM_OFFSET) != checksum(head)) {
      throw damaged(file, "its header fails its checksum");
    }
    int version = in.getInt();
    if (version != VERSION) {
      throw new FileException(
          file,
          "the index has format version "
              + version
              + ", and this Burrow reads up to "
              + VERSION
              + "; upgrade Burrow");
    }
    int count = in.getInt();
    long fileLength = in.getLong();
    if (size < fileLength) {
      throw new FileException(
          file, "the index is cut short: it has " + size + " of " + fileLength + " bytes" + CURE);
    }
    if (size > fileLength) {
      throw damaged(file, "it has " + (size - fileLength) + " bytes too many");
    }
    return new Header(fileLength, readEntries(file, in, count, fileLength));
  }

  private static List<Entry> readEntries(Path file, ByteBuffer in, int count, long fileLength)
      throws FileException {
    if (count < 0 || count > (CHECKSUM_OFFSET - in.position()) / ENTRY_BYTES) {
      throw damaged(file, "its header lists " + count + " sections");
    }
    List<Entry> entries = new ArrayList<>();
    for (long end = BYTES;
        entries.size() < count;
        end += SectionWriter.padded(entries.getLast().length)) {
      Entry entry = new Entry(in.getInt(), in.getInt(), in.getLong(), in.getLong());
      if (entry.offset != end
          || entry.length < 0
          || entry.length % Long.BYTES != 0
          || entry.length > fileLength
          || SectionWriter.padded(entry.length) > fileLength - end) {
        throw damaged(file, "its header misplaces a section");
      }
      entries.add(entry);
    }
    return entries;
  }

  ByteBuffer toBytes() {
    ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(VERSION).putInt(entries.size()).putLong(fileLength);
    for (Entry entry : entries) {
      out.putInt(entry.id).putInt(entry.checksum).putLong(entry.offset).putLong(entry.length);
    }
    return out.putInt(CHECKSUM_OFFSET, checksum(out.array())).clear();
  }

  private static int checksum(byte[] head) {
    CRC32C crc = new CRC32C();
    crc.update(head, 0, CHECKSUM_OFFSET);
    return (int) crc.getValue();
  }
}
