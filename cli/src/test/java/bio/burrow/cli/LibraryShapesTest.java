package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries whose inserts are not one normal curve. */
class LibraryShapesTest {
  private final Random random = Random.from(new SplittableRandom(17));
  private final String genome = Genomes.random(random, 60_000);
  private Trial trial;

  @BeforeEach
  void start(@TempDir Path folder) {
    trial = new Trial(folder);
  }

  @Test
  void inwardAndOutwardPairsAreBothProper() throws IOException {
    String outward =
        many(
            30,
            i -> {
              String fragment = fragment(3000, 300);
              return Trial.read("o" + i, reverseComplement(fragment.substring(0, 100)))
                  + Trial.read("o" + i, fragment.substring(fragment.length() - 100));
            });
    assertProper(75, many(45, i -> Trial.pair("i" + i, fragment(500, 50))) + outward);
  }

  @Test
  void cellFreeFragmentsOfSeveralNucleosomesAreProper() throws IOException {
    assertProper(
        1000,
        many(
            1000,
            i -> Trial.pair("p" + i, fragment(167 * (i % 20 < 17 ? 1 : i % 20 < 19 ? 2 : 3), 15))));
  }

  @Test
  @Tag("slow")
  void ampliconsInCoordinateOrderAreProper() throws IOException {
    int[] sizes = {180, 260, 420};
    assertProper(
        27_000,
        many(
            27_000,
            i ->
                Trial.pair(
                    "p" + i, genome.substring(i / 9000 * 1000).substring(0, sizes[i / 9000]))));
  }

  @Test
  void junkAtTheStartHidesNoLibrary() throws IOException {
    assertProper(
        300,
        many(9000, i -> Trial.pair("j" + i, Genomes.random(random, 200)))
            + many(300, i -> Trial.pair("p" + i, fragment(3000, 200))));
  }

  @Test
  void aRareLengthMovesNoPerfectPairToAPseudogene() throws IOException {
    String gene = genome.substring(1000, 1280);
    String pseudogene = Lab.changed(gene.substring(0, 110) + gene.substring(170), 40, 180);
    String reads = many(100, i -> Trial.pair("p" + i, fragment(220, 8))) + Trial.pair("gene", gene);
    List<String> records = trial.align("-p", List.of(genome, pseudogene), reads).records();
    assertThat(records.subList(200, 202)).map(record -> record.split("\t")[2]).containsOnly("c0");
  }

  @Test
  void ofEqualPlacesAReadTakesTheOneOnItsMatesContig() throws IOException {
    String repeat = Genomes.random(random, 100);
    String reads = many(20, i -> Trial.pair("p" + i, repeat + genome.substring(30_000, 30_100)));
    assertThat(
            trial.align("-p -I300,30", List.of(repeat, repeat + genome, repeat), reads).records())
        .map(record -> record.split("\t")[2])
        .containsOnly("c1");
  }

  @Test
  void theForwardReadOfAReadThroughHasAPositiveLength() throws IOException {
    String reads =
        Trial.read("p", genome.substring(1001, 1094))
            + Trial.read("p", reverseComplement(genome.substring(1000, 1094)));
    assertThat(trial.align("-p", List.of(genome), reads).records())
        .map(record -> record.split("\t")[8])
        .containsExactly("93", "-93");
  }

  /** Also, the printed model gives the same records on other threads. */
  private void assertProper(int pairs, String reads) throws IOException {
    Run learnt = trial.align("-p -t1", List.of(genome), reads);
    assertThat(
            learnt.records().stream()
                .filter(record -> (Integer.parseInt(record.split("\t")[1]) & 2) != 0)
                .count())
        .isEqualTo(2L * pairs);
    String model = learnt.err().replaceAll("(?s).*insert size -I (\\S+).*", "$1");
    assertThat(trial.align("-p -t3 -I" + model, List.of(genome), reads).records())
        .isEqualTo(learnt.records());
  }

  private String fragment(int mean, int spread) {
    int start = random.nextInt(genome.length() - 2 * mean);
    return genome.substring(start, start + mean + random.nextInt(-spread, spread + 1));
  }

  private static String many(int count, IntFunction<String> pair) {
    return IntStream.range(0, count).mapToObj(pair).collect(Collectors.joining());
  }
}
