package bio.burrow.io.input;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Says what a file is when it does not open like FASTA or FASTQ. */
final class FormatDetector {
  private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final int HEAD_BYTES = 512;

  /** The pattern is for a file's first bytes, one char for each. */
  private record Kind(String pattern, String description) {}

  private static final Kind WIDE_TEXT =
      new Kind("\377\376|\376\377|([^\0]\0){2}|(\0[^\0]){2}", "UTF-16 text; save it as UTF-8");

  private static final List<Kind> KINDS =
      List.of(
          new Kind(".{257}ustar", "a tar archive; unpack it first"),
          new Kind("PK\3\4", "a zip archive; unpack it first"),
          new Kind("7z\274\257|Rar!\32", "a 7-Zip or RAR archive; unpack it first"),
          new Kind(
              "\4\"M\30|\37\235|]\0\0|LZIP",
              "packed by lz4, compress, lzma or lzip; unpack it first"),
          new Kind("\37\213|BZh[1-9]|\3757zXZ|\\(\265/\375", "compressed twice; unpack it once"),
          new Kind("\\s*<", "an HTML or XML page; did the download fail?"),
          new Kind(
              "BAM\1|CRAM", "BAM or CRAM, which serves only as the one file of reads to align"),
          new Kind("@HD\tVN:|@SQ\tSN:", "SAM; convert it with samtools view -b, or samtools fastq"),
          new Kind("C'A\32|\32A'C", "a .2bit file; convert it with twoBitToFa"),
          new Kind("LOCUS |ID   ", "a GenBank or EMBL flat file; export it as FASTA"),
          new Kind("##gff-version|##fileformat=VCF", "GFF or VCF"),
          new Kind("NCBI\\.sra", "an SRA archive; convert it with fasterq-dump"),
          WIDE_TEXT);

  private FormatDetector() {}

  /** The length of the byte-order mark at {@code from}, or 0. Joined files have several. */
  static int byteOrderMark(byte[] bytes, int from, int limit) {
    int end = from + UTF8_MARK.length;
    return end <= limit && Arrays.equals(bytes, from, end, UTF8_MARK, 0, UTF8_MARK.length)
        ? UTF8_MARK.length
        : 0;
  }

  /** What the file that opens with these bytes is, if it is a known thing of another kind. */
  static Optional<String> otherKind(byte[] bytes, int length) {
    return firstOf(KINDS, bytes, length);
  }

  /** The same, for a file that may hold any text. */
  static Optional<String> otherEncoding(byte[] bytes, int length) {
    return firstOf(List.of(WIDE_TEXT), bytes, length);
  }

  private static Optional<String> firstOf(List<Kind> kinds, byte[] bytes, int length) {
    String head = new String(bytes, 0, Math.min(length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
    for (Kind kind : kinds) {
      if (Pattern.compile(kind.pattern, Pattern.DOTALL).matcher(head).lookingAt()) {
        return Optional.of(kind.description);
      }
    }
    return Optional.empty();
  }
}
