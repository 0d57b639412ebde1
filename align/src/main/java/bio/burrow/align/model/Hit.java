package bio.burrow.align.model;

import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Circle;
import org.jspecify.annotations.Nullable;

/** A locus where a read, or a part of it, may belong. Only a {@link MutableHit} can be changed. */
public sealed class Hit permits MutableHit {
  int id;
  boolean reverse;
  boolean fillsContig;
  int contig;
  int queryStart;
  int queryEnd;
  long start;
  long end;
  int score;
  float qualityCredit;
  float paralogOdds;
  int endLoss;
  int headroom;

  long searchedLow;
  long searchedHigh;
  @Nullable Circle circle;
  PartEvidence evidence = PartEvidence.NONE;
  final Cigar cigar = new Cigar();

  Hit() {}

  public final boolean reverse() {
    return reverse;
  }

  public final int contig() {
    return contig;
  }

  /** Its contig, if that is circular. The hit starts inside it, and may end past its end. */
  public final @Nullable Circle circle() {
    return circle;
  }

  public final boolean crossesOrigin() {
    return circle != null && end > circle.end();
  }

  /**
   * Whether it lies on all of a contig that is shorter than the read, as a guide or an oligo is.
   */
  public final boolean fillsContig() {
    return fillsContig;
  }

  /** The first aligned base of the read, counted along the strand that is aligned. */
  public final int queryStart() {
    return queryStart;
  }

  public final int queryEnd() {
    return queryEnd;
  }

  /** The first aligned base of the reference. */
  public final long start() {
    return start;
  }

  public final long end() {
    return end;
  }

  /** The alignment's score, less a clip for each end of the read that it does not reach. */
  public final int score() {
    return score;
  }

  /** What DP might have added to its score, had it not been left out of a pile. */
  public final int headroom() {
    return headroom;
  }

  /** Its score, with back what it lost at bases whose quality makes an error no surprise. */
  public final double adjustedScore() {
    return score + qualityCredit;
  }

  /**
   * The natural log of the odds that its differences come from another copy of a repeat, and not
   * from errors and the sample's own variants.
   */
  public final double paralogOdds() {
    return paralogOdds;
  }

  public final PartEvidence evidence() {
    return evidence;
  }

  /** Its operations, or none if it has no gap. */
  public final Cigar cigar() {
    return cigar;
  }

  /** The lowest diagonal on which a better alignment has been sought. */
  public final long searchedLow() {
    return searchedLow;
  }

  /** The highest one, inclusive. */
  public final long searchedHigh() {
    return searchedHigh;
  }

  /** A key that orders by strand, then along the reference. */
  public final long locus() {
    return locus(reverse, start);
  }

  static long locus(boolean isReverse, long position) {
    return (isReverse ? 1L << 40 : 0) | position;
  }

  public final long startDiagonal() {
    return start - queryStart;
  }

  public final long endDiagonal() {
    return end - queryEnd;
  }

  /** How many bases of the reference it shares with another hit. */
  public final int overlap(Hit other) {
    return (int) Math.max(0, Math.min(end, other.end) - Math.max(start, other.start));
  }

  public final int span() {
    return queryEnd - queryStart;
  }
}
