package bio.burrow.repeats;

import bio.burrow.index.reference.Reference;
import bio.burrow.io.output.Cells;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** A file of lines about loci in a reference. It writes a contig's name in its format's way. */
final class Lines {
  private static final int BUFFER_CHARS = 1 << 16;

  private final Reference reference;
  private final OutputStream out;
  private final Pattern unsafe;
  private final StringBuilder text = new StringBuilder();
  private final Map<Integer, String> names = new HashMap<>();

  /** What the pattern finds in a name is percent-encoded. */
  Lines(Reference reference, OutputStream out, Pattern unsafe) {
    this.reference = reference;
    this.out = out;
    this.unsafe = unsafe;
  }

  /** BED has no escapes, and its names have to equal the FASTA's. */
  static Lines bed(Reference reference, OutputStream out) {
    return new Lines(reference, out, Pattern.compile("\\s"));
  }

  /** A number to so many significant digits, with no exponent. */
  static String decimal(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString();
  }

  /** The line so far, to append to. */
  StringBuilder text() {
    return text;
  }

  /** Appends the name of a position's contig, and returns where that contig starts. */
  long appendContig(long position) {
    int contig = reference.contigAt(position);
    text.append(names.computeIfAbsent(contig, this::escapedName));
    return reference.contigs().get(contig).start();
  }

  /** Starts a line with the three columns of BED. */
  StringBuilder bedColumns(long start, long end) {
    long origin = appendContig(start);
    return text.append('\t').append(start - origin).append('\t').append(end - origin).append('\t');
  }

  /** Starts a line with all columns of GFF3 but the attributes. */
  StringBuilder gff3Columns(String type, long start, long end, String score, char strand) {
    long origin = appendContig(start);
    text.append("\tburrow\t")
        .append(type)
        .append('\t')
        .append(start - origin + 1)
        .append('\t')
        .append(end - origin);
    return text.append('\t').append(score).append('\t').append(strand).append("\t.\t");
  }

  void endLine() throws IOException {
    if (text.append('\n').length() >= BUFFER_CHARS) {
      flush();
    }
  }

  void flush() throws IOException {
    out.write(text.toString().getBytes(StandardCharsets.UTF_8));
    text.setLength(0);
  }

  private String escapedName(int contig) {
    return Cells.percentEncoded(reference.contigs().get(contig).name(), unsafe);
  }
}
