package bio.burrow.io.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedPoolTest {
  @Test
  void resultsComeInOrderAndStopAtTheFirstFailure() {
    List<Integer> seen = new ArrayList<>();
    assertThatThrownBy(
            () -> {
              try (OrderedPool<Integer> pool = new OrderedPool<>(4, seen::add)) {
                for (int i = 0; i < 100; i++) {
                  int number = i;
                  pool.submit(() -> slowlyUnlessLate(number));
                }
                pool.drain();
              }
            })
        .hasMessage("task 40");
    assertThat(seen).isEqualTo(IntStream.range(0, 40).boxed().toList());
  }

  private static int slowlyUnlessLate(int number) throws IOException, InterruptedException {
    Thread.sleep(3 - number % 4);
    if (number == 40 || number == 43) {
      throw new IOException("task " + number);
    }
    return number;
  }
}
