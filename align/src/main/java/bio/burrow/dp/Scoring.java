package bio.burrow.dp;

import bio.burrow.index.reference.Bases;

/** What an alignment earns and pays. All are given as positive numbers. */
public record Scoring(int match, int mismatch, Gap deletion, Gap insertion, Clips clips) {
  public static final Scoring DEFAULT = usual(1);

  /** What it costs to pair any letter with one that is not A, C, G or T. */
  public static final int AMBIGUOUS = 1;

  // The most that the kernels' 16 bits have room for.
  public static final int MAX_MATCH = 10;
  public static final int MAX_MISMATCH = 250;
  public static final int MAX_OPEN = 1000;
  public static final int MAX_EXTEND = 100;
  public static final int MAX_CLIP = 10_000;

  private static final int USUAL_CLIP_BASES = 5;

  /** A gap of n bases costs {@code open + n * extend}. */
  public record Gap(int open, int extend) {
    public int cost(int length) {
      return open + length * extend;
    }

    /** The longest gap that costs less than this. */
    int longestUnder(int points) {
      return (points - open - 1) / extend;
    }
  }

  /** What it costs to leave each end of a read unaligned, as the read was sequenced. */
  public record Clips(int fivePrime, int threePrime) {}

  /** The defaults of bwa mem, scaled to a match. */
  public static Scoring usual(int match) {
    Gap gap = new Gap(6 * match, match);
    return new Scoring(match, 4 * match, gap, gap, new Clips(5 * match, 5 * match));
  }

  /**
   * The clip that the search pays at either end. It is kept small, since a hit that is forced
   * through a gap to the read's end looks worse than it is. At no more than an insertion, it never
   * makes an alignment end in one.
   */
  public int clip() {
    return Math.min(
        Math.min(USUAL_CLIP_BASES * match, insertion.cost(1)),
        Math.min(clips.fivePrime, clips.threePrime));
  }

  /** What one end of a reported alignment pays beyond {@link #clip}. */
  public int extraClip(boolean reverse, boolean left) {
    return (left != reverse ? clips.fivePrime : clips.threePrime) - clip();
  }

  /** The cost of a step to another diagonal: a deletion if positive, an insertion if negative. */
  public int shift(int diagonals) {
    if (diagonals == 0) {
      return 0;
    }
    return diagonals > 0 ? deletion.cost(diagonals) : insertion.cost(-diagonals);
  }

  /** The longest gap of either kind that costs less than this. */
  public int longestGapUnder(int points) {
    return Math.max(deletion.longestUnder(points), insertion.longestUnder(points));
  }

  /** What an alignment loses when one match becomes a mismatch. */
  public int substitution() {
    return match + mismatch;
  }

  /** The least that an alignment loses for a difference of any kind. */
  public int leastLoss() {
    return Math.min(substitution(), Math.min(deletion.cost(1), insertion.cost(1) + match));
  }

  /** The score of two base codes. */
  public int pair(int first, int second) {
    if (first == Bases.OTHER || second == Bases.OTHER) {
      return -AMBIGUOUS;
    }
    return first == second ? match : -mismatch;
  }
}
