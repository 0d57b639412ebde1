package bio.burrow.io.sort;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ListOrderTest {
  @Property(tries = 100, seed = "1")
  void itEqualsAStableSortByComparator(@ForAll long seed) {
    Random random = new Random(seed);
    long range = 1L << random.nextInt(42);
    ListOrder<long[]> sort = new ListOrder<>(item -> item[0]);
    for (int round = 0; round < 3; round++) {
      List<long[]> items = new ArrayList<>();
      random.longs(random.nextInt(200), -range, range).forEach(key -> items.add(new long[] {key}));
      List<long[]> expected = new ArrayList<>(items);
      expected.sort(Comparator.comparingLong(item -> item[0]));

      sort.sort(items);

      // Lists compare arrays by identity, which shows the order of equal keys.
      assertThat(items.equals(expected)).isTrue();
    }
  }
}
