package bio.burrow.align.read;

import bio.burrow.dp.Cigar;

/** A place where a read, or a part of it, may belong. The stages improve it in place. */
public final class Hit {

  public boolean reverse;
  public int contig;

  /** The aligned part of the read, counted along the strand that is aligned. */
  public int queryStart;

  public int queryEnd;

  /** The aligned part of the reference. */
  public long start;

  public long end;

  /** The alignment's score, less a clip for each end of the read that it does not reach. */
  public int score;

  /** Its operations, or none if it has no gap. */
  public final Cigar cigar = new Cigar();

  /** The diagonals, both inclusive, among which DP has looked for a better alignment. */
  public long searchedLow;

  public long searchedHigh;

  /** Whether it has been examined for gaps since it last changed. */
  public boolean probed;

  /** Whether its unique windows are among the read's {@link Exhausted} ones. */
  public boolean windowsCounted;

  /** Whether the place where its mate should lie has been searched. */
  public boolean mateSought;

  /** Makes this a fresh hit without gaps, not yet scored. */
  public void reset(boolean isReverse, int inContig, long diagonal, int from, int to) {
    reverse = isReverse;
    contig = inContig;
    queryStart = from;
    queryEnd = to;
    start = diagonal + from;
    end = diagonal + to;
    cigar.clear();
    searchedLow = diagonal;
    searchedHigh = diagonal;
    probed = false;
    windowsCounted = false;
    mateSought = false;
  }

  /** A key that orders by strand, then along the reference. */
  public long place() {
    return (reverse ? 1L << 40 : 0) | start;
  }

  public long startDiagonal() {
    return start - queryStart;
  }

  public long endDiagonal() {
    return end - queryEnd;
  }

  public int span() {
    return queryEnd - queryStart;
  }

  public boolean isRefined() {
    return searchedHigh > searchedLow;
  }
}
