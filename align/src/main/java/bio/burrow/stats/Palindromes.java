package bio.burrow.stats;

import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/**
 * Counts the k-mers that are their own reverse complement. Each is known by its right half, so they
 * form a trie, which grows from every centre outward. A random genome has about 2 sqrt(n).
 */
final class Palindromes {
  private final IntArrayList children = new IntArrayList(new int[4]);
  private final BitSet repeated = new BitSet();
  private final long[] distinct;
  private final long[] unique;

  Palindromes(Reference genome, int maxK) {
    distinct = new long[maxK + 1];
    unique = new long[maxK + 1];
    Stretches stretches = genome.stretches();
    for (int stretch = 0; stretch < stretches.count(); stretch++) {
      long start = stretches.start(stretch);
      long end = stretches.end(stretch);
      for (long centre = start + 1; centre < end; centre++) {
        add(genome.bases(), centre, Math.min(maxK / 2, Math.min(centre - start, end - centre)));
      }
    }
  }

  long distinct(int k) {
    return distinct[k];
  }

  /** Those at one locus. */
  long unique(int k) {
    return unique[k];
  }

  private void add(PackedBases bases, long centre, long reach) {
    int node = 0;
    for (int half = 1; half <= reach; half++) {
      int code = bases.code(centre + half - 1);
      if (code != 3 - bases.code(centre - half)) {
        return;
      }
      int edge = 4 * node + code;
      node = children.getInt(edge);
      if (node == 0) {
        node = children.size() / 4;
        children.set(edge, node);
        children.addElements(children.size(), new int[4]);
        distinct[2 * half]++;
        unique[2 * half]++;
      } else if (!repeated.get(node)) {
        repeated.set(node);
        unique[2 * half]--;
      }
    }
  }
}
