package bio.burrow.align.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class InsertModelTest {
  private final Random random = new Random(1);
  private final InsertSample sample = new InsertSample();

  @Test
  void learnsEachCommonOrientationAndIgnoresOutliers() {
    add(3000, Orientation.RF, () -> random.nextGaussian(3000, 200));
    add(1000, Orientation.FR, () -> random.nextGaussian(300, 30));
    add(100, Orientation.RF, () -> random.nextInt(1, 1500));
    add(40, Orientation.RF, () -> 19_000);
    add(400, Orientation.FF, () -> random.nextInt(1, 20_000));

    List<Peak> peaks = sample.learn().orElseThrow().peaks();

    assertThat(peaks).extracting(Peak::orientation).containsExactly(Orientation.RF, Orientation.FR);
    assertThat(peaks.getFirst().mean()).isCloseTo(3000, within(15.0));
    assertThat(peaks.getFirst().deviation()).isCloseTo(200, within(15.0));
    assertThat(peaks.getFirst().max()).isBetween(3800, 4100);
    assertThat(peaks.getLast().share()).isCloseTo(0.32, within(0.01));
  }

  @Test
  void nucleosomesGiveAPeakEachAndTheOptionGivesThemBack() {
    add(8500, Orientation.FR, () -> random.nextGaussian(167, 10));
    add(1350, Orientation.FR, () -> random.nextGaussian(334, 15));
    add(150, Orientation.FR, () -> random.nextGaussian(500, 20));

    InsertModel model = sample.learn().orElseThrow();

    assertThat(model.peaks())
        .extracting(peak -> Math.round(peak.mean() / 167))
        .containsExactly(1L, 2L, 3L);
    assertThat(InsertModel.parse(model.toOption()).peaks()).isEqualTo(model.peaks());
  }

  @Test
  void fewPairsTeachNothingAndEqualOnesStillGiveASpread() {
    add(5, Orientation.FR, () -> 250);
    assertThat(sample.learn()).isEmpty();
    add(45, Orientation.FR, () -> 250);
    assertThat(sample.learn().orElseThrow().toOption()).isEqualTo("250.0,1.0,254,246");
  }

  private void add(int count, Orientation orientation, DoubleSupplier size) {
    sample.addAll(
        Stream.generate(
                () ->
                    new InsertSample.Observation(
                        orientation, random.nextInt(1 << 30), (int) size.getAsDouble()))
            .limit(count)
            .toList());
  }
}
