package bio.burrow.run.duplicates;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MoleculesTest {
  @Property(tries = 300, seed = "1")
  void theyAreThoseOfTheDirectionalRuleOverAllPairsOfUmis(@ForAll long seed) {
    Random random = new Random(seed);
    String start = Genomes.random(random, random.nextInt(40));
    List<String> umis =
        Stream.generate(() -> start + Genomes.random(random, 4, "AAAACCGTN"))
            .limit(1 + random.nextInt(60))
            .toList();
    Set<Long> kept = LongStream.range(0, umis.size()).boxed().collect(Collectors.toSet());
    Molecules molecules =
        new Molecules(row -> assertThat(kept.remove(row[Signature.SPOT])).isTrue(), null);
    for (int i = 0; i < umis.size(); i++) {
      long[] row = new long[Signature.WIDTH];
      row[Signature.UMI] = Umi.encode(umis.get(i));
      row[Signature.SPOT] = i;
      molecules.add(row);
    }
    molecules.close();
    assertThat(kept).isEqualTo(firstOfEachMolecule(umis));
  }

  private static Set<Long> firstOfEachMolecule(List<String> umis) {
    ToIntFunction<String> count = umi -> Collections.frequency(umis, umi);
    List<String> left =
        new ArrayList<>(
            umis.stream()
                .distinct()
                .sorted(
                    Comparator.comparingInt(count)
                        .reversed()
                        .thenComparing(umi -> umi.replace('N', 'Z')))
                .toList());
    Set<Long> firsts = new HashSet<>();
    while (!left.isEmpty()) {
      List<String> molecule = new ArrayList<>(List.of(left.removeFirst()));
      for (int i = 0; i < molecule.size(); i++) {
        String from = molecule.get(i);
        left.stream()
            .filter(
                to ->
                    distance(from, to) == 1
                        && count.applyAsInt(from) >= 2 * count.applyAsInt(to) - 1)
            .forEach(molecule::add);
        left.removeAll(molecule);
      }
      firsts.add(molecule.stream().mapToLong(umis::indexOf).min().orElseThrow());
    }
    return firsts;
  }

  private static long distance(String one, String other) {
    return IntStream.range(0, one.length()).filter(i -> one.charAt(i) != other.charAt(i)).count();
  }
}
