package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExplainTest {
  private static Lab lab;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  @Test
  void aReadOfATwoCopyRepeatShowsBothPlacesAndWhyItsMapqIsZero() throws IOException {
    Path reads =
        lab.file(
            Lab.record("twice", Lab.TWICE.substring(100, 200))
                + Lab.record("other", Lab.A.substring(0, 100)));
    Run run = lab.align("-v1 --explain twice", reads);

    assertThat(run.err())
        .startsWith("read twice, 100 bases\n")
        .containsPattern("seed at bases 1-\\d+: 2 copies, located")
        .contains(
            "candidate c2:101 (+), bases 1-100, score 100",
            "candidate c2:1101 (+), bases 1-100, score 100",
            "stops: ",
            "with AS 100 and MAPQ 0",
            "because another locus is as good (AS 100)")
        .doesNotContain("read other");
    assertThat(run.records()).isEqualTo(lab.align("", reads).records());
  }

  @Test
  void pairsComeInTheOrderOfTheInputAndOnceEach() throws IOException {
    Path reads = lab.file(Lab.pairs("p", 900, 300));
    Run run = lab.align("-p -t3 --explain p800/1 --explain p3 --explain nobody", reads);

    assertThat(run.err().lines().filter(line -> line.startsWith("read ")))
        .containsExactly(
            "read p3, first of its pair, 100 bases",
            "read p3, second of its pair, 100 bases",
            "read p800, first of its pair, 100 bases",
            "read p800, second of its pair, 100 bases");
    assertThat(run.err())
        .containsPattern("pairs with the mate at c0:\\d+ \\(-\\); the insert of \\d+ costs")
        .contains("warning: no read is named nobody");
    assertThat(run.records()).isEqualTo(lab.align("-p", reads).records());
  }

  @Test
  void droppedHitsAndUnmappedReadsGetAReason() throws IOException {
    String gapped = Lab.A.substring(1000, 1060) + Lab.A.substring(1063, 1130);
    Path reads =
        lab.file(
            Lab.record("gapped", Lab.changedEvery(30, gapped))
                + Lab.record("stray", Lab.FOREIGN.substring(0, 100)));

    assertThat(lab.align("-a --explain gapped --explain stray", reads).err())
        .containsPattern("with gaps c0:1001 .* as \\d+M3D\\d+M")
        .containsPattern("dropped c0:.*: (another hit at this locus|too )")
        .contains(
            "0 copies, not in the genome",
            "stops: no round is left",
            "unmapped: no locus was kept");
  }
}
