package bio.burrow.search.match;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import org.junit.jupiter.api.Test;

class KmpMatcherTest {
  @Test
  void workedExampleOfBorders() {
    SearchPattern pattern =
        SearchPattern.of(
            "p", "ACACACACACC", new byte[0], new Tolerance(0, false, ExactMask.NONE, true));
    assertThat(new KmpMatcher(pattern).borders()).containsExactly(0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 0);
  }
}
