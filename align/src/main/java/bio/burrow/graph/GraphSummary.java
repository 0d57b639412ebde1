package bio.burrow.graph;

import bio.burrow.stats.Contiguity;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The shape of a graph.
 *
 * @param tips unitigs of at most 2k bases with links at one end only
 * @param bubbles unitigs that leave from and come to the same places as an earlier one
 */
public record GraphSummary(
    long kmers, int unitigs, long bases, long n50, int components, int tips, int bubbles) {
  public static GraphSummary of(Graph graph) {
    int count = graph.unitigs().size();
    long[] lengths = IntStream.range(0, count).mapToLong(graph.unitigs()::length).toArray();
    long bases = Arrays.stream(lengths).sum();
    return new GraphSummary(
        bases - (graph.k() - 1L) * count,
        count,
        bases,
        Contiguity.of(lengths).n50(),
        components(graph),
        (int) IntStream.range(0, count).filter(unitig -> isTip(graph, unitig)).count(),
        (int) IntStream.range(0, count).filter(unitig -> closesBubble(graph, unitig)).count());
  }

  private static int components(Graph graph) {
    DisjointSets sets = new DisjointSets(graph.unitigs().size());
    int components = graph.unitigs().size();
    for (int end = 0; end < graph.ends(); end++) {
      for (int other = graph.firstNeighbour(end); other != Graph.NONE; other = graph.next(other)) {
        components -= sets.merge(end / 2, other / 2) ? 1 : 0;
      }
    }
    return components;
  }

  private static boolean isTip(Graph graph, int unitig) {
    return graph.unitigs().length(unitig) <= 2 * graph.k()
        && isDead(graph, 2 * unitig) != isDead(graph, 2 * unitig + 1);
  }

  private static boolean closesBubble(Graph graph, int unitig) {
    int left = 2 * unitig;
    for (int other = graph.firstSibling(left); other < left; other = graph.next(other)) {
      if (graph.portOf(other ^ 1) == graph.portOf(left ^ 1)) {
        return !isDead(graph, left) && !isDead(graph, left ^ 1);
      }
    }
    return false;
  }

  private static boolean isDead(Graph graph, int end) {
    return graph.firstNeighbour(end) == Graph.NONE;
  }
}
