package bio.burrow.repeats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpillTest {
  @Property(tries = 12, seed = "1")
  void recordsLeaveAsFromAStableSort(@ForAll long seed, @ForAll boolean withExtra)
      throws IOException {
    Random random = new Random(seed);
    long positions = 1L << 33;
    List<List<Long>> records = new ArrayList<>();
    List<List<Long>> read = new ArrayList<>();
    try (Spill spill = new Spill(Path.of("target"), positions, withExtra)) {
      for (int count = random.nextInt(20_000); count > 0; count--) {
        long position = (positions - 1 >> 6 * random.nextInt(3)) - random.nextInt(5000);
        records.add(
            List.of(position, random.nextLong(1L << 40), withExtra ? random.nextLong() : 0));
        spill.add(position, records.getLast().get(1), records.getLast().get(2));
      }
      for (spill.advance(); spill.position() != Spill.END; spill.advance()) {
        read.add(List.of(spill.position(), spill.value(), withExtra ? spill.extra() : 0));
      }
    }
    records.sort(Comparator.comparing(List::getFirst));
    assertThat(read).isEqualTo(records);
  }
}
