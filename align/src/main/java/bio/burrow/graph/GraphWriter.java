package bio.burrow.graph;

import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.IntPredicate;

/** Writes some or all of a graph's unitigs. They are numbered from 1, as in the whole graph. */
public final class GraphWriter {
  private final Graph graph;
  private final IntPredicate wanted;
  private final OutputStream out;
  private final ByteArrayList codes = new ByteArrayList();

  public GraphWriter(Graph graph, IntPredicate wanted, OutputStream out) {
    this.graph = graph;
    this.wanted = wanted;
    this.out = out;
  }

  /** GFA 1, with each link once. */
  public void writeGfa() throws IOException {
    text("H\tVN:Z:1.0\n");
    for (int unitig = 0; unitig < graph.unitigs().size(); unitig++) {
      if (wanted.test(unitig)) {
        text("S\t" + (unitig + 1) + "\t");
        bases(unitig);
        text(tags(unitig, "\t") + "\n");
      }
    }
    for (int end = 0; end < graph.ends(); end++) {
      for (int other = graph.firstNeighbour(end); other != Graph.NONE; other = graph.next(other)) {
        if (end <= other && wanted.test(end / 2) && wanted.test(other / 2)) {
          text("L\t" + entered(end ^ 1) + "\t" + entered(other) + "\t" + (graph.k() - 1) + "M\n");
        }
      }
    }
  }

  public void writeFasta() throws IOException {
    for (int unitig = 0; unitig < graph.unitigs().size(); unitig++) {
      if (wanted.test(unitig)) {
        text(">" + (unitig + 1) + tags(unitig, " ") + "\n");
        bases(unitig);
        text("\n");
      }
    }
  }

  /** Turns codes into letters, in place, and writes them. */
  static void writeLetters(ByteArrayList codes, OutputStream out) throws IOException {
    byte[] bytes = codes.elements();
    for (int i = 0; i < codes.size(); i++) {
      bytes[i] = Bases.letter(bytes[i]);
    }
    out.write(bytes, 0, codes.size());
  }

  private static String entered(int end) {
    return (end / 2 + 1) + (end % 2 == 0 ? "\t+" : "\t-");
  }

  private String tags(int unitig, String gap) {
    long count = graph.unitigs().count(unitig);
    long tenths = Math.round(10.0 * count / graph.kmersOf(unitig));
    return gap
        + "LN:i:"
        + graph.unitigs().length(unitig)
        + gap
        + "KC:i:"
        + count
        + gap
        + "km:f:"
        + tenths / 10
        + "."
        + tenths % 10;
  }

  private void bases(int unitig) throws IOException {
    codes.clear();
    graph.unitigs().spell(2 * unitig, 0, codes);
    writeLetters(codes, out);
  }

  private void text(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.US_ASCII));
  }
}
