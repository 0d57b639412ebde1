package bio.burrow.graph;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The fewest strings that spell each k-mer once (Schmidt and Alanko 2023). Every junction pairs as
 * many ends as it can, which leaves the fewest loose ones. Each closed trail is then spliced into
 * any other that it touches, as in Hierholzer's algorithm. Time is about linear in the unitigs.
 */
public final class EulerStrings {
  private final Graph graph;
  private final int[] partners;
  private final DisjointSets trails;

  /** The roots of the trails that have no loose end. */
  private final BitSet closed = new BitSet();

  /** How much was written. */
  public record Totals(long strings, long bases) {}

  public EulerStrings(Graph graph) {
    this.graph = graph;
    partners = new int[graph.ends()];
    trails = new DisjointSets(graph.unitigs().size());
    Arrays.fill(partners, Graph.NONE);
    for (int end = 0; end < partners.length; end++) {
      pair(end);
    }
    for (int end = 0; end < partners.length; end++) {
      spliceAt(end);
    }
  }

  /** As FASTA, numbered from 1. */
  public Totals write(OutputStream out) throws IOException {
    BitSet written = new BitSet();
    long strings = 0;
    long bases = 0;
    for (int end = 0; end < partners.length; end++) {
      if (!written.get(end / 2)
          && (partners[end] == Graph.NONE || closed.get(trails.find(end / 2)))) {
        out.write((">" + ++strings + "\n").getBytes(StandardCharsets.US_ASCII));
        bases += writeTrail(end, written, out);
        out.write('\n');
      }
    }
    return new Totals(strings, bases);
  }

  private long writeTrail(int start, BitSet written, OutputStream out) throws IOException {
    ByteArrayList codes = new ByteArrayList();
    long bases = 0;
    for (int end = start; end != Graph.NONE && !written.get(end / 2); end = partners[end ^ 1]) {
      written.set(end / 2);
      codes.clear();
      graph.unitigs().spell(end, end == start ? 0 : graph.k() - 1, codes);
      GraphWriter.writeLetters(codes, out);
      bases += codes.size();
    }
    return bases;
  }

  private void pair(int end) {
    for (int other = graph.firstNeighbour(end);
        other != Graph.NONE && partners[end] == Graph.NONE;
        other = graph.next(other)) {
      if (other != end && partners[other] == Graph.NONE) {
        join(end, other);
        if (!trails.merge(end / 2, other / 2)) {
          closed.set(trails.find(end / 2));
        }
      }
    }
  }

  /** Two ends at one port may trade partners. */
  private void spliceAt(int end) {
    for (int other = graph.firstSibling(end); other != Graph.NONE; other = graph.next(other)) {
      if (closed.get(trails.find(end / 2)) && trails.merge(end / 2, other / 2)) {
        int traded = partners[other];
        join(other, partners[end]);
        join(end, traded);
      }
    }
  }

  private void join(int end, int partner) {
    partners[end] = partner;
    if (partner != Graph.NONE) {
      partners[partner] = end;
    }
  }
}
