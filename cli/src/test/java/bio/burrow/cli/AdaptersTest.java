package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cut agrees with an adapter, or with the alignment. */
class AdaptersTest {
  private final Random random = Random.from(new SplittableRandom(9));
  private final String plain = Genomes.random(random, 3000);
  private Trial trial;

  @BeforeEach
  void start(@TempDir Path folder) {
    trial = new Trial(folder);
  }

  @Test
  void matesThatOverlapOnlyThroughARepeatAreNotCut() throws IOException {
    String unit = plain.substring(0, 70);
    String fragment = unit + Genomes.random(random, 200) + unit;
    assertThat(
            Lab.show(
                trial
                    .align(
                        "-I 340,40 --clip-adapters",
                        List.of(plain.substring(1000) + fragment),
                        Trial.pair("p", fragment))
                    .records()))
        .matches("99 c0:2001 60 100M .* \\| 147 c0:2241 60 100M .*");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-x short"})
  void anUnknownAdapterIsCutWhereTheAlignmentAgrees(String flags) throws IOException {
    String fragment = plain.substring(500, 545);
    String reads =
        Trial.read("p", fragment + plain.charAt(545) + Genomes.random(random, 20))
            + Trial.read("p", reverseComplement(fragment) + Genomes.random(random, 21));
    assertThat(Lab.show(trial.align("--clip-adapters " + flags, List.of(plain), reads).records()))
        .matches("99 c0:501 60 45M21S .* \\| 147 c0:501 60 21S45M .*");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void aRemnantOfAnyLengthIsClippedUnlessTheGenomeGoesOnSo(int left) throws IOException {
    String remnant = "AGATCGG".substring(0, left);
    String read = plain.substring(100, 139) + "G" + remnant;
    String start = plain.substring(0, 139) + "G";
    assertThat(
            trial.single(
                "-x short --clip-adapters",
                List.of(start + "CCCCAAA" + plain.substring(200)),
                read))
        .matches("0 c0:101 \\d+ 40M" + left + "S .*NM:i:0.*");
    assertThat(
            trial.single(
                "-x short --clip-adapters", List.of(start + remnant + plain.substring(200)), read))
        .contains(left < 6 ? " " + read.length() + "M " : " 40M" + left + "S ");
  }

  @Test
  void anAdapterMayHaveAnIndelAnywhere() throws IOException {
    String adapter = Flowcell.ADAPTER.substring(0, 30);
    String fragment = plain.substring(100, 134) + "C";
    String reads =
        DuplicatesTest.joined(
            18,
            i ->
                Trial.read(
                        "d" + i,
                        fragment + adapter.substring(0, i + 2) + adapter.substring(i + 3) + "A")
                    + Trial.read(
                        "i" + i,
                        fragment
                            + adapter.substring(0, i + 2)
                            + "T"
                            + adapter.substring(i + 2, 29)));
    assertThat(
            trial
                .align(
                    "-x short --clip-adapters",
                    List.of(plain.substring(0, 100) + fragment + "T" + plain.substring(200)),
                    reads)
                .records())
        .hasSize(36)
        .allMatch(line -> line.contains("\t35M30S\t"));
  }

  @Test
  void aReadThroughEndsTheSearchOnlyIfBothMatesGoOnAlike(@TempDir Path folder) throws IOException {
    Lab lab = new Lab(folder);
    String fragment = Lab.A.substring(5000, 5100);
    for (boolean alike : new boolean[] {true, false}) {
      Path reads =
          lab.file(
              Lab.record("p/1", fragment + Lab.FOREIGN.substring(0, 50))
                  + Lab.record(
                      "p/2",
                      reverseComplement(fragment)
                          + Lab.FOREIGN.substring(alike ? 0 : 100).substring(0, 50)));
      Run run = lab.align("-I 200,60 --explain p", reads);
      assertThat(run.records()).hasSize(2).allMatch(record -> record.split("\t")[4].equals("60"));
      assertThat(run.err().lines().filter(line -> line.equals("  seeding")).count() == 2)
          .as(run.err())
          .isEqualTo(alike);
    }
  }
}
