package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;

/**
 * What introns cost one long read. Errors mimic small exons and move splice sites, so the noisier
 * the read, the more a new intron must earn, and the more an established one is worth beside it.
 *
 * @param surcharge what a new intron costs beside its length and its sites
 * @param isFirstPass whether the run's introns are still being counted. No intron is established
 *     then, or a new one would never be seen beside an annotated one.
 */
record IntronCosts(Junctions known, int surcharge, boolean isFirstPass) {
  static final int NONE = Integer.MAX_VALUE;

  /** The most that each end of a known intron earns. */
  private static final int KNOWN_SITE = 7 * SpliceScoring.BIT;

  private static final int LEAST_SURCHARGE = 2 * SpliceScoring.MATCH;
  private static final int MOST_SURCHARGE = 11 * SpliceScoring.MATCH;

  /** Exact matches leave this share of a read with about 6% errors uncovered. */
  private static final double NOISY = 0.25;

  /** An intron of the run is established with so many reads, if they are no small minority. */
  private static final int LEAST_READS = 3;

  private static final int MOST_BITS = 3;

  /** An annotated intron is never held to be rarer at its sites than this, in bits. */
  private static final int MOST_ANNOTATED_BITS = 4;

  /** Takes the share of the read's aligned bases that its exact matches leave out. */
  static IntronCosts of(Junctions known, double unmatched, boolean isFirstPass) {
    double noise = Math.clamp(unmatched / NOISY, 0, 1);
    return new IntronCosts(
        known, LEAST_SURCHARGE + (int) (noise * (MOST_SURCHARGE - LEAST_SURCHARGE)), isFirstPass);
  }

  /**
   * That of either end of a known intron, whatever the other end. An intron that shares one site
   * with a commoner one may be a misalignment of that, and earns less.
   */
  int ofSite(int number) {
    return Math.round(2 * SpliceScoring.BIT * rarity(number)) - KNOWN_SITE;
  }

  /** That of a known intron as a whole, or {@link #NONE} if it is worth no more than its sites. */
  int ofWhole(int number) {
    boolean isAnnotated = known.isAnnotated(number);
    if (!isAnnotated && (known.support(number) < LEAST_READS || rarity(number) > MOST_BITS)) {
      return NONE;
    }
    return SpliceScoring.ofLength(known.length(number))
        + Math.round(SpliceScoring.BIT * Math.min(MOST_ANNOTATED_BITS, rarity(number)))
        - 2 * KNOWN_SITE
        + (isFirstPass ? surcharge : LEAST_SURCHARGE);
  }

  private float rarity(int number) {
    return Math.max(known.bits(number, true), known.bits(number, false));
  }
}
