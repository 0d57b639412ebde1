package bio.burrow.index.store;

import bio.burrow.index.bits.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/**
 * Writes the sections of an index file side by side, each streaming to its own place. It uses plain
 * writes, since a full disk under a mapping would crash the process.
 */
final class SectionWriter {
  /** Sections start and end on a cache line. The zeros that pad one count in its checksum. */
  static final int ALIGNMENT = 64;

  private final FileChannel channel;
  private final Map<Section, Output> outputs = new LinkedHashMap<>();
  private long length = Header.BYTES;

  SectionWriter(FileChannel channel) {
    this.channel = channel;
  }

  static long padded(long bytes) {
    return Math.ceilDiv(bytes, ALIGNMENT) * ALIGNMENT;
  }

  /** Makes room for a section, and returns what takes its words. */
  LongConsumer reserve(Section section, long words) {
    Output output = new Output(section, length, words * Long.BYTES);
    outputs.put(section, output);
    length += padded(words * Long.BYTES);
    return output;
  }

  /** What takes the words of a reserved section. */
  LongConsumer of(Section section) {
    return Objects.requireNonNull(outputs.get(section));
  }

  /** The bytes of the file with the sections reserved so far. */
  long length() {
    return length;
  }

  /** Fills a reserved section. */
  void write(Section section, MemorySegment words) {
    LongConsumer out = of(section);
    for (long i = 0; i < words.byteSize() / Long.BYTES; i++) {
      out.accept(Words.get(words, i));
    }
  }

  void write(Section section, long[] words) {
    Arrays.stream(words).forEach(of(section));
  }

  /** Writes the header last, so that a file that has one is whole. */
  void finish() throws IOException {
    List<Header.Entry> entries = new ArrayList<>();
    for (Output output : outputs.values()) {
      entries.add(output.finish());
    }
    channel.force(false);
    writeAt(new Header(length, entries).toBytes(), 0);
  }

  private void writeAt(ByteBuffer bytes, long offset) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, offset + bytes.position());
    }
  }

  private final class Output implements LongConsumer {
    private final Section section;
    private final long offset;
    private final long bytes;
    private final ByteBuffer buffer;
    private final CRC32C checksum = new CRC32C();
    private long flushed;

    Output(Section section, long offset, long bytes) {
      this.section = section;
      this.offset = offset;
      this.bytes = bytes;
      buffer =
          ByteBuffer.allocate((int) Math.min(padded(bytes) + Long.BYTES, HugePages.BYTES))
              .order(ByteOrder.LITTLE_ENDIAN);
      emptyBuffer();
    }

    @Override
    public void accept(long word) {
      if (!buffer.putLong(word).hasRemaining()) {
        flush();
      }
    }

    Header.Entry finish() {
      long written = flushed + buffer.position();
      if (written != bytes) {
        throw new IllegalStateException(section + " got " + written + " of " + bytes + " bytes");
      }
      for (; written < padded(bytes); written += Long.BYTES) {
        accept(0);
      }
      flush();
      return new Header.Entry(section.id(), (int) checksum.getValue(), offset, bytes);
    }

    private void flush() {
      checksum.update(buffer.array(), 0, buffer.position());
      try {
        writeAt(buffer.flip(), offset + flushed);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      flushed += buffer.limit();
      emptyBuffer();
    }

    /** The next write will end with a huge page of the file. See {@link HugePages} for why. */
    private void emptyBuffer() {
      long room = HugePages.BYTES - (offset + flushed) % HugePages.BYTES;
      buffer.clear().limit((int) Math.min(room, buffer.capacity()));
    }
  }
}
