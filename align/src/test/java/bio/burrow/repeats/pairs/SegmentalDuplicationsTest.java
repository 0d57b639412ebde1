package bio.burrow.repeats.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.io.Observer;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SegmentalDuplicationsTest {
  @Property(tries = 6, seed = "1")
  void plantedPairsAreFoundOnceWhateverTheBlocks(@ForAll long seed) throws IOException {
    Random random = Random.from(new SplittableRandom(seed));
    List<String> units =
        Stream.of(3000, 1500, 600, 2000).map(length -> Genomes.random(random, length)).toList();
    String first =
        units.stream()
            .map(unit -> Genomes.random(random, 4000) + unit)
            .collect(Collectors.joining());
    String second =
        Stream.of(
                Genomes.reverseComplement(
                    units.get(0).substring(0, 1400) + units.get(0).substring(1600)),
                changed(random, units.get(1), 0.04),
                units.get(2),
                changed(random, units.get(3), 0.2))
            .map(unit -> Genomes.random(random, 3000) + unit)
            .collect(Collectors.joining());
    Tracts tracts = new Tracts(Genomes.load(Genomes.fasta(List.of(first, second))), List.of());

    for (int block : new int[] {5500, 1 << 20}) {
      assertThat(SegmentalDuplications.find(tracts, position -> false, block, 2, Observer.SILENT))
          .extracting(
              pair ->
                  Math.round(pair.start() / 100.0)
                      + " "
                      + Math.round(pair.end() / 100.0)
                      + " "
                      + pair.reverse())
          .containsExactly("40 70 true", "110 125 false");
    }
  }

  private static String changed(Random random, String bases, double share) {
    char[] letters = bases.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] = random.nextDouble() >= share ? letters[at] : letters[at] == 'A' ? 'C' : 'A';
    }
    return new String(letters);
  }
}
