package bio.burrow.align.longread;

import bio.burrow.align.chain.ChainOptions;
import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Scoring;

/**
 * How long reads are extended.
 *
 * @param chaining how their exact matches are joined
 * @param minChainScore a weaker chain is not aligned: a long read has many by chance
 * @param breakScore a read is split where it loses this much between two matches
 * @param leastBridge what two sequences may both leave unaligned beside a long gap; more splits the
 *     read
 * @param reach the diagonals on either side of the straight way between two matches
 * @param maxAlternatives so many better chains for the same bases leave another nothing to change
 * @param maxCandidates for each megabase: it bounds the time for a read that lies in a satellite
 */
public record LongReadOptions(
    ChainOptions chaining,
    int minChainScore,
    int breakScore,
    int leastBridge,
    int reach,
    int maxAlternatives,
    int maxCandidates) {
  /** The longest gap inside a record of a long read. */
  public static final int LONGEST_GAP = 20_000;

  public static LongReadOptions usual(ExtendOptions extension, int breakScore, Scoring scoring) {
    return new LongReadOptions(
        ChainOptions.forLongReads(extension.longestGap(), BandTask.maxRows(scoring), 1),
        extension.minScore() * 3 / 2,
        breakScore,
        /* leastBridge= */ 100,
        /* reach= */ 15,
        /* maxAlternatives= */ 4,
        /* maxCandidates= */ 1000);
  }

  /** For a preset of long reads. The band's width is the longest gap, or 0 for the most. */
  public static LongReadOptions withLongGaps(
      ExtendOptions extension, int bandWidth, int breakScore, Scoring scoring) {
    int longest = bandWidth == 0 ? LONGEST_GAP : Math.min(bandWidth, LONGEST_GAP);
    return new LongReadOptions(
        ChainOptions.forLongReads(longest, Math.max(longest, BandTask.maxRows(scoring)), 2),
        extension.minScore() * 3 / 2,
        breakScore,
        /* leastBridge= */ 100,
        /* reach= */ 20,
        /* maxAlternatives= */ 4,
        /* maxCandidates= */ 1000);
  }
}
