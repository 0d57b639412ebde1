package bio.burrow.repeats.similarity;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.HashCommon;

/** Hashes by which k-mers are sampled. */
public final class Kmers {
  private Kmers() {}

  /** Of the first bases of a window, under 32 of them. It is the same for both strands. */
  public static long hash(long window, int length) {
    return HashCommon.murmurHash3(
        1
            + Math.min(
                window >>> Long.SIZE - 2 * length,
                Bases.reverseComplement(window) & Words.lowBits(2 * length)));
  }
}
