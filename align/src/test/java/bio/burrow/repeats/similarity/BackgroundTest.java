package bio.burrow.repeats.similarity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BackgroundTest {
  @Property(tries = 10, seed = "1")
  void aBiasIsWhatCountingItsWindowGives(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] codes = new byte[600];
    for (int at = 0; at < codes.length; at++) {
      codes[at] =
          (byte) (at < 300 && random.nextInt(4) > 0 ? 3 * random.nextInt(2) : random.nextInt(4));
    }
    Tract tract = Tract.of(codes).withBackground();
    int[] prior = Background.prior(tract);
    for (int at = 131; at < codes.length; at++) {
      double[] counts = new double[4];
      for (int base = 0; base < 4; base++) {
        counts[base] = prior[codes[at - 2] * 16 + codes[at - 1] * 4 + base] / 8.0;
      }
      for (int other = at - 128; other <= Math.min(codes.length - 1, at + 128); other++) {
        counts[codes[other]] +=
            other != at && Arrays.equals(codes, other - 2, other, codes, at - 2, at) ? 1 : 0;
      }
      double points = Math.log(Arrays.stream(counts).sum() / 4 / counts[codes[at]]) / Scores.LAMBDA;
      assertThat((double) tract.bias(at)).isCloseTo(Math.clamp(points, -8, 4), within(0.6));
    }
  }
}
