package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Given the same learnt models, a read's records do not depend on the reads before it. */
class ReadOrderTest {
  @TempDir private static Path folder;
  private static Path genome;
  private static String contig;

  @BeforeAll
  static void makeAGenomeOfDivergedCopies() throws IOException {
    Random random = new Random(4);
    StringBuilder bases = new StringBuilder();
    List<String> families = Stream.generate(() -> Genomes.random(random, 400)).limit(4).toList();
    for (int i = 0; i < 60; i++) {
      int[] changes = random.ints(random.nextInt(30), 0, 400).toArray();
      bases.append(Lab.changed(families.get(i % 4), changes));
      bases.append(Genomes.random(random, random.nextInt(400)));
    }
    contig = bases.toString();
    genome = Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(List.of(contig)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--divergence 0",
        "--divergence 7",
        "--divergence 0 -U 40",
        "--divergence 0 -U 0",
        "--divergence 2 -a",
        "--divergence 0 -5SP",
        "--divergence 0 -T 15 -L 30,12",
        "--divergence 0 --circular c0",
        "--divergence 0 --clip-adapters",
        "--divergence 0 --bisulfite",
        "--divergence 0 --pbat",
        "--divergence 0 --non-directional",
        "-x short",
        "-x map-ont",
        "-x map-pb",
        "-x map-hifi",
        "-x asm5"
      })
  void shuffledReadsGetTheSameRecords(String flags) throws IOException {
    Random random = new Random(flags.hashCode());
    List<String> templates = new ArrayList<>();
    for (int percent : new int[] {0, 4, 12}) {
      Donor donor = new Donor(converted(flags), percent, random.nextLong());
      for (int i = 0; i < 150; i++) {
        String name = "d" + percent + "n" + i;
        templates.add(i % 5 == 0 ? donor.singles(name, 1) : donor.pairs(name, 1));
      }
    }
    List<String> records = sortedRecords(flags, templates);
    assertThat(records).anyMatch(line -> !line.split("\t")[4].matches("6?0"));
    Collections.shuffle(templates, random);
    assertThat(sortedRecords(flags, templates)).isEqualTo(records);
  }

  private static String converted(String flags) {
    return flags.matches(".*(bisulfite|pbat|directional)")
        ? contig.substring(0, contig.length() / 2).replace('C', 'T')
            + contig.substring(contig.length() / 2).replace('G', 'A')
        : contig;
  }

  private static List<String> sortedRecords(String flags, List<String> templates)
      throws IOException {
    Path reads = Files.writeString(folder.resolve("reads.fq"), String.join("", templates));
    Stream<String> words =
        Stream.of(("align -p -t1 -I 400,50 --no-assay-check " + flags).split(" "));
    return Run.of(Stream.concat(words, Stream.of(genome, reads)).toArray()).records().stream()
        .sorted()
        .toList();
  }
}
