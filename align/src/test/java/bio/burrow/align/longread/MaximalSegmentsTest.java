package bio.burrow.align.longread;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MaximalSegmentsTest {
  @Property(tries = 500, seed = "1")
  void theyAreTheBestSegmentAndThenThoseBesideIt(@ForAll long seed) {
    Random random = new Random(seed);
    int[] sums = new int[1 + random.nextInt(40)];
    for (int i = 1; i < sums.length; i++) {
      sums[i] = sums[i - 1] + random.nextInt(13) - 6;
    }
    int sign = random.nextBoolean() ? 1 : -1;
    int least = 1 + random.nextInt(8);
    assertThat(MaximalSegments.of(sums, sign, least))
        .isEqualTo(plain(sums, sign, least, 0, sums.length - 1));
  }

  /** Of equal segments the shortest wins, which has no end that scores 0. */
  private static List<MaximalSegments.Segment> plain(
      int[] sums, int sign, int least, int from, int to) {
    MaximalSegments.Segment best = null;
    int most = least - 1;
    for (int length = 1; length <= to - from; length++) {
      for (int start = from; start + length <= to; start++) {
        if (sign * (sums[start + length] - sums[start]) > most) {
          most = sign * (sums[start + length] - sums[start]);
          best = new MaximalSegments.Segment(start, start + length);
        }
      }
    }
    List<MaximalSegments.Segment> all = new ArrayList<>();
    if (best != null) {
      all.addAll(plain(sums, sign, least, from, best.from()));
      all.add(best);
      all.addAll(plain(sums, sign, least, best.to(), to));
    }
    return all;
  }
}
