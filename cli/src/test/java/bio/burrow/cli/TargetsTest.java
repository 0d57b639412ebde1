package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import bio.burrow.Aligner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TargetsTest {
  private static final String PANEL =
      "c0\t1000\t9000\tone\nc0\t8000\t12000\ttwo\nc0\t20000\t20500\tthree\nc1\t10\t300\t<b>empty\n";

  @TempDir static Path folder;
  private static Lab lab;
  private static Path reads;
  private static Path bed;
  private static Path bam;
  private static Path summary;

  @BeforeAll
  static void sequence() throws IOException {
    lab = new Lab(folder);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 4000; i++) {
      int start = random.nextInt(5 + random.nextInt(25_000));
      String fragment = Lab.A.substring(start, start + 120 + 10 * random.nextInt(20));
      text.append(
          Reports.pair(
              "p" + i,
              i % 40 == 0 ? fragment.substring(0, 60) + fragment.substring(63) : fragment,
              100));
    }
    reads = lab.file(text.toString());
    bed = Files.writeString(folder.resolve("panel.bed"), PANEL);
    bam = folder.resolve("out.bam");
    summary = folder.resolve("out.json");
    lab.align(
            "--sample s --sort --mark-duplicates --targets "
                + bed
                + " --target-depth "
                + folder.resolve("out.tsv")
                + " --summary "
                + summary
                + " --report "
                + folder.resolve("out.html")
                + " -o "
                + bam,
            reads)
        .records();
  }

  @Test
  void eachRegionHasTheDepthThatMosdepthGives() throws Exception {
    Peers.run("mosdepth", "-n", "--by", bed, folder.resolve("peer"), bam);
    List<String> theirs = Peers.run("zcat", folder.resolve("peer.regions.bed.gz")).lines().toList();
    List<String> ours = Files.readAllLines(folder.resolve("out.tsv"));
    assertThat(ours).hasSize(5);
    for (int i = 0; i < 4; i++) {
      assertThat(Double.parseDouble(ours.get(i + 1).split("\t")[4]))
          .isCloseTo(
              Double.parseDouble(theirs.get(i).split("\t")[4]), Percentage.withPercentage(0.5));
    }
  }

  @Test
  @Tag("slow")
  void theFiguresArePicards() throws Exception {
    Path list =
        Files.writeString(
            folder.resolve("panel.interval_list"),
            Peers.run("samtools", "view", "-H", bam)
                + "c0\t1001\t12000\t+\tone\nc0\t20001\t20500\t+\tthree\nc1\t11\t300\t+\tempty\n");
    Path table = folder.resolve("picard.txt");
    Peers.run(
        "PicardCommandLine",
        "CollectHsMetrics",
        "-I",
        bam,
        "-O",
        table,
        "-BI",
        list,
        "-TI",
        list,
        "-MQ",
        0,
        "-Q",
        0);
    List<String> lines =
        Files.readAllLines(table).stream().dropWhile(line -> !line.startsWith("BAIT_SET")).toList();
    Map.of(
            "TARGET_TERRITORY",
            "target_bases",
            "MEAN_TARGET_COVERAGE",
            "target_mean_depth",
            "MEDIAN_TARGET_COVERAGE",
            "target_median_depth",
            "ON_BAIT_BASES",
            "on_target_bases",
            "PCT_TARGET_BASES_20X",
            "target_20x_percent",
            "PCT_TARGET_BASES_30X",
            "target_30x_percent")
        .forEach(
            (theirs, ours) ->
                assertThatCode(
                        () ->
                            assertThat(
                                    Reports.figure(summary, ours)
                                        / (theirs.startsWith("PCT") ? 100 : 1))
                                .as(ours)
                                .isCloseTo(
                                    Double.parseDouble(
                                        lines.get(1)
                                            .split("\t")[
                                            List.of(lines.getFirst().split("\t")).indexOf(theirs)]),
                                    Percentage.withPercentage(0.5)))
                    .doesNotThrowAnyException());
  }

  @Test
  void aFileAsUsersSaveItAMergeAndTheLibraryGiveTheSameTable() throws IOException {
    Path saved =
        lab.file(
            "\uFEFFtrack name=x\r\nbrowser position c0\r\n#chrom\r\n\r\n"
                + PANEL.replace("\n", "\t0\t+\r\n").strip());
    Path again = folder.resolve("again.tsv");
    Run.of("merge", lab.genome, bam, "--targets", saved, "--target-depth", again).records();
    assertThat(again).hasSameTextualContentAs(folder.resolve("out.tsv"));
    Files.delete(again);
    try (Aligner aligner = Aligner.builder(lab.genome).open()) {
      aligner
          .files()
          .targets(saved)
          .targetDepth(again)
          .merge(List.of(bam), folder.resolve("again.bam"));
    }
    assertThat(again).hasSameTextualContentAs(folder.resolve("out.tsv"));
  }

  @Test
  void eachSampleOfASheetGetsItsTable() throws IOException {
    Path sheet = lab.file("sample,lane,reads,mates\ns,1," + reads + ",\n");
    lab.align(
            "--mark-duplicates --targets "
                + bed
                + " --sheet "
                + sheet
                + " -o "
                + folder.resolve("plate"))
        .records();
    assertThat(folder.resolve("plate/s.targets.tsv"))
        .hasSameTextualContentAs(folder.resolve("out.tsv"));
  }

  @Test
  void aBadRegionIsNamed() throws IOException {
    lab.align("--targets " + lab.file("c0\t1\t5\nchrC1\t1\t5\n"), reads)
        .assertFailed(1, "line 2", "'chrC1'", "'c1'");
    lab.align("--targets " + lab.file("c1\t1\t5001\n"), reads)
        .assertFailed(1, "line 1", "has 5000");
    lab.align("--targets " + lab.file("track x\n"), reads).assertFailed(1, "no regions");
  }

  @Test
  @Tag("slow")
  void theReportNamesTheRegionThatFails() {
    Reports.assertShows(
        folder.resolve("out.html"),
        "Depth on target",
        "2 of 4 regions",
        "<b>empty",
        "Mean depth on target");
  }
}
