package bio.burrow.align.model;

/**
 * How far below the best hit another may score, in points, for each thing that is done with it. The
 * dearer the step, the nearer the hit must be.
 *
 * @param close within this it is aligned as exactly as the best, since it decides the MAPQ
 * @param contention within this it is worth DP, since it could change the pairing or the MAPQ
 * @param negligible within this it adds to the odds against the best
 * @param hopeless within this it is kept, since a mate could still make up the difference
 * @param thorough whether hits down to half of the best score are wanted as well, to be listed
 */
public record Margins(int close, int contention, int negligible, int hopeless, boolean thorough) {
  public static Margins usual(int match, boolean thorough) {
    return new Margins(10 * match, 20 * match, 25 * match, 35 * match, thorough);
  }

  /** The score that an alternative must be able to reach to get DP. */
  public int contentionFloor(int best) {
    return best - Math.max(contention, thorough ? best / 2 : 0);
  }

  /** The score that an alternative must exceed to be kept. */
  public int keepingFloor(int best) {
    return best - Math.max(hopeless, thorough ? best / 2 : 0);
  }
}
