package bio.burrow.index.store;

import bio.burrow.index.bits.Words;
import bio.burrow.index.work.FileException;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;

/** The sections of an index file, mapped for as long as an arena lives. */
final class MappedSections {
  private static final long CHECKSUM_CHUNK = 1 << 16;

  private final Path file;
  private final MemorySegment content;
  private final Header header;

  MappedSections(Path file, Arena arena) throws IOException {
    this.file = file;
    try (FileChannel channel = FileChannel.open(file)) {
      content = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
    } catch (IOException e) {
      throw FileException.of(file, "cannot read", e);
    }
    header = Header.read(file, content);
  }

  /** A section that is too large to check on every start. */
  MemorySegment unchecked(Section section) throws FileException {
    Header.Entry entry = entryOf(section);
    return content.asSlice(entry.offset(), entry.length());
  }

  /** A section, once it has passed its checksum. */
  MemorySegment checked(Section section) throws FileException {
    Header.Entry entry = entryOf(section);
    MemorySegment padded = content.asSlice(entry.offset(), SectionWriter.padded(entry.length()));
    CRC32C checksum = new CRC32C();
    for (long at = 0; at < padded.byteSize(); at += CHECKSUM_CHUNK) {
      long length = Math.min(CHECKSUM_CHUNK, padded.byteSize() - at);
      checksum.update(padded.asSlice(at, length).toArray(ValueLayout.JAVA_BYTE));
    }
    if ((int) checksum.getValue() != entry.checksum()) {
      throw Header.damaged(file, "its section \"" + section.label() + "\" fails its checksum");
    }
    return unchecked(section);
  }

  /** A checked section, copied to the heap. */
  long[] words(Section section) throws FileException {
    return checked(section).toArray(Words.WORD);
  }

  private Header.Entry entryOf(Section section) throws FileException {
    for (Header.Entry entry : header.entries()) {
      if (entry.id() == section.id()) {
        return entry;
      }
    }
    throw Header.damaged(file, "it has no section \"" + section.label() + "\"");
  }
}
