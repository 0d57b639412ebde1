package bio.burrow.align.read;

/**
 * How far the search for a read's hits goes.
 *
 * @param seedLength the shortest seed, or 0 to fit it to the genome
 * @param mostCopies a seed with more copies is at most sampled
 * @param bandWidth the longest insertion or deletion, or 0 to leave it to the length of the read
 * @param breakScore a long read is split where it loses this much between two matches
 * @param minScore a weaker hit is not kept, even beside its mate
 * @param thorough whether to look for rivals that are too weak to change the MAPQ
 */
public record SearchOptions(
    int seedLength, int mostCopies, int bandWidth, int breakScore, int minScore, boolean thorough) {
  /** The longest gap that any band has room for. */
  public static final int LONGEST_GAP = 500;

  /** For the default scores. */
  public static final SearchOptions DEFAULT =
      new SearchOptions(0, Integer.MAX_VALUE, 0, 100, 20, false);

  /** As in bwa. */
  private static final int USUAL_CHAINED_GAP = 100;

  /** No alignment has a longer insertion or deletion. */
  public int longestGap() {
    return bandWidth == 0 ? LONGEST_GAP : bandWidth;
  }

  /** The longest gap between two seeded parts of a short read. */
  public int longestChainedGap() {
    return bandWidth == 0 ? USUAL_CHAINED_GAP : bandWidth;
  }
}
