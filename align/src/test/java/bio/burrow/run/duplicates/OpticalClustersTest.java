package bio.burrow.run.duplicates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class OpticalClustersTest {
  @Property(tries = 200, seed = "1")
  void itEqualsAComparisonOfAllPairs(@ForAll long seed) {
    Random random = new Random(seed);
    int side = 1 + random.nextInt(100);
    int reach = random.nextInt(12);
    List<int[]> spots =
        Stream.generate(() -> random.ints(2, 0, side).toArray())
            .limit(random.nextInt(60))
            .sorted(Comparator.comparingInt(spot -> spot[0]))
            .toList();
    int[] cluster = IntStream.range(0, spots.size()).toArray();
    for (int i = 0; i < spots.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (spots.get(i)[0] - spots.get(j)[0] <= reach
            && Math.abs(spots.get(i)[1] - spots.get(j)[1]) <= reach) {
          int from = cluster[i];
          int to = cluster[j];
          Arrays.setAll(cluster, spot -> cluster[spot] == from ? to : cluster[spot]);
        }
      }
    }
    OpticalClusters clusters = new OpticalClusters(reach);
    assertThat(spots.stream().mapToLong(spot -> clusters.add(spot[0], spot[1])).sum())
        .isEqualTo(spots.size() - Arrays.stream(cluster).distinct().count());
  }
}
