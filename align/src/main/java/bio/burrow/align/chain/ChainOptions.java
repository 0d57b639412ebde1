package bio.burrow.align.chain;

import bio.burrow.dp.Scoring;

/**
 * Which hits of a short read may be chained.
 *
 * @param lookBack how many hits are tried as the predecessor of each
 * @param maxGap the largest difference in diagonal between neighbours
 * @param leastGain a link must add more than this to the score
 */
public record ChainOptions(int lookBack, int maxGap, int leastGain) {
  /** A short read has few pieces, and joining two saves it no more than one clip. */
  public static ChainOptions usual(int maxGap, Scoring scoring) {
    return new ChainOptions(6, maxGap, -scoring.clip());
  }
}
