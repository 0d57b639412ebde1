package bio.burrow.index.input;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Says what a file is when it does not open like FASTA or FASTQ. */
final class Sniffer {
  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final int TAR_MAGIC_OFFSET = 257;
  private static final int HEAD_BYTES = 512;

  private Sniffer() {}

  /** The length of the byte-order mark at {@code from}, or 0. Joined files have several. */
  static int byteOrderMark(byte[] bytes, int from, int limit) {
    int end = from + UTF8_MARK.length;
    return end <= limit && Arrays.equals(bytes, from, end, UTF8_MARK, 0, UTF8_MARK.length)
        ? UTF8_MARK.length
        : 0;
  }

  /** What the file that opens with these bytes is, if it is a known thing of another kind. */
  static Optional<String> otherKind(byte[] bytes, int length) {
    String head = new String(bytes, 0, Math.min(length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    if (head.startsWith("ustar", TAR_MAGIC_OFFSET)) {
      return Optional.of("a tar archive; unpack it first");
    }
    if (head.startsWith("PK\3\4")) {
      return Optional.of("a zip archive; unpack it first");
    }
    if (head.stripLeading().startsWith("<")) {
      return Optional.of("an HTML or XML page; did the download fail?");
    }
    if (head.startsWith("BAM\1")) {
      return Optional.of("BAM, which serves only as the one file of reads to align");
    }
    if (Stream.of("CRAM", "@HD\tVN:", "@SQ\tSN:").anyMatch(head::startsWith)) {
      return Optional.of("SAM or CRAM; convert it with samtools view -b, or samtools fastq");
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return Optional.of("UTF-16 text; save it as UTF-8");
    }
    if (head.startsWith("\037\213")) {
      return Optional.of("compressed twice; unpack it once");
    }
    return Optional.empty();
  }
}
