package bio.burrow.index.store;

import bio.burrow.index.bits.Words;

/** How the BWT is stored. Both layouts give the same results. The order here is stored. */
public enum Layout {
  /** One cache miss a rank, and a dense sample of the suffix array. */
  CACHE_LINE(8, 6),

  /** A wavelet tree and a sparse sample: half the size, and slower. */
  COMPACT(32, 24);

  private static final int LONGEST_KMER = 12;

  private final int sampleInterval;
  private final int basesPerKmerByte;

  Layout(int sampleInterval, int basesPerKmerByte) {
    this.sampleInterval = sampleInterval;
    this.basesPerKmerByte = basesPerKmerByte;
  }

  int sampleInterval() {
    return sampleInterval;
  }

  /** The longest k-mers whose table stays a small part of the file. */
  int kmerLength(long bases) {
    long entries = bases / basesPerKmerByte / Long.BYTES;
    return Math.clamp((Words.bitsFor(entries) - 1) / 2, 1, LONGEST_KMER);
  }
}
