package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.repeats.Product;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;

class RepeatsCommandTest {
  private static final String ODD_NAME =
      "=</script><img/src=x/onerror=console.error(1)>;a,\"b\"%{{data}}\u00e9";

  @TempDir static Path shared;
  private static Path results;

  @TempDir Path folder;

  @BeforeAll
  static void annotateTheTestGenomeAndAnOddContig() throws IOException {
    String genome = unzip(Run.DATA.resolve("ref.fa.gz"));
    String piece = genome.lines().skip(1).limit(50).collect(Collectors.joining());
    Path fasta =
        Files.writeString(shared.resolve("ref.fa"), ">" + ODD_NAME + "\n" + piece + "\n" + genome);
    results = shared.resolve("results");
    assertThat(Run.of("repeats", fasta, "-o", results).err()).contains("wrote 17 files");
  }

  @Test
  void aContigNameStaysText() throws IOException {
    JsonObject summary =
        JsonParser.parseString(Files.readString(results.resolve("summary.json"))).getAsJsonObject();
    assertThat(summary.getAsJsonArray("contigs").get(0).getAsJsonObject().get("name").getAsString())
        .isEqualTo(ODD_NAME);
    assertThat(Files.readString(results.resolve("repeats.bed"))).startsWith(ODD_NAME + "\t0\t");
    assertThat(Files.readString(results.resolve("maximal.tsv")))
        .contains("\t%3D</script>", ";a%2C%22b%22%25");
    assertThat(Files.readString(results.resolve("repeats.gff3")))
        .contains("\n%3D%3C%2Fscript%3E", "%C3%A9\tburrow");
  }

  @Test
  void genomeToolsAcceptsTheFeatures() throws IOException, InterruptedException {
    assertThat(
            Peers.run("gt", "gff3validator", "-typecheck", "so", results.resolve("repeats.gff3")))
        .isEqualTo("input is valid GFF3\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"repeats.bed", "tandem.bed", "mappability.bedgraph", "repeats.gff3"})
  void bedtoolsFindsTheFileSorted(String name) throws IOException, InterruptedException {
    assertThat(Peers.run("bedtools", "merge", "-i", results.resolve(name)))
        .contains("X")
        .doesNotContainIgnoringCase("warning");
  }

  @Test
  @Tag("slow")
  void theReportSortsAndFiltersInChromiumWithNoError() {
    Browser.check(
        results.resolve("report.html"),
        browser -> {
          assertThat(browser.findElement(By.tagName("h1")).getText()).endsWith("repeat families");
          assertThat(browser.findElement(By.id("where")).getText())
              .contains("in exact repeats of 50 bases or more");
          assertThat(
                  browser.findElements(
                      By.cssSelector("#landscape rect, #pictures path, #families tbody tr")))
              .hasSizeGreaterThan(50);
          By firstContig = By.cssSelector("#contigs tbody td");
          assertThat(browser.findElement(firstContig).getText()).startsWith("X");

          browser.findElement(By.cssSelector("#contigs th:nth-child(2)")).click();
          assertThat(browser.findElement(firstContig).getText()).isEqualTo(ODD_NAME);
          browser.findElement(By.cssSelector("#contigs input")).sendKeys("onerror");
          assertThat(browser.findElements(By.cssSelector("#contigs tbody tr"))).hasSize(1);
          browser.findElement(By.cssSelector("#longest tbody tr")).click();
          assertThat(browser.findElements(By.cssSelector("#density rect[opacity]")))
              .hasSizeGreaterThan(1);

          assertThat(browser.findElements(By.tagName("img"))).isEmpty();
        });
  }

  @Test
  @Tag("slow")
  void anIndexGivesWhatItsFastaDoesOnAnyThreadsAndCompressed() throws IOException {
    Path fasta = Run.DATA.resolve("ref.fa.gz");
    Run.of("index", fasta, "-p", folder.resolve("ref"));
    Run.of("repeats", fasta, "-o", folder.resolve("plain"), "-t3");
    Run.of("repeats", folder.resolve("ref"), "-o", folder.resolve("packed"), "-t1", "--gzip");

    for (Product product : EnumSet.range(Product.MAXIMAL, Product.MAPPABILITY)) {
      assertThat(unzip(folder.resolve("packed/" + product.fileName() + ".gz")))
          .isNotEmpty()
          .isEqualTo(Files.readString(folder.resolve("plain/" + product.fileName())));
    }
  }

  @ParameterizedTest
  @EnumSource(Product.class)
  @Tag("slow")
  void aFileIsTheSameWhenItIsTheOnlyOne(Product product) {
    Run.of("repeats", shared.resolve("ref.fa"), "-o", folder, "--only", product);
    assertThat(folder.toFile().list()).containsExactly(product.fileName());
    assertThat(folder.resolve(product.fileName()))
        .hasSameBinaryContentAs(results.resolve(product.fileName()));
  }

  @Test
  void aFailedRunLeavesAnEarlierFolderAsItWasAndMakesNoNewOne() throws IOException {
    Path broken = Files.writeString(shared.resolve("broken.fa"), ">a\nACGT\n>b\nAC!T\n");
    Path earlier = Files.writeString(folder.resolve("maximal.tsv"), "earlier");

    Run.of("repeats", broken, "-o", folder).assertFailed(1, "record 2 (b)");
    Run.of("repeats", shared.resolve("ref.fa"), "-o", folder.resolve("new"), "--memory", "1M")
        .assertFailed(1, "of memory");

    assertThat(folder.toFile().list()).containsExactly("maximal.tsv");
    assertThat(earlier).hasContent("earlier");
  }

  private static String unzip(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
