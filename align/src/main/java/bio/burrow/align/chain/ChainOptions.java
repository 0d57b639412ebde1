package bio.burrow.align.chain;

import bio.burrow.align.model.Query;
import bio.burrow.dp.Scoring;

/**
 * Which hits may be chained.
 *
 * @param lookBack how many hits on nearby diagonals are tried as the predecessor of each
 * @param mostPassed how many hits are looked at to find those: a satellite has many on other
 *     diagonals
 * @param maxGap the largest difference in diagonal between neighbours
 * @param maxSkip the most bases of the read between neighbours
 * @param leastGain a link must add more than this to the score
 * @param minHits the fewest hits of a chain
 * @param gapDivisor a gap costs so many times less than in DP, where matches cover only a part of
 *     what aligns
 * @param longestHit no hit has more bases
 */
public record ChainOptions(
    int lookBack,
    int mostPassed,
    int maxGap,
    int maxSkip,
    int leastGain,
    int minHits,
    int gapDivisor,
    int longestHit) {
  /** A short read has few pieces, and joining two saves it no more than one clip. */
  public static ChainOptions forShortReads(int maxGap, Scoring scoring) {
    return new ChainOptions(
        6, 6, maxGap, Query.LONGEST_SHORT_READ, -scoring.clip(), 2, 1, Query.LONGEST_SHORT_READ);
  }

  /**
   * In a long read, later links can repay any loss. Matches are cut, so that neighbours start near
   * each other.
   */
  public static ChainOptions forLongReads(int maxGap, int maxSkip, int gapDivisor) {
    return new ChainOptions(64, 4096, maxGap, maxSkip, Integer.MIN_VALUE, 1, gapDivisor, 2000);
  }
}
