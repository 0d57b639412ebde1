package bio.burrow.pipeline;

import bio.burrow.align.report.AlignedRead;
import bio.burrow.align.report.Alignment;

/** Counts of what became of some reads. */
public final class Tally {
  /** The MAPQ from which a read counts as confidently placed. */
  public static final int CONFIDENT = 30;

  private long reads;
  private long mapped;
  private long confident;
  private long split;
  private long proper;

  // Of the pairs whose mates are both confident, on one contig.
  private long surePairs;
  private long sureProperPairs;
  private long sureInsertSum;

  public long reads() {
    return reads;
  }

  public long mapped() {
    return mapped;
  }

  public long confident() {
    return confident;
  }

  public long split() {
    return split;
  }

  /** The reads in proper pairs. */
  public long proper() {
    return proper;
  }

  long surePairs() {
    return surePairs;
  }

  double sureProperShare() {
    return (double) sureProperPairs / surePairs;
  }

  double sureMeanInsert() {
    return (double) sureInsertSum / sureProperPairs;
  }

  void add(AlignedRead read) {
    Alignment primary = read.primary();
    reads++;
    mapped += primary != null ? 1 : 0;
    confident += primary != null && primary.quality() >= CONFIDENT ? 1 : 0;
    split += read.alignments().size() > 1 ? 1 : 0;
    proper += read.proper() ? 1 : 0;
  }

  void addPair(AlignedRead first, AlignedRead second) {
    add(first);
    add(second);
    Alignment one = first.primary();
    Alignment other = second.primary();
    if (one != null
        && other != null
        && one.contig() == other.contig()
        && Math.min(one.quality(), other.quality()) >= CONFIDENT) {
      surePairs++;
      if (first.proper()) {
        sureProperPairs++;
        sureInsertSum += one.spanWith(other);
      }
    }
  }

  void add(Tally other) {
    reads += other.reads;
    mapped += other.mapped;
    confident += other.confident;
    split += other.split;
    proper += other.proper;
    surePairs += other.surePairs;
    sureProperPairs += other.sureProperPairs;
    sureInsertSum += other.sureInsertSum;
  }
}
