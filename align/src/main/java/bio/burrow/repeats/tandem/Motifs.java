package bio.burrow.repeats.tandem;

import bio.burrow.index.reference.Bases;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Gives one name to a motif, wherever it starts and whichever strand it is read on. */
public final class Motifs {
  private Motifs() {}

  /** The shortest string of which this is a whole number of copies. */
  public static byte[] primitiveRoot(byte[] codes) {
    int length = codes.length;
    int period = 1;
    while (length % period != 0
        || !Arrays.equals(codes, period, length, codes, 0, length - period)) {
      period++;
    }
    return Arrays.copyOf(codes, period);
  }

  /** The least rotation over both strands. */
  public static String name(byte[] codes) {
    int length = codes.length;
    byte[] forward = new byte[2 * length];
    byte[] reverse = new byte[2 * length];
    for (int i = 0; i < length; i++) {
      forward[i] = Bases.letter(codes[i]);
      reverse[length - 1 - i] = Bases.letter(3 - codes[i]);
    }
    System.arraycopy(forward, 0, forward, length, length);
    System.arraycopy(reverse, 0, reverse, length, length);
    String one = leastRotation(forward);
    String other = leastRotation(reverse);
    return one.compareTo(other) <= 0 ? one : other;
  }

  /** A start that loses after n equal bases rules out the n after it too (Shiloach 1981): O(n). */
  private static String leastRotation(byte[] twice) {
    int length = twice.length / 2;
    int best = 0;
    int alternative = 1;
    for (int equal = 0; alternative < length && equal < length; ) {
      int order = twice[best + equal] - twice[alternative + equal];
      if (order < 0) {
        alternative += equal + 1;
      } else if (order > 0) {
        best = Math.max(best + equal + 1, alternative);
        alternative = best + 1;
      }
      equal = order == 0 ? equal + 1 : 0;
    }
    return new String(twice, best, length, StandardCharsets.US_ASCII);
  }
}
