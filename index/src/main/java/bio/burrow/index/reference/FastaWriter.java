package bio.burrow.index.reference;

import java.io.IOException;
import java.io.OutputStream;

/** Writes parts of a reference as FASTA records. */
public final class FastaWriter {
  private static final int CHUNK = 1 << 16;

  /** Changes the upper-case letters of some positions before they are written. */
  public interface Style {
    void apply(long start, byte[] letters, int length);
  }

  private final Reference reference;
  private final Style style;
  private final OutputStream out;
  private final byte[] letters = new byte[CHUNK];
  private final byte[] lines = new byte[2 * CHUNK];

  public FastaWriter(Reference reference, Style style, OutputStream out) {
    this.reference = reference;
    this.style = style;
    this.out = out;
  }

  /** Writes every contig, with its own header and width of line. */
  public void writeAll() throws IOException {
    for (Contig contig : reference.contigs()) {
      write(contig.header(), contig.start(), contig.end(), contig.lineLength());
    }
  }

  public void write(byte[] header, long start, long end, long lineLength) throws IOException {
    out.write('>');
    out.write(header);
    out.write('\n');
    long column = 0;
    for (long from = start; from < end; from += CHUNK) {
      int length = (int) Math.min(CHUNK, end - from);
      reference.copyLetters(from, from + length, letters);
      style.apply(from, letters, length);
      int filled = 0;
      for (int at = 0, count; at < length; at += count) {
        count = (int) Math.min(length - at, lineLength - column);
        System.arraycopy(letters, at, lines, filled, count);
        filled += count;
        column = (column + count) % lineLength;
        if (column == 0 || from + at + count == end) {
          lines[filled++] = '\n';
        }
      }
      out.write(lines, 0, filled);
    }
  }
}
