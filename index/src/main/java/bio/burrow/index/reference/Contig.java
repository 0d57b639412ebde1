package bio.burrow.index.reference;

import bio.burrow.index.input.FastaParser;
import java.nio.charset.StandardCharsets;

/**
 * One sequence of the reference.
 *
 * @param header its FASTA header without the '>': the name, then any description
 * @param start the position of its first base in the reference
 * @param length its letters, N included
 * @param md5 the checksum of its upper-case letters in hexadecimal, as SAM defines it
 * @param lineLength the letters on its first line
 */
public record Contig(String header, long start, long length, String md5, long lineLength) {
  public String name() {
    return FastaParser.nameOf(header);
  }

  public long end() {
    return start + length;
  }

  /** A header is kept as its bytes, which this takes for UTF-8. */
  public String readableName() {
    return new String(name().getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
  }
}
