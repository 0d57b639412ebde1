package bio.burrow.align.longread;

import bio.burrow.align.extend.ExtendOptions;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Scoring;

/**
 * How long reads are extended.
 *
 * @param longestGap a longer one splits the read
 * @param longestSkip the most bases of both sequences between two matches of a chain
 * @param leastChainBases a chain with fewer matched bases is not aligned: a long read has many by
 *     chance
 * @param minScore a weaker part of a read is not reported
 * @param breakScore a read is split where it loses this much, beyond the cost of one gap
 * @param reach the diagonals on either side of the straight way between two matches
 */
public record LongReadOptions(
    int longestGap, int longestSkip, int leastChainBases, int minScore, int breakScore, int reach) {
  /** The longest gap inside a record of a long read. */
  public static final int LONGEST_GAP = 20_000;

  public static LongReadOptions usual(
      ExtendOptions extension, int minScore, int breakScore, Scoring scoring) {
    return new LongReadOptions(
        extension.longestGap(),
        BandTask.maxRows(scoring),
        leastChainBases(extension, scoring),
        minScore,
        breakScore,
        /* reach= */ 15);
  }

  /** For a preset of long reads. The band's width is the longest gap, or 0 for the most. */
  public static LongReadOptions withLongGaps(
      ExtendOptions extension, int bandWidth, int minScore, int breakScore, Scoring scoring) {
    int longest = bandWidth == 0 ? LONGEST_GAP : Math.min(bandWidth, LONGEST_GAP);
    return new LongReadOptions(
        longest,
        Math.max(longest, BandTask.maxRows(scoring)),
        leastChainBases(extension, scoring),
        minScore,
        breakScore,
        /* reach= */ 20);
  }

  private static int leastChainBases(ExtendOptions extension, Scoring scoring) {
    return extension.minScore() * 5 / 4 / scoring.match();
  }
}
