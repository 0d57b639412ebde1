package bio.burrow.align.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DivergenceSampleTest {
  @ParameterizedTest
  @CsvSource({
    // reads, the sample's rate, the bases' quality, the share of reads from islands of 10%, learnt
    "2000, 0.001, 40, 0, 0.2",
    "2000, 0.01, 40, 0, 1",
    "2000, 0.05, 30, 0, 5",
    "2000, 0.14, 30, 0, 14",
    "2000, 0.001, 17, 0, 0.2",
    "2000, 0.03, 17, 0, 3",
    "2000, 0.001, 40, 0.3, 0.2",
    "19, 0.05, 40, 0, 0.2"
  })
  void neitherErrorsNorIslandsCountAsDivergence(
      int reads, double rate, int quality, double islands, double percent) {
    Random random = new Random(reads);
    DivergenceSample sample = new DivergenceSample();
    for (int i = 0; i < reads; i++) {
      double chance = (random.nextDouble() < islands ? 0.1 : rate) + Math.pow(10, -quality / 10.0);
      int[] qualities =
          IntStream.generate(() -> quality)
              .limit(random.doubles(150).filter(draw -> draw < chance).count())
              .toArray();
      sample.add(new DivergenceSample.Observation(150, qualities));
    }
    assertThat(sample.learn().percent()).isEqualTo(percent);
  }
}
