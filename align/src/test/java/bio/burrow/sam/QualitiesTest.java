package bio.burrow.sam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QualitiesTest {
  @Property(tries = 200, seed = "1")
  void theScoreIsTheSumOfTheQualitiesThatCount(@ForAll long seed) {
    int[] values = new Random(seed).ints(Math.floorMod(seed, 40), 0, 128).toArray();
    byte[] qualities = new byte[values.length];
    IntStream.range(0, values.length).forEach(i -> qualities[i] = (byte) values[i]);
    assertThat(Qualities.score(qualities))
        .isEqualTo(IntStream.of(values).filter(quality -> quality >= 15).sum());
  }
}
