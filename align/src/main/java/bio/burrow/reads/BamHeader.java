package bio.burrow.reads;

import bio.burrow.index.work.FileException;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads what comes before the records of a BAM file. */
final class BamHeader {
  static final byte[] MAGIC = {'B', 'A', 'M', 1};

  private static final int MAX_TEXT_BYTES = 1 << 28;

  private BamHeader() {}

  /** Returns the lines that still hold for the reads once they are aligned anew. */
  static List<String> read(InputStream in, String file) throws IOException {
    try {
      in.skipNBytes(MAGIC.length);
      int length = readLength(in, file);
      String text = new String(in.readNBytes(length), StandardCharsets.UTF_8);
      for (int contigs = readLength(in, file); contigs > 0; contigs--) {
        in.skipNBytes((long) readLength(in, file) + Integer.BYTES);
      }
      return text.replace("\0", "")
          .lines()
          .filter(line -> line.matches("(?s)@(RG|PG|CO)\t.*"))
          .toList();
    } catch (EOFException e) {
      throw new FileException(file, "the file ends inside its BAM header");
    }
  }

  private static int readLength(InputStream in, String file) throws IOException {
    int length = Integer.reverseBytes(new DataInputStream(in).readInt());
    if (length < 0 || length > MAX_TEXT_BYTES) {
      throw new FileException(
          file,
          "its BAM header is damaged, or longer than the limit of " + MAX_TEXT_BYTES + " bytes");
    }
    return length;
  }
}
