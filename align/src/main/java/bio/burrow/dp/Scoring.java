package bio.burrow.dp;

import bio.burrow.index.reference.Bases;

/**
 * What an alignment earns and pays; all are positive. A gap of n bases costs {@code gapOpen + n *
 * gapExtend}. The clip is paid for each end of a read that is left unaligned.
 */
public record Scoring(int match, int mismatch, int gapOpen, int gapExtend, int clip) {
  /** The defaults of bwa mem. */
  public static final Scoring DEFAULT = new Scoring(1, 4, 6, 1, 5);

  /** What it costs to pair any letter with one that is not A, C, G or T. */
  public static final int AMBIGUOUS = 1;

  public int gap(int length) {
    return gapOpen + length * gapExtend;
  }

  /** What an alignment loses when one match becomes a mismatch. */
  public int substitution() {
    return match + mismatch;
  }

  /** The score of two base codes. */
  public int pair(int first, int second) {
    if (first == Bases.OTHER || second == Bases.OTHER) {
      return -AMBIGUOUS;
    }
    return first == second ? match : -mismatch;
  }
}
