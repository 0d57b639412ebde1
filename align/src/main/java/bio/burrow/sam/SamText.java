package bio.burrow.sam;

import bio.burrow.reads.HexTags;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SAMTextWriter;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Records as SAM. */
public final class SamText implements RecordBuffer {
  private final AsciiBuffer buffer = new AsciiBuffer();
  private final SAMTextWriter writer = new SAMTextWriter(buffer);

  @Override
  public void accept(SAMRecord record) {
    int start = buffer.length;
    writer.writeAlignment(record);
    for (String name : HexTags.of(record)) {
      String line =
          new String(buffer.bytes, start, buffer.length - start, StandardCharsets.US_ASCII);
      buffer.bytes[start + line.lastIndexOf("\t" + name + ":Z:") + "\tXX:".length()] = 'H';
    }
  }

  @Override
  public ByteBuffer drain() {
    ByteBuffer bytes = ByteBuffer.wrap(buffer.bytes, 0, buffer.length);
    buffer.length = 0;
    return bytes;
  }

  /** Unlike the JDK's writers, it takes no lock and runs no encoder. */
  private static final class AsciiBuffer extends Writer {
    private byte[] bytes = {};
    private int length;

    @Override
    @SuppressWarnings("deprecation") // It keeps the low byte of each char, which is what we want.
    public void write(String text) {
      bytes = ByteArrays.grow(bytes, length + text.length());
      if (text.length() == 1) {
        bytes[length] = (byte) text.charAt(0);
      } else {
        text.getBytes(0, text.length(), bytes, length);
      }
      length += text.length();
    }

    @Override
    public void write(char[] chars, int offset, int count) {
      write(new String(chars, offset, count));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
