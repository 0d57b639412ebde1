package bio.burrow.align.model;

import bio.burrow.index.reference.Circle;

/** A hit as extension holds it, to improve it in place. */
public final class MutableHit extends Hit {
  private boolean probed;
  private boolean triedElsewhere;
  private boolean proven;
  private boolean shift;
  private boolean weighed;
  private boolean windowsCounted;

  /** Makes this a fresh hit without gaps, not yet scored. */
  public void reset(boolean isReverse, int inContig, long diagonal, int from, int to) {
    reverse = isReverse;
    contig = inContig;
    cover(from, to, diagonal + from, diagonal + to);
    markSearched(diagonal, diagonal);
    proven = false;
    shift = false;
    evidence = PartEvidence.NONE;
    circle = null;
  }

  /** Notes that its contig is circular, and moves it by whole turns until it starts inside. */
  public void wrapOnto(Circle contig) {
    long turns = contig.wrap(start) - start;
    circle = contig;
    start += turns;
    end += turns;
    searchedLow += turns;
    searchedHigh += turns;
  }

  /** Moves its ends, and forgets its operations and what was learnt from them. */
  public void cover(int fromInRead, int toInRead, long from, long to) {
    queryStart = fromInRead;
    queryEnd = toInRead;
    start = from;
    end = to;
    cigar.clear();
    probed = false;
    triedElsewhere = false;
    fillsContig = false;
    headroom = 0;
    weighed = false;
    qualityCredit = 0;
    paralogOdds = 0;
    endLoss = 0;
    windowsCounted = false;
  }

  public void setEvidence(PartEvidence value) {
    evidence = value;
  }

  public void markFillsContig() {
    fillsContig = true;
  }

  public void setScore(int points) {
    score = points;
  }

  public void markSearched(long lowDiagonal, long highDiagonal) {
    searchedLow = lowDiagonal;
    searchedHigh = highDiagonal;
    headroom = 0;
  }

  /** Notes that it got no DP, by which it might have had this score. */
  public void leaveOut(int expected) {
    headroom = Math.max(headroom, expected - score);
  }

  /** Whether its gaps have been tried at the other hits since it last changed. */
  public boolean isTriedElsewhere() {
    return triedElsewhere;
  }

  public void markTriedElsewhere() {
    triedElsewhere = true;
  }

  public boolean isRefined() {
    return searchedHigh > searchedLow;
  }

  /** Whether it has been examined for gaps since it last changed. */
  public boolean isProbed() {
    return probed;
  }

  public void markProbed() {
    probed = true;
  }

  /**
   * Whether it is known to be the best alignment at its locus, or is waiting for the DP that finds
   * that.
   */
  public boolean isProven() {
    return proven;
  }

  /** Whether the search for the shifts of another hit has led to it. */
  public boolean isShift() {
    return shift;
  }

  public void setShift(boolean value) {
    shift = value;
  }

  public void markProven() {
    proven = true;
  }

  /** Whether the qualities at its differences have been read since it last changed. */
  public boolean isWeighed() {
    return weighed;
  }

  public void weigh(float credit, float logOdds, int lostAtEnds) {
    qualityCredit = credit;
    paralogOdds = logOdds;
    endLoss = lostAtEnds;
    weighed = true;
  }

  /** Whether its unique windows are in the read's {@link SeedEvidence}. */
  public boolean hasWindowsCounted() {
    return windowsCounted;
  }

  public void markWindowsCounted() {
    windowsCounted = true;
  }
}
