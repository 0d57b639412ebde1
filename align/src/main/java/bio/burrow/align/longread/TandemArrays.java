package bio.burrow.align.longread;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.BitSet;

/**
 * Finds how far a tandem array reaches from a point of the reference: as far as its k-mers recur
 * nearby. The window grows only while the array fills it, so the cost is linear in the array.
 */
final class TandemArrays {
  private static final int KMER = 11;

  /** An array ends after so many bases with no k-mer that recurs. */
  private static final int LONGEST_BREAK = 40;

  private static final int LONGEST_UNIT = 2000;
  private static final int LONGEST_ARRAY = 10_000;
  private static final int FIRST_WINDOW = 100;

  private final Reference reference;
  private final Int2IntOpenHashMap lastSeen = new Int2IntOpenHashMap();

  TandemArrays(Reference reference) {
    this.reference = reference;
  }

  /**
   * Where the array ends on one side of a position, or that position if it lies in none.
   *
   * @param side -1 for the left, 1 for the right
   * @param gap the length of a gap at the position, which is at least a unit
   */
  long reach(int contig, long position, int side, int gap) {
    int unit = Math.min(LONGEST_UNIT, 2 * gap);
    Contig bounds = reference.contigs().get(contig);
    for (int window = FIRST_WINDOW; ; window *= 4) {
      long start = Math.max(bounds.start(), position - unit - (side < 0 ? window : 0));
      long end = Math.min(bounds.end(), position + unit + (side > 0 ? window : 0));
      BitSet recurring = recurring(start, (int) (end - start), unit);
      int reached = 0;
      for (int step = 0; step < window && step - reached <= LONGEST_BREAK; step++) {
        long at = (side > 0 ? position + step : position - 1 - step) - start;
        reached = at >= 0 && recurring.get((int) at) ? step + 1 : reached;
      }
      if (reached < window - LONGEST_BREAK || window >= LONGEST_ARRAY) {
        return position + side * reached;
      }
    }
  }

  /** The bases of the k-mers that have a copy within a distance. */
  private BitSet recurring(long start, int length, int distance) {
    byte[] codes = new byte[length];
    reference.copyCodes(start, start + length, codes, 0);
    BitSet bases = new BitSet(length);
    lastSeen.clear();
    lastSeen.trim(length);
    for (int at = 0, kmer = 0, run = 0; at < length; at++) {
      kmer = (kmer << 2 | codes[at] & 3) & (1 << 2 * KMER) - 1;
      run = codes[at] == Bases.OTHER ? 0 : run + 1;
      int earlier = run >= KMER ? lastSeen.put(kmer, at + 1) : 0;
      if (earlier > 0 && at + 1 - earlier <= distance) {
        bases.set(earlier - KMER, earlier);
        bases.set(at + 1 - KMER, at + 1);
      }
    }
    return bases;
  }
}
