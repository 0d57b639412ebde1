package bio.burrow.align.longread;

import bio.burrow.align.chain.ChainOptions;
import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.dp.Scoring;

/**
 * How long reads are extended.
 *
 * @param chaining how their exact matches are joined
 * @param minChainScore a weaker chain is not aligned: a long read has many by chance
 * @param breakScore a read is split where it loses this much between two matches
 * @param longestEnd DP goes this far past the outermost match; a longer end would have had a seed
 * @param reach the diagonals on either side of the straight way between two matches
 * @param maxRivals so many better chains for the same bases leave another nothing to change
 * @param maxCandidates bounds the time for a read that lies in a satellite
 */
public record LongReadOptions(
    ChainOptions chaining,
    int minChainScore,
    int breakScore,
    int longestEnd,
    int reach,
    int maxRivals,
    int maxCandidates) {
  public static LongReadOptions usual(ExtendOptions extension, int breakScore, Scoring scoring) {
    return new LongReadOptions(
        ChainOptions.forLongReads(extension.longestGap(), scoring),
        extension.minScore() * 3 / 2,
        breakScore,
        /* longestEnd= */ 500,
        /* reach= */ 15,
        /* maxRivals= */ 4,
        /* maxCandidates= */ 1000);
  }
}
