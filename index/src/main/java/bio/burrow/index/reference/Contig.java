package bio.burrow.index.reference;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * One sequence of the reference.
 *
 * @param description the rest of its FASTA header, from the blank on. It is only ever copied, so it
 *     stays bytes.
 * @param start the position of its first base in the reference
 * @param length its letters, N included
 * @param md5 the checksum of its upper-case letters in hexadecimal, as SAM defines it
 * @param lineLength the letters on its first line
 */
public record Contig(
    String name, byte[] description, long start, long length, String md5, long lineLength) {
  /** The most that SAM holds, and so the most in an index. */
  public static final int LONGEST = Integer.MAX_VALUE;

  public long end() {
    return start + length;
  }

  public Circle asCircle() {
    return new Circle(start, length);
  }

  /** Its FASTA header without the '>'. */
  public byte[] header() {
    byte[] word = name.getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(word.length + description.length).put(word).put(description).array();
  }
}
