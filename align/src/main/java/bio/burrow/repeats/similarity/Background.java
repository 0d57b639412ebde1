package bio.burrow.repeats.similarity;

import bio.burrow.index.reference.Bases;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How likely each base of a tract is anyway. The two bases before it predict it, by the counts of
 * the 256 bases around it, with those of the whole tract as a prior. Its bias is the logarithm of a
 * quarter over that chance, in points. Added to a pair's score, it makes that the odds against the
 * local composition (as the null models of Durbin and others 1998), so that AT-rich sequence is not
 * like all other AT-rich sequence. The cost is linear.
 */
final class Background {
  static final byte LEAST = 2 - Scores.MATCH;

  /** A mismatch must not earn anything. */
  private static final byte MOST = Scores.TRANSITION - 1;

  private static final int REACH = 128;
  private static final int TRIPLETS = 64;

  /** A count of one, so that the prior can be whole numbers too. */
  private static final int UNIT = 8;

  private static final int PRIOR = 24 * UNIT;

  /** The logarithm of each count, in sixteenths of a point. */
  private static final int[] LOGS =
      IntStream.range(0, 4 * (2 * REACH * UNIT + PRIOR + UNIT))
          .map(count -> (int) Math.round(16 * StrictMath.log(Math.max(1, count)) / Scores.LAMBDA))
          .toArray();

  private Background() {}

  static byte[] of(Tract tract) {
    int[] counts = prior(tract);
    byte[] biases = new byte[tract.length()];
    for (int at = -REACH; at < biases.length; at++) {
      count(tract, at + REACH, UNIT, counts);
      count(tract, at - REACH - 1, -UNIT, counts);
      if (at >= 0 && tract.code(at) != Bases.OTHER) {
        int triplet = tripletAt(tract, at);
        int first = triplet & ~3;
        // A base does not count towards its own chance.
        int all = counts[first] + counts[first + 1] + counts[first + 2] + counts[first + 3] - UNIT;
        biases[at] =
            (byte) Math.clamp(LOGS[all] - LOGS[4 * (counts[triplet] - UNIT)] + 8 >> 4, LEAST, MOST);
      }
    }
    return biases;
  }

  /** It has {@link #PRIOR} in all for each two bases. */
  static int[] prior(Tract tract) {
    int[] counts = new int[TRIPLETS];
    Arrays.fill(counts, REACH);
    for (int at = 0; at < tract.length(); at++) {
      count(tract, at, 1, counts);
    }
    return IntStream.range(0, TRIPLETS)
        .map(
            triplet ->
                1
                    + (int)
                        ((long) (PRIOR - 4)
                            * counts[triplet]
                            / Arrays.stream(counts, triplet & ~3, (triplet | 3) + 1).sum()))
        .toArray();
  }

  private static void count(Tract tract, int position, int amount, int[] counts) {
    if (tract.code(position) != Bases.OTHER) {
      counts[tripletAt(tract, position)] += amount;
    }
  }

  private static int tripletAt(Tract tract, int position) {
    return (int) (tract.window(position - 2) >>> Long.SIZE - 6);
  }
}
