package bio.burrow.align.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class InsertModelTest {
  @Test
  void learnsTheCommonestOrientationAndIgnoresOutliers() {
    Random random = new Random(1);
    List<InsertModel.Observation> pairs = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      pairs.add(
          new InsertModel.Observation(
              Orientation.RF, i % 50 == 0 ? 19_000 : (int) random.nextGaussian(3000, 200)));
      if (i % 3 == 0) {
        pairs.add(new InsertModel.Observation(Orientation.FR, 300));
      }
    }
    InsertModel model = InsertModel.learn(pairs).orElseThrow();
    assertThat(model.orientation()).isEqualTo(Orientation.RF);
    assertThat(model.mean()).isCloseTo(3000, within(15.0));
    assertThat(model.deviation()).isCloseTo(200, within(15.0));
    assertThat(model.max()).isBetween(3800, 4100);
  }

  @Test
  void fewPairsTeachNothingAndEqualOnesStillGiveASpread() {
    InsertModel.Observation pair = new InsertModel.Observation(Orientation.FR, 250);
    assertThat(InsertModel.learn(Collections.nCopies(5, pair))).isEmpty();
    assertThat(InsertModel.learn(Collections.nCopies(50, pair)).orElseThrow().toOption())
        .isEqualTo("250.0,1.0,254,246");
  }
}
