package bio.burrow.graph;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.KmerNumbers;
import bio.burrow.index.reference.Bases;
import bio.burrow.io.input.Letters;
import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** The part of a graph around a sequence, by breadth-first search. */
public final class Neighbourhood {
  private Neighbourhood() {}

  /** The unitigs that hold a k-mer of these letters, and those within so many links of them. */
  public static BitSet of(Graph graph, byte[] letters, int radius) {
    BitSet found = holding(graph, kmersOf(letters, graph.k()));
    int[] frontier = found.stream().toArray();
    for (int step = 0; step < radius && frontier.length > 0; step++) {
      IntArrayList reached = new IntArrayList();
      for (int unitig : frontier) {
        reach(graph, 2 * unitig, found, reached);
        reach(graph, 2 * unitig + 1, found, reached);
      }
      frontier = reached.toIntArray();
    }
    return found;
  }

  private static void reach(Graph graph, int end, BitSet found, IntArrayList reached) {
    for (int other = graph.firstNeighbour(end); other != Graph.NONE; other = graph.next(other)) {
      if (!found.get(other / 2)) {
        found.set(other / 2);
        reached.add(other / 2);
      }
    }
  }

  private static KmerNumbers kmersOf(byte[] letters, int k) {
    KmerNumbers kmers = new KmerNumbers();
    Kmer kmer = new Kmer(k);
    int run = 0;
    for (byte letter : letters) {
      int code = Bases.code(Letters.normalize(letter));
      run = code == Bases.OTHER ? 0 : run + 1;
      kmer.push(code & 3);
      if (run >= k) {
        kmers.add(kmer);
      }
    }
    return kmers;
  }

  private static BitSet holding(Graph graph, KmerNumbers wanted) {
    BitSet found = new BitSet();
    Kmer kmer = new Kmer(graph.k());
    ByteArrayList codes = new ByteArrayList();
    for (int unitig = 0; unitig < graph.unitigs().size(); unitig++) {
      codes.clear();
      graph.unitigs().spell(2 * unitig, 0, codes);
      for (int i = 0; i < codes.size(); i++) {
        kmer.push(codes.getByte(i));
        if (i >= graph.k() - 1 && wanted.find(kmer) != KmerNumbers.ABSENT) {
          found.set(unitig);
        }
      }
    }
    return found;
  }
}
