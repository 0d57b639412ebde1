package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bio.burrow.index.Genomes;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

/**
 * The report's figures are those of the tools that define them, and its page says what is wrong.
 */
class QualityReportTest {
  private static Lab lab;
  private static Path bam;
  private static JsonObject qc;

  @BeforeAll
  static void align(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
    bam = folder.resolve("s.bam");
    Flowcell.of(lab, 2000)
        .align(
            "--sort --clip-adapters --mark-duplicates --memory 64K -o "
                + bam
                + " --report "
                + folder.resolve("qc.html")
                + " --summary "
                + folder.resolve("x_mqc.json"));
    qc =
        JsonParser.parseString(Files.readString(folder.resolve("x_mqc.json")))
            .getAsJsonObject()
            .getAsJsonObject("qc");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theFiguresAreThoseOfSamtools(int lane) throws Exception {
    JsonObject ours =
        lane == 0
            ? qc.getAsJsonObject("sample")
            : qc.getAsJsonArray("lanes").get(lane - 1).getAsJsonObject();
    Path file = lane == 0 ? bam : lab.folder.resolve("lane.bam");
    if (lane > 0) {
      Peers.run("samtools", "view", "-r", "FC." + lane + ".s", "-o", file, bam);
    }
    String stats = Peers.run("samtools", "stats", file);
    Map.of(
            "reads",
            "raw total sequences",
            "bases",
            "total length",
            "mapped",
            "reads mapped",
            "properly_paired",
            "reads properly paired",
            "aligned_bases",
            "bases mapped (cigar)",
            "edits",
            "mismatches")
        .forEach(
            (key, label) ->
                assertThat(stats)
                    .containsPattern(
                        Pattern.quote("SN\t" + label + ":\t" + ours.get(key)) + "\\s"));
    assertThat(Peers.run("samtools", "flagstat", file))
        .contains("\n" + ours.get("duplicates") + " + 0 primary duplicates");
    long good = 0;
    for (String[] row : rows(stats, "[FL]FQ")) {
      long[] counts = Arrays.stream(row).skip(2).mapToLong(Long::parseLong).toArray();
      double mean =
          IntStream.range(0, counts.length).mapToDouble(quality -> quality * counts[quality]).sum()
              / Arrays.stream(counts).sum();
      assertThat(
              ours.getAsJsonObject("quality_by_cycle_" + (row[0].equals("FFQ") ? 1 : 2))
                  .get(row[1])
                  .getAsDouble())
          .isCloseTo(mean, within(1e-4));
      good += Arrays.stream(counts).skip(30).sum();
    }
    assertThat(ours.get("q30_bases").getAsLong()).isEqualTo(good);
    assertDepths(ours, file);
  }

  private static void assertDepths(JsonObject ours, Path file) throws Exception {
    List<String[]> depths = rows(Peers.run("samtools", "depth", "-aa", file), "c.");
    depths.stream()
        .collect(Collectors.groupingBy(row -> row[2], Collectors.counting()))
        .forEach(
            (depth, count) ->
                assertThat(ours.getAsJsonObject("depths").get(depth).getAsLong()).isEqualTo(count));
    for (JsonElement contig : ours.getAsJsonArray("contigs")) {
      double mean =
          depths.stream()
              .filter(row -> row[0].equals(contig.getAsJsonObject().get("name").getAsString()))
              .mapToInt(row -> Integer.parseInt(row[2]))
              .average()
              .orElseThrow();
      assertThat(contig.getAsJsonObject().get("mean_depth").getAsDouble())
          .isCloseTo(mean, within(1e-4));
    }
  }

  @Test
  @Tag("slow")
  void insertsAndGcBiasAreThoseOfPicard() throws Exception {
    Peers.run("samtools", "faidx", lab.genome);
    Peers.run("samtools", "dict", "-o", lab.folder.resolve("ref.dict"), lab.genome);
    Path proper = lab.folder.resolve("proper.bam");
    Peers.run("samtools", "view", "-f2", "-o", proper, bam);

    JsonObject ours = qc.getAsJsonObject("sample");
    List<String[]> bias =
        rows(
            picard(
                "CollectGcBiasMetrics",
                "-I",
                bam,
                "-R",
                lab.genome,
                "-CHART",
                "/dev/null",
                "-S",
                "/dev/null"),
            "All Reads");
    // Picard counts a read in the last window of a contig as one with no GC, which shifts its mean
    // a little.
    assertThat(ours.getAsJsonObject("gc_bias").asMap())
        .hasSizeGreaterThan(15)
        .allSatisfy(
            (gc, times) ->
                assertThat(times.getAsDouble())
                    .isCloseTo(
                        Double.parseDouble(bias.get(Integer.parseInt(gc))[6]),
                        Percentage.withPercentage(0.5)));
    assertThat(
            rows(
                    picard(
                        "CollectInsertSizeMetrics",
                        "-I",
                        proper,
                        "-H",
                        "/dev/null",
                        "--INCLUDE_DUPLICATES",
                        "true"),
                    "[0-9.]+")
                .getFirst()[0])
        .isEqualTo(ours.get("median_insert_size").toString());
  }

  @Test
  void aMismatchAndAnAdapterCountInTheirCycleOnEitherStrand() throws IOException {
    String turned =
        Genomes.reverseComplement(Lab.A.substring(500, 540) + Lab.A.substring(543, 583));
    JsonObject ours =
        report(
                Lab.record("f", Lab.changed(Lab.A.substring(0, 100), 9))
                    + Lab.record(
                        "r", (Lab.changed(turned, 59) + Flowcell.ADAPTER).substring(0, 100)))
            .getAsJsonObject("sample");
    assertThat(
            ours.getAsJsonObject("mismatch_percent_by_cycle_1").entrySet().stream()
                .filter(cycle -> cycle.getValue().getAsDouble() > 0)
                .map(String::valueOf))
        .containsExactly("10=50.0", "60=50.0");
    assertThat(
            Stream.of("80", "81", "100")
                .map(
                    cycle ->
                        ours.getAsJsonObject("adapter_percent_by_cycle_1").get(cycle).getAsInt()))
        .containsExactly(0, 50, 50);
  }

  static Stream<Arguments> badReads() {
    Random random = new Random(1);
    return Stream.of(
        arguments(
            "bisulfite",
            (IntFunction<String>) at -> Lab.A.substring(at, at + 100).replace('C', 'T')),
        arguments("another species", (IntFunction<String>) at -> Genomes.random(random, 100)),
        arguments("adapter dimers", (IntFunction<String>) at -> Flowcell.ADAPTER.substring(0, 100)),
        arguments("poly-G", (IntFunction<String>) at -> "G".repeat(100)),
        arguments(
            "another strain",
            (IntFunction<String>) at -> Lab.changedEvery(30, Lab.A.substring(at, at + 100))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("badReads")
  void readsThatMapBadlyGetTheirReason(String reason, IntFunction<String> readAt)
      throws IOException {
    String reads =
        IntStream.range(0, 100)
            .mapToObj(i -> Trial.read("r" + i, readAt.apply(300 * i)))
            .collect(Collectors.joining());
    assertThat(report(reads).getAsJsonArray("findings").get(0).getAsString()).contains(reason);
  }

  @Test
  @Tag("slow")
  void thePageOpensWithWhatIsWrongAndKeepsNamesAsText() throws IOException {
    Path good = lab.file(Trial.read("r", Lab.A.substring(0, 100)));
    Path page = lab.folder.resolve("page.html");
    lab.align("--report " + page, good).records();
    Browser.check(
        page,
        browser ->
            assertThat(browser.findElement(By.tagName("h1")).getText())
                .isEqualTo("Nothing looks wrong"));
    String name = "</script><img/src=x>{{data}}";
    lab.align(
            "--report "
                + page
                + " --sample "
                + name
                + " --lane "
                + good
                + " --lane "
                + lab.file(Trial.read("r", Lab.FOREIGN)))
        .records();
    Browser.check(
        page,
        browser -> {
          assertThat(browser.findElement(By.id("findings")).getText())
              .startsWith("Only 50.0% of the reads are mapped")
              .contains("Lane 2." + name + " has 0.0%");
          assertThat(browser.findElement(By.id("totals")).getText())
              .contains(
                  name + " Lane 1." + name + " Lane 2." + name, "Mapped 50.00% 100.00% 0.00%");
          assertThat(browser.findElements(By.cssSelector("#charts [aria-label='Mapping quality']")))
              .hasSize(1);
          browser.findElements(By.tagName("option")).getLast().click();
          assertThat(
                  browser.findElements(
                      By.cssSelector("#charts [aria-label='Mapping quality'], img")))
              .isEmpty();
        });
    lab.align("--report " + page, lab.file("")).records();
    Browser.check(
        page,
        browser ->
            assertThat(browser.findElement(By.id("findings")).getText())
                .isEqualTo("There are no reads."));
  }

  @Test
  @Tag("slow")
  void multiqcShowsTheTableAndThePlotsUnderTheSample(@TempDir Path out) throws Exception {
    Peers.run("multiqc", "--cl-config", "no_version_check: true", "-o", out, lab.folder);
    assertThat(
            out.resolve("multiqc_data")
                .toFile()
                .listFiles((parent, name) -> name.startsWith("multiqc_burrow")))
        .hasSize(8)
        .allSatisfy(table -> assertThat(table).content().contains("\ns\t"));
  }

  /** Returns its table. It wants R for its charts, which are not looked at. */
  private static String picard(Object... arguments) throws Exception {
    Path folder = Files.createTempDirectory(lab.folder, "picard");
    Files.createSymbolicLink(folder.resolve("Rscript"), Peers.find("true").toPath());
    Stream<Object> start =
        Stream.of("PATH=" + folder + ":" + System.getenv("PATH"), Peers.find("PicardCommandLine"));
    Peers.run(
        "env",
        Stream.of(start, Stream.of(arguments), Stream.of("-O", folder.resolve("table")))
            .flatMap(words -> words)
            .toArray());
    return Files.readString(folder.resolve("table"));
  }

  private static JsonObject report(String reads) throws IOException {
    Path summary = lab.folder.resolve("summary.json");
    lab.align(
            "--clip-adapters --no-assay-check --report /dev/null --summary " + summary,
            lab.file(reads))
        .records();
    return JsonParser.parseString(Files.readString(summary))
        .getAsJsonObject()
        .getAsJsonObject("qc");
  }

  private static List<String[]> rows(String table, String firstCell) {
    return table
        .lines()
        .map(line -> line.split("\t"))
        .filter(row -> row[0].matches(firstCell))
        .toList();
  }

  @Test
  void aPlotsPointsSortAlikeAsTextAndAsNumbers() throws IOException {
    List<Path> plots =
        Stream.of(
                lab.folder
                    .toFile()
                    .listFiles((parent, name) -> name.matches("x\\..*quality.*_mqc.json")))
            .map(File::toPath)
            .toList();
    assertThat(plots).isNotEmpty();
    for (Path plot : plots) {
      JsonObject line =
          JsonParser.parseString(Files.readString(plot))
              .getAsJsonObject()
              .getAsJsonObject("data")
              .getAsJsonObject("s");
      assertThat(line.keySet().stream().sorted().map(Integer::valueOf).toList())
          .hasSizeGreaterThan(10)
          .isSorted();
    }
  }

  @Test
  @Tag("slow")
  void aChromosomeAgainstItselfHasADepthOfOne() throws IOException {
    Path genome = lab.file(">c\n" + Genomes.random(new Random(5), 4_400_000));
    Path summary = lab.folder.resolve("self.json");
    Run.of(
            "align",
            "-x",
            "asm5",
            genome,
            genome,
            "--report",
            "/dev/null",
            "--summary",
            summary,
            "-o",
            "/dev/null")
        .records();
    assertThat(Files.readString(summary)).containsPattern("\"mean_depth\": 1(\\.0+)?,");
  }
}
