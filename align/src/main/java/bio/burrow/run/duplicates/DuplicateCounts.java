package bio.burrow.run.duplicates;

import java.util.Arrays;
import java.util.OptionalLong;

/** The figures of Picard's DuplicationMetrics, for a read group or a library. */
public final class DuplicateCounts {
  /** What is counted, in the order and by the names of Picard's columns. */
  public enum Kind {
    UNPAIRED_READS_EXAMINED,
    READ_PAIRS_EXAMINED,
    SECONDARY_OR_SUPPLEMENTARY_RDS,
    UNMAPPED_READS,
    UNPAIRED_READ_DUPLICATES,
    READ_PAIR_DUPLICATES,
    READ_PAIR_OPTICAL_DUPLICATES
  }

  private static final int HALVINGS = 100;

  private final long[] counts = new long[Kind.values().length];
  private long flaggedReads;

  public long of(Kind kind) {
    return counts[kind.ordinal()];
  }

  /** The primary records that are flagged, the unmapped mates among them. */
  public long flaggedReads() {
    return flaggedReads;
  }

  /** Of the mapped reads. */
  public double share() {
    return (of(Kind.UNPAIRED_READ_DUPLICATES) + 2.0 * of(Kind.READ_PAIR_DUPLICATES))
        / Math.max(1, of(Kind.UNPAIRED_READS_EXAMINED) + 2 * of(Kind.READ_PAIRS_EXAMINED));
  }

  /**
   * How many different fragments the library holds: the size from which these pairs, drawn at
   * random, would show this many (Lander and Waterman 1988). With no duplicates but optical ones it
   * cannot be told.
   */
  public OptionalLong librarySize() {
    double drawn = of(Kind.READ_PAIRS_EXAMINED) - of(Kind.READ_PAIR_OPTICAL_DUPLICATES);
    double seen = of(Kind.READ_PAIRS_EXAMINED) - of(Kind.READ_PAIR_DUPLICATES);
    if (seen >= drawn || seen <= 0) {
      return OptionalLong.empty();
    }
    double low = seen;
    double high = drawn * drawn;
    for (int i = 0; i < HALVINGS; i++) {
      double size = (low + high) / 2;
      if (-size * Math.expm1(-drawn / size) < seen) {
        low = size;
      } else {
        high = size;
      }
    }
    return OptionalLong.of((long) high);
  }

  public void add(DuplicateCounts other) {
    Arrays.setAll(counts, kind -> counts[kind] + other.counts[kind]);
    flaggedReads += other.flaggedReads;
  }

  void add(Kind kind, int count) {
    counts[kind.ordinal()] += count;
  }

  void addFlagged(int reads) {
    flaggedReads += reads;
  }
}
