package bio.burrow.reads;

import bio.burrow.io.FileException;
import bio.burrow.io.input.Utf8;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/**
 * What comes before the records of a BAM file.
 *
 * @param lines those that still hold for the reads once they are aligned anew
 */
record BamHeader(List<String> lines, int contigs, boolean byCoordinate) {
  static final byte[] MAGIC = {'B', 'A', 'M', 1};

  /** Of the lines that are kept, together, and of any one line. */
  private static final int MOST_BYTES = 1 << 24;

  private static final List<String> KEPT = List.of("@RG\t", "@PG\t", "@CO\t");

  private static final String CONTIG = "@SQ\t";
  private static final String ORDER = "@HD\t";

  /** It keeps the @SQ lines too where the records are to keep their places. */
  static BamHeader read(InputStream in, String file, boolean withContigs) throws IOException {
    try {
      in.skipNBytes(MAGIC.length);
      List<String> lines = readLines(in, readLength(in, file), file, withContigs);
      int contigs = readLength(in, file);
      for (int i = 0; i < contigs; i++) {
        in.skipNBytes((long) readLength(in, file) + Integer.BYTES);
      }
      boolean byCoordinate =
          lines.stream()
              .anyMatch(line -> line.startsWith(ORDER) && line.contains("\tSO:coordinate"));
      lines.removeIf(line -> line.startsWith(ORDER));
      return new BamHeader(lines, contigs, byCoordinate);
    } catch (EOFException e) {
      throw new FileException(file, "the file ends inside its BAM header");
    } catch (CharacterCodingException e) {
      throw new FileException(file, "its BAM header is not UTF-8; mend it with samtools reheader");
    }
  }

  private static List<String> readLines(
      InputStream in, int length, String file, boolean withContigs) throws IOException {
    List<String> lines = new ArrayList<>();
    ByteArrayList line = new ByteArrayList();
    DataInputStream text = new DataInputStream(in);
    for (long at = 0, kept = 0; at <= length; at++) {
      byte next = at < length ? text.readByte() : 0;
      if (next != '\n' && next != '\r' && next != 0) {
        line.add(next);
      } else if (!line.isEmpty()) {
        String kind =
            new String(
                line.elements(),
                0,
                Math.min(CONTIG.length(), line.size()),
                StandardCharsets.US_ASCII);
        if (isKept(kind, withContigs)) {
          lines.add(Utf8.decode(line.elements(), 0, line.size()));
          kept += kind.equals(CONTIG) ? 0 : line.size();
        }
        line.clear();
      }
      if (kept + line.size() > MOST_BYTES) {
        throw new FileException(
            file,
            "its BAM header is longer than the limit of "
                + MOST_BYTES
                + " bytes, not counting @SQ lines");
      }
    }
    return lines;
  }

  private static boolean isKept(String kind, boolean withContigs) {
    return KEPT.contains(kind) || kind.equals(ORDER) || (withContigs && kind.equals(CONTIG));
  }

  private static int readLength(InputStream in, String file) throws IOException {
    int length = Integer.reverseBytes(new DataInputStream(in).readInt());
    if (length < 0) {
      throw new FileException(file, "its BAM header is damaged");
    }
    return length;
  }
}
