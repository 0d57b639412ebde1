package bio.burrow.index.store;

import bio.burrow.index.bits.Words;
import bio.burrow.io.FileException;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/** The sections of an index file, mapped for as long as an arena lives. */
final class MappedSections {
  private static final int CHECKSUM_CHUNK = 1 << 16;

  private final Path file;
  private final MemorySegment content;
  private final Header header;

  MappedSections(Path file, Arena arena) throws IOException {
    this.file = file;
    try (FileChannel channel = FileChannel.open(file)) {
      MemoryLimit.requireAddresses(channel.size(), file);
      content = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
    } catch (IOException e) {
      throw FileException.of(file, "cannot read", e);
    }
    header = Header.read(file, content);
  }

  void askForHugePages() {
    HugePages.askFor(content);
  }

  /** A section that is too large to check on every start. */
  MemorySegment unchecked(Section section) throws FileException {
    Header.Entry entry = entryOf(section);
    return content.asSlice(entry.offset(), entry.length());
  }

  /** A section, once it has passed its checksum. */
  MemorySegment checked(Section section) throws FileException {
    verify(section, bytes -> {});
    return unchecked(section);
  }

  /** Verifies every section, and so every byte of the file. */
  void verifyAll(Observer observer) throws FileException {
    AtomicLong done = new AtomicLong();
    for (Section section : Section.values()) {
      if (header.entries().stream().anyMatch(entry -> entry.id() == section.id())) {
        verify(
            section,
            bytes ->
                observer.progress(
                    "verifying checksums", done.addAndGet(bytes), content.byteSize()));
      }
    }
  }

  private void verify(Section section, LongConsumer progress) throws FileException {
    Header.Entry entry = entryOf(section);
    long end = entry.offset() + SectionWriter.padded(entry.length());
    CRC32C checksum = new CRC32C();
    byte[] chunk = new byte[CHECKSUM_CHUNK];
    for (long at = entry.offset(); at < end; at += CHECKSUM_CHUNK) {
      int length = (int) Math.min(CHECKSUM_CHUNK, end - at);
      MemorySegment.copy(content, ValueLayout.JAVA_BYTE, at, chunk, 0, length);
      checksum.update(chunk, 0, length);
      progress.accept(length);
    }
    if ((int) checksum.getValue() != entry.checksum()) {
      throw Header.damaged(file, "its section \"" + section.label() + "\" fails its checksum");
    }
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

  /** The bytes of each section that the file has, by its label. */
  Map<String, Long> sizes() {
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (Section section : Section.values()) {
      header.entries().stream()
          .filter(entry -> entry.id() == section.id())
          .forEach(entry -> sizes.put(section.label(), entry.length()));
    }
    return sizes;
  }
}
