package bio.burrow.search;

import bio.burrow.index.reference.Bases;
import bio.burrow.io.output.Cells;
import bio.burrow.search.match.Hit;
import bio.burrow.search.pattern.SearchPattern;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.CigarOperator;
import htsjdk.samtools.TextCigarCodec;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Writes the hits of one pattern as lines of BED. One serves one thread. */
public final class BedLines {
  private final SearchPattern pattern;
  private final boolean marks;
  private final String name;
  private final StringBuilder line = new StringBuilder();

  /**
   * With marks, the bases that differ are in lower case, and a dot stands for a letter that has
   * none.
   */
  public BedLines(SearchPattern pattern, boolean marks) {
    this.pattern = pattern;
    this.marks = marks;
    this.name = Cells.guarded(pattern.name());
  }

  public void write(Hit hit, OutputStream out) throws IOException {
    line.setLength(0);
    line.append(hit.sequence())
        .append('\t')
        .append(hit.start())
        .append('\t')
        .append(hit.end())
        .append('\t')
        .append(name)
        .append('\t')
        .append(hit.distance())
        .append(hit.reverse() ? "\t-\t" : "\t+\t");
    line.append(marks ? marked(hit) : hit.bases()).append('\t').append(hit.cigar()).append('\n');
    out.write(line.toString().getBytes(StandardCharsets.UTF_8));
  }

  private String marked(Hit hit) {
    StringBuilder bases = new StringBuilder();
    int inPattern = 0;
    int inText = 0;
    for (CigarElement step : TextCigarCodec.decode(hit.cigar())) {
      CigarOperator kind = step.getOperator();
      for (int i = 0; i < step.getLength(); i++) {
        char base = kind == CigarOperator.I ? '.' : hit.bases().charAt(inText++);
        boolean matches =
            kind == CigarOperator.M && pattern.accepts(inPattern, Bases.code((byte) base));
        bases.append(matches ? base : Character.toLowerCase(base));
        inPattern += kind == CigarOperator.D ? 0 : 1;
      }
    }
    return bases.toString();
  }
}
