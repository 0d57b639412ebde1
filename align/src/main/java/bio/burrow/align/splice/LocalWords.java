package bio.burrow.align.splice;

import bio.burrow.align.model.Strand;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Finds the k-mers of a part of a read in a range of the reference, by a table of the read's and
 * one pass over the range.
 */
final class LocalWords {
  /** Takes a k-mer that both have. */
  interface Sink {
    void accept(int offset, long position);
  }

  private static final int TABLE_BITS = 14;

  private final PackedBases bases;

  /** One more than the last offset whose k-mer has each hash, or 0. */
  private final int[] table = new int[1 << TABLE_BITS];

  private final IntArrayList used = new IntArrayList();
  private Strand strand = new Strand();
  private int shift;

  LocalWords(PackedBases bases) {
    this.bases = bases;
  }

  /** Takes the k-mers that lie in {@code [from, to)} of a strand. */
  void load(Strand of, int from, int to, int k) {
    used.forEach((int slot) -> table[slot] = 0);
    used.clear();
    strand = of;
    shift = Long.SIZE - 2 * k;
    for (int offset = from; offset + k <= to; offset++) {
      long kmer = strand.window(offset) >>> shift;
      // One with a period of one or two bases would be found all over.
      if (kmer >>> 4 != (kmer & -1L >>> shift + 4)) {
        used.add(slotOf(kmer));
        table[slotOf(kmer)] = offset + 1;
      }
    }
  }

  /** Looks at the k-mers that start in {@code [from, to)}. */
  void scan(long from, long to, Sink sink) {
    for (long block = from; block < to; block += Bases.PER_WORD / 2) {
      long window = bases.window(block);
      for (int i = 0, count = (int) Math.min(Bases.PER_WORD / 2, to - block);
          i < count;
          i++, window <<= 2) {
        int offset = table[slotOf(window >>> shift)] - 1;
        if (offset >= 0 && (strand.window(offset) ^ window) >>> shift == 0) {
          sink.accept(offset, block + i);
        }
      }
    }
  }

  private static int slotOf(long kmer) {
    return (int) kmer * 0x9E3779B1 >>> Integer.SIZE - TABLE_BITS;
  }
}
