package bio.burrow.io.sort;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.io.ScratchFile;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RowSorterTest {
  @Property(tries = 12, seed = "1")
  void itEqualsASortInMemory(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    long[][] rows = new long[random.nextInt(20_000)][];
    Arrays.setAll(
        rows,
        i ->
            new long[] {
              random.nextInt(-2, 3),
              random.nextLong() >> random.nextInt(64),
              random.nextBoolean() ? Long.MIN_VALUE : Long.MAX_VALUE
            });
    List<long[]> sorted = new ArrayList<>();
    try (RowSorter sorter =
        new RowSorter(
            3, random.nextInt(300_000), ScratchFile.usualFolder(), 1 + random.nextInt(6))) {
      for (long[] row : rows) {
        sorter.addAll(LongArrayList.wrap(row));
      }
      sorter.drain(row -> sorted.add(row.clone()));
    }
    Arrays.sort(rows, Arrays::compare);
    assertThat(Arrays.deepEquals(sorted.toArray(), rows)).isTrue();
  }
}
