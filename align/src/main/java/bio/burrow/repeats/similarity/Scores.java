package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;
import java.util.Arrays;

/**
 * What an alignment of a copy earns. Transitions are the commonest change, and cost the least. It
 * breaks even near 50% identity.
 */
public final class Scores {
  public static final int MATCH = 10;
  public static final int TRANSITION = 5;
  public static final int TRANSVERSION = 12;
  public static final int GAP_OPEN = 28;
  public static final int GAP_BASE = 5;

  /** By a base of the genome and then one of the consensus, which may be an N. */
  public static final int[][] PAIRS = new int[Bases.OTHER][Bases.OTHER + 1];

  /** What a point is worth as the logarithm of odds (Karlin and Altschul 1990). */
  static final double LAMBDA = 0.12;

  private static final long LOW_BITS = 0x5555555555555555L;
  private static final int HALF = Bases.PER_WORD / 2;

  static {
    for (int base = 0; base < Bases.OTHER; base++) {
      for (int other = 0; other < Bases.OTHER; other++) {
        PAIRS[base][other] =
            base == other ? MATCH : (base ^ other) == 2 ? -TRANSITION : -TRANSVERSION;
      }
      PAIRS[base][Bases.OTHER] = -1;
    }
  }

  private Scores() {}

  /**
   * The better of 16 and 32 bases with no gap, or 0, from the differing bits of the nearer 16 and
   * of the further ones.
   */
  public static int ofFlank(int nearer, int further) {
    int first = ofHalf(nearer);
    return Math.max(0, first + Math.max(0, ofHalf(further)));
  }

  /** What a match is worth less for being of few kinds of base, as in Green's cross_match. */
  public static int monotony(int[] matchesByBase) {
    int total = Arrays.stream(matchesByBase).sum();
    double nats = 0;
    for (int count : matchesByBase) {
      nats += count == 0 ? 0 : count * StrictMath.log(4.0 * count / total);
    }
    return (int) (nats / LAMBDA);
  }

  private static int ofHalf(int differing) {
    int transversions = Integer.bitCount(differing & (int) LOW_BITS);
    int transitions = Integer.bitCount(differing >>> 1 & ~differing & (int) LOW_BITS);
    return HALF * MATCH
        - (MATCH + TRANSVERSION) * transversions
        - (MATCH + TRANSITION) * transitions;
  }
}
