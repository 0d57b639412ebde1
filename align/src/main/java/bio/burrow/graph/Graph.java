package bio.burrow.graph;

import bio.burrow.graph.kmer.Kmer;
import bio.burrow.graph.kmer.KmerNumbers;
import bio.burrow.graph.kmer.Paths;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Unitigs and their links. The ends that lead out to the same k - 1 bases share a port, and each is
 * linked to every end at the port of the reverse complement. Ends are numbered as in {@link Paths}.
 */
public final class Graph {
  /** What follows the last end of a port. */
  public static final int NONE = -1;

  private final int k;
  private final Paths unitigs;
  private final int[] ports;
  private final int[] firstAtPort;
  private final int[] nextAtPort;
  private final BitSet palindromes = new BitSet();

  public Graph(int k, Paths unitigs) {
    this.k = k;
    this.unitigs = unitigs;
    ports = new int[Math.multiplyExact(2, unitigs.size())];
    KmerNumbers junctions = new KmerNumbers();
    Kmer junction = new Kmer(k - 1);
    for (int end = 0; end < ports.length; end++) {
      unitigs.loadExit(end, junction);
      ports[end] = 2 * junctions.add(junction) + (junction.isCanonical() ? 0 : 1);
      if (junction.isPalindrome()) {
        palindromes.set(ports[end]);
      }
    }
    firstAtPort = new int[2 * junctions.size()];
    nextAtPort = new int[ports.length];
    Arrays.fill(firstAtPort, NONE);
    for (int end = ports.length - 1; end >= 0; end--) {
      nextAtPort[end] = firstAtPort[ports[end]];
      firstAtPort[ports[end]] = end;
    }
  }

  public int k() {
    return k;
  }

  public Paths unitigs() {
    return unitigs;
  }

  int ends() {
    return ports.length;
  }

  int kmersOf(int unitig) {
    return unitigs.length(unitig) - k + 1;
  }

  int portOf(int end) {
    return ports[end];
  }

  /** The least end that an end is linked to. The others follow it by {@link #next}. */
  int firstNeighbour(int end) {
    return firstAtPort[palindromes.get(ports[end]) ? ports[end] : ports[end] ^ 1];
  }

  /** The least end at the same port, maybe this one. */
  int firstSibling(int end) {
    return firstAtPort[ports[end]];
  }

  /** The next end at the same port. */
  int next(int end) {
    return nextAtPort[end];
  }
}
