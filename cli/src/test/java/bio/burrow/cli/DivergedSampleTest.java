package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reads that differ from the reference, and weak hits. */
class DivergedSampleTest {
  private final Random random = Random.from(new SplittableRandom(24));
  private final String plain = Genomes.random(random, 30_000);
  private final List<String> genome = List.of(plain);
  private Trial trial;

  @BeforeEach
  void start(@TempDir Path folder) {
    trial = new Trial(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "0, -p, at most 0.2%: --divergence 0.2",
    "2, -p, about 2%: --divergence 2",
    "5, '', about 5%: --divergence 5",
    "10, -p, about 10%: --divergence 10"
  })
  void theLearntDivergenceIsPrintedAndGivesTheSameRecordsAgain(
      int percent, String flags, String printed) throws IOException {
    Donor donor = new Donor(plain, percent, 1);
    String reads = flags.isEmpty() ? donor.singles("r", 600) : donor.pairs("r", 300);
    Run learnt = trial.align(flags, genome, reads);
    assertThat(learnt.err()).contains("divergence " + printed + "\n");
    assertThat(trial.align(printed.split(": ")[1] + " " + flags, genome, reads).records())
        .isEqualTo(learnt.records());
  }

  @Test
  void eachReadGroupHasItsOwnDivergence() throws IOException {
    Lab lab = new Lab(trial.folder());
    Path summary = trial.folder().resolve("summary.json");
    Run run =
        lab.align(
            "--sample s --summary " + summary,
            "--lane",
            lab.file(new Donor(Lab.A, 0, 1).singles("a", 400)),
            "--lane",
            lab.file(new Donor(Lab.A, 5, 2).singles("b", 400)));
    assertThat(run.err()).containsPattern("1.s at most 0.2%.*2.s about 5%");
    assertThat(Files.readString(summary).replaceAll("\\s", ""))
        .containsPattern("\"divergence_percent\":\\{\"1.s\":0.2,\"2.s\":5.0}");
  }

  @Test
  void aDivergenceOutOfRangeIsRefused() throws IOException {
    Lab lab = new Lab(trial.folder());
    lab.align("--divergence 26", lab.file(Lab.pairs("p", 1, 300))).assertFailed(2, "0 to 25");
  }

  @Test
  void aReadThatDiffersFromUniqueSequenceIsSureEvenInACloseSample() throws IOException {
    String read = plain.substring(500, 530) + Lab.changedEvery(12, plain.substring(530, 650));
    assertThat(trial.single("--divergence 0", genome, read)).startsWith("0 c0:501 60 150M ");
  }

  @Test
  void aReadAsFarFromEveryCopyOfARepeatIsDoubtedUnlessTheWholeSampleIsAsFar() throws IOException {
    String copy = plain.substring(500, 650);
    List<String> copies = List.of(plain, Lab.changed(copy, 40, 64, 88));
    String read = copy.substring(0, 24) + Lab.changedEvery(12, copy.substring(24));
    assertThat(mapq(trial.single("--divergence 0", copies, copy))).isEqualTo(60);
    assertThat(mapq(trial.single("--divergence 0", copies, read))).isLessThan(20);
    assertThat(mapq(trial.single("--divergence 7", copies, read))).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource({"33, 0 c0:701 60 34M ", "29, 4 *:0 0 *"})
  void theThresholdIsHeldAgainstTheLocalScore(int exactBases, String expected) throws IOException {
    String read = Lab.changed(plain.substring(700, 701 + exactBases), exactBases);
    assertThat(trial.single("", genome, read)).startsWith(expected);
  }

  @Test
  void weakMatesThatAgreeOnAShortInsertAreAProperPair() throws IOException {
    String insert = plain.substring(900, 924);
    String before = Lab.changedEvery(1, plain.substring(874, 900));
    String after = Lab.changedEvery(1, plain.substring(924, 934));
    String reads =
        Trial.read("r", before + insert)
            + Trial.read("r", reverseComplement(insert + after).substring(0, 34));
    assertThat(Lab.show(trial.align("-p -I 172,82,507,1", genome, reads).records()))
        .matches("99 c0:901 \\d+ 26S24M [^|]*\\| 147 c0:901 \\d+ 24M10S [^|]*");
  }

  @Test
  void aMateWithNoSeedIsFoundBesideASureOne() throws IOException {
    // Only words of 7 and 8 bases are left, and they lie out of step with the window's.
    int[] changes = IntStream.iterate(0, at -> at < 100, at -> at + 9).toArray();
    for (int start = 2000; start < 2003; start++) {
      String fragment =
          plain.substring(start, start + 200)
              + Lab.changed(plain.substring(start + 200, start + 300), changes);
      assertThat(Lab.show(trial.align("-p -I 300,30", genome, Trial.pair("r", fragment)).records()))
          .matches("99 c0:" + (start + 1) + " 60 100M [^|]*\\| 147 c0:220\\d [1-6]\\d [^|]*");
    }
  }

  @Test
  void aWeakMateJustPastTheLargestInsertIsMappedThoughNotProper() throws IOException {
    String weak = Lab.changedEvery(1, plain.substring(3600, 3674)) + plain.substring(3674, 3700);
    String reads = Trial.pair("r", plain.substring(3000, 3600) + weak);
    assertThat(Lab.show(trial.align("-p -I 300,30", genome, reads).records()))
        .matches("97 c0:3001 60 100M [^|]*\\| 145 c0:3675 \\d+ 74S26M [^|]*");
  }

  @Test
  void clipsThatCostMoreThanAHitScoresLeaveItAsItIs() throws IOException {
    String read =
        Lab.changedEvery(1, plain.substring(4000, 4060))
            + plain.substring(4060, 4092)
            + Lab.changedEvery(1, plain.substring(4092, 4150));
    assertThat(trial.single("-L30,12", genome, read)).matches("0 c0:4061 \\d+ 60S32M58S .*");
  }

  private static int mapq(String shown) {
    return Integer.parseInt(shown.split(" ")[2]);
  }
}
