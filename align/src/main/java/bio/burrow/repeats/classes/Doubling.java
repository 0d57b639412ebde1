package bio.burrow.repeats.classes;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.repeats.similarity.Kmers;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;

/**
 * Tells an assembly that holds both haplotypes, by the counts of a sample of its k-mers. The cost
 * is linear.
 */
public final class Doubling {
  /** Haplotypes that differ in 3% of their bases still share this many k-mers. */
  private static final double DOUBLED = 0.4;

  private static final int KMER = 25;
  private static final int SAMPLE = 200_000;

  private Doubling() {}

  public static boolean isDoubled(double twiceShare) {
    return twiceShare >= DOUBLED;
  }

  /** Of the positions whose k-mer occurs once or twice, the share where it is twice. */
  public static double twiceShare(Reference reference) {
    Stretches stretches = reference.stretches();
    long mask = Long.highestOneBit(stretches.totalBases() / SAMPLE + 1) - 1;
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (int i = 0; i < stretches.count(); i++) {
      for (long at = stretches.start(i), end = stretches.end(i); at + KMER <= end; at++) {
        long hash = Kmers.hash(reference.bases().window(at), KMER);
        if ((hash & mask) == 0) {
          counts.addTo(hash, 1);
        }
      }
    }
    double twice = counts.values().intStream().filter(count -> count == 2).sum();
    // In a genome that is nearly all array, the rare k-mers are only its variants.
    return twice
        / Math.max(
            1 + counts.values().intStream().sum() / 5,
            counts.values().intStream().filter(count -> count <= 2).sum());
  }
}
