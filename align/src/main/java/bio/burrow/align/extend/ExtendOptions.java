package bio.burrow.align.extend;

import bio.burrow.align.chain.ChainOptions;
import bio.burrow.dp.Scoring;

/**
 * How anchors become hits.
 *
 * @param minScore a weaker hit is not kept, even beside its mate
 * @param longestGap no alignment has a longer insertion or deletion
 * @param chaining how the seeded parts of a short read are joined
 * @param bestReach the longest gap that is sought with no seed beyond it, for the best hit
 * @param usualReach the same for the others, which are many
 * @param chainableClip a hit that leaves out fewer bases has no room for another seed
 * @param spareDiagonals a band has these to spare around those that are known to matter
 * @param maxJobs only so many hits of a read get DP in one pass; more are a pile of equal repeats
 * @param maxCloseJobs the same for those that could come close to the best
 * @param sameLocus alignments whose diagonals are this near put the read in the same locus
 * @param endToEnd whether a short read is aligned whole or not at all, and may be damaged at its
 *     ends
 */
public record ExtendOptions(
    int minScore,
    int longestGap,
    ChainOptions chaining,
    int bestReach,
    int usualReach,
    int chainableClip,
    int spareDiagonals,
    int maxJobs,
    int maxCloseJobs,
    int sameLocus,
    boolean endToEnd) {
  /** The longest gap that any band has room for. */
  public static final int LONGEST_GAP = 500;

  /** As in bwa. */
  private static final int USUAL_CHAINED_GAP = 100;

  /** The band's width is the longest gap, or 0 to leave that to the length of the read. */
  public static ExtendOptions usual(
      int minScore, int bandWidth, Scoring scoring, boolean endToEnd) {
    return new ExtendOptions(
        minScore,
        bandWidth == 0 ? LONGEST_GAP : bandWidth,
        ChainOptions.usual(bandWidth == 0 ? USUAL_CHAINED_GAP : bandWidth, scoring),
        /* bestReach= */ 31,
        /* usualReach= */ 7,
        /* chainableClip= */ 10,
        /* spareDiagonals= */ 4,
        /* maxJobs= */ 16,
        /* maxCloseJobs= */ 64,
        /* sameLocus= */ 8,
        endToEnd);
  }
}
