package bio.burrow.graph.build;

import bio.burrow.graph.kmer.Paths;

/**
 * The pieces of unitigs that one partition holds.
 *
 * @param partners for each end, the end in another partition that has the same last k-mer, or one
 *     of the constants
 */
record Fragments(Paths paths, long[] partners) {
  /** The unitig ends here. */
  static final long CLOSED = -1;

  /** It goes on, in a fragment that is not known yet. */
  static final long OPEN = -2;

  /** The fragment is a whole cycle. */
  static final long CYCLE = -3;

  /** Names an end among those of all partitions. The other end of its fragment differs in bit 0. */
  static long name(int partition, int end) {
    return (long) partition << Integer.SIZE | end;
  }

  static int partitionOf(long name) {
    return (int) (name >>> Integer.SIZE);
  }

  static int endOf(long name) {
    return (int) name;
  }
}
