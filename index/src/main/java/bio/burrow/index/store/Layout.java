package bio.burrow.index.store;

import bio.burrow.index.bits.Words;

/** How the BWT is stored. Both layouts give the same results. The order here is stored. */
public enum Layout {
  /** One cache miss a rank, and a dense sample of the suffix array. */
  CACHE_LINE(8, 6),

  /** A wavelet tree and a sparse sample: half the size, and slower. */
  COMPACT(32, 24);

  private static final int LONGEST_KMER = 12;
  private static final long TINY_GENOME = 1 << 20;

  // At most about 130 MB and 32 MB.
  private static final long MOST_DENSE_SAMPLES = 40_000_000;
  private static final long MOST_DENSE_KMERS = 1 << 22;

  private final int sampleInterval;
  private final int basesPerKmerByte;

  Layout(int sampleInterval, int basesPerKmerByte) {
    this.sampleInterval = sampleInterval;
    this.basesPerKmerByte = basesPerKmerByte;
  }

  /**
   * A small genome's sample is denser, since that makes locating quicker for little memory. A tiny
   * one lies in the cache anyway.
   */
  int sampleInterval(long bases) {
    int interval = sampleInterval;
    while (this == CACHE_LINE
        && bases >= TINY_GENOME
        && interval > 1
        && 4 * bases / interval <= MOST_DENSE_SAMPLES) {
      interval /= 2;
    }
    return interval;
  }

  /** The longest k-mers whose table stays a small part of the file, or small anyway. */
  int kmerLength(long bases) {
    long entries =
        Math.max(
            bases / basesPerKmerByte / Long.BYTES,
            this == CACHE_LINE && bases >= TINY_GENOME ? Math.min(bases / 2, MOST_DENSE_KMERS) : 0);
    return Math.clamp((Words.bitsFor(entries) - 1) / 2, 1, LONGEST_KMER);
  }
}
