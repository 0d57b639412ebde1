package bio.burrow.align.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ExhaustedWindowsTest {
  @Property(tries = 200, seed = "1")
  void theChanceIsTheSumOverAllPatternsThatSpoilEachWindow(@ForAll long seed) {
    Random random = new Random(seed);
    int length = 1 + random.nextInt(10);
    double[] chances = random.doubles(length, 0.001, 0.7).toArray();
    ExhaustedWindows exhausted = new ExhaustedWindows();
    int[] windows = new int[random.nextInt(6)];
    for (int i = 0; i < windows.length; i++) {
      int start = random.nextInt(length);
      int end = random.nextInt(start, length) + 1;
      exhausted.add(start, end);
      windows[i] = (1 << end) - (1 << start);
    }
    double sum =
        IntStream.range(0, 1 << length)
            .filter(pattern -> Arrays.stream(windows).allMatch(window -> (window & pattern) != 0))
            .mapToDouble(pattern -> chanceOf(pattern, chances))
            .sum();
    assertThat(exhausted.chanceOfAll(length, at -> chances[at])).isCloseTo(sum, within(1e-12));
  }

  private static double chanceOf(int pattern, double[] chances) {
    return IntStream.range(0, chances.length)
        .mapToDouble(at -> (pattern >> at & 1) == 1 ? chances[at] : 1 - chances[at])
        .reduce(1, (one, other) -> one * other);
  }
}
