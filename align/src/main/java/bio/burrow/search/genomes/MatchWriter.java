package bio.burrow.search.genomes;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes matches as PAF, or in the columns of {@code mummer -b -c}. */
public final class MatchWriter implements MatchFinder.Sink {
  /** The two forms. */
  public enum Format {
    PAF,
    MUMMER
  }

  private final Reference reference;
  private final Reference query;
  private final Format format;
  private final OutputStream out;

  /** MUMmer heads the matches of each strand of each query sequence, even where it has none. */
  private int headings;

  public MatchWriter(Reference reference, Reference query, Format format, OutputStream out) {
    this.reference = reference;
    this.query = query;
    this.format = format;
    this.out = out;
  }

  @Override
  public void accept(ExactMatch match) throws IOException {
    int sequence = query.contigAt(match.queryStart());
    Contig from = query.contigs().get(sequence);
    Contig to = reference.contigs().get(reference.contigAt(match.referenceStart()));
    long queryStart = match.queryStart() - from.start();
    long start = match.referenceStart() - to.start();
    long length = match.length();
    if (format == Format.PAF) {
      write(
          columns(from, queryStart, length)
              + (match.reverse() ? "\t-\t" : "\t+\t")
              + columns(to, start, length)
              + '\t'
              + length
              + '\t'
              + length
              + "\t255\tcg:Z:"
              + length
              + "M\n");
      return;
    }
    writeHeadings(2 * sequence + (match.reverse() ? 2 : 1));
    String name = reference.contigs().size() > 1 ? "  " + to.name() + "  " : "";
    write(
        name
            + padded(start + 1)
            + "  "
            + padded(queryStart + (match.reverse() ? length : 1))
            + "  "
            + padded(length)
            + '\n');
  }

  public void finish() throws IOException {
    writeHeadings(format == Format.MUMMER ? 2 * query.contigs().size() : 0);
  }

  private void writeHeadings(int count) throws IOException {
    for (; headings < count; headings++) {
      write(
          "> "
              + query.contigs().get(headings / 2).name()
              + (headings % 2 == 1 ? " Reverse\n" : "\n"));
    }
  }

  private static String columns(Contig contig, long start, long length) {
    return contig.name() + '\t' + contig.length() + '\t' + start + '\t' + (start + length);
  }

  private static String padded(long number) {
    String digits = Long.toString(number);
    return " ".repeat(Math.max(0, 8 - digits.length())) + digits;
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }
}
