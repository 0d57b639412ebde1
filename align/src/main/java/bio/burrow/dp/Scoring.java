package bio.burrow.dp;

import bio.burrow.index.reference.Bases;

/**
 * What an alignment earns and pays. All are given as positive numbers.
 *
 * @param unit how many of these points make one of the user's: 2 where a base of a gap costs a half
 */
public record Scoring(int match, int mismatch, Gap deletion, Gap insertion, Clips clips, int unit) {
  public static final Scoring DEFAULT = withCheapLongGaps(1, 4, new Clips(5, 5));

  // The most that the kernels' 16 bits have room for, in the user's points.
  public static final int MAX_MATCH = 10;
  public static final int MAX_MISMATCH = 250;
  public static final int MAX_OPEN = 1000;
  public static final int MAX_EXTEND = 100;
  public static final int MAX_CLIP = 10_000;

  /** A code of a query that matches A and G. Only the scalar kernel takes it, and the next. */
  public static final byte PURINE = 6;

  /** One that matches C and T. */
  public static final byte PYRIMIDINE = 7;

  private static final int USUAL_CLIP_BASES = 5;

  /**
   * A gap of n bases costs the lesser of {@code open + n * extend} and the same for the long piece.
   */
  public record Gap(int open, int extend, int longOpen, int longExtend) {
    /** One piece for all lengths. */
    public Gap(int open, int extend) {
      this(open, extend, open, extend);
    }

    public int cost(int length) {
      return Math.min(open + length * extend, longOpen + length * longExtend);
    }

    /** The longest gap that costs less than this. */
    public int longestUnder(int points) {
      return Math.max((points - open - 1) / extend, (points - longOpen - 1) / longExtend);
    }
  }

  /** What it costs to leave each end of a read unaligned, as the read was sequenced. */
  public record Clips(int fivePrime, int threePrime) {
    public Clips times(int unit) {
      return new Clips(Math.min(MAX_CLIP, unit * fivePrime), Math.min(MAX_CLIP, unit * threePrime));
    }
  }

  /** Scores in the user's own points. */
  public Scoring(int match, int mismatch, Gap deletion, Gap insertion, Clips clips) {
    this(match, mismatch, deletion, insertion, clips, 1);
  }

  /** The defaults of bwa mem, scaled to a match. */
  public static Scoring ofBwa(int match) {
    Gap gap = new Gap(6 * match, match);
    return new Scoring(match, 4 * match, gap, gap, new Clips(5 * match, 5 * match));
  }

  /**
   * A gap of n bases costs min(6 + n, 11.5 + n / 2) matches (Gotoh 1990; Li 2018), since a long
   * indel is one event and not many. The arguments are in the user's points.
   */
  public static Scoring withCheapLongGaps(int match, int mismatch, Clips clips) {
    int unit = 1 + match % 2;
    int half = match * unit / 2;
    Gap gap = new Gap(12 * half, 2 * half, 23 * half, half);
    return new Scoring(unit * match, unit * mismatch, gap, gap, clips.times(unit), unit);
  }

  /** A score in the user's points. A half is rounded up. */
  public int shown(int points) {
    return Math.ceilDiv(points, unit);
  }

  /** What it costs to pair any letter with one that is not A, C, G or T. */
  public int ambiguous() {
    return unit;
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

  /** The score of two base codes. The first may also be {@link #PURINE} or {@link #PYRIMIDINE}. */
  public int pair(int first, int second) {
    if (first == Bases.OTHER || second == Bases.OTHER) {
      return -ambiguous();
    }
    return first == second || (first >= PURINE && (first ^ second) % 2 == 0) ? match : -mismatch;
  }
}
