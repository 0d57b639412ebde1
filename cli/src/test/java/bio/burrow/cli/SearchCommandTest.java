package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchCommandTest {
  @TempDir static Path folder;
  private static Path genome;

  @BeforeAll
  static void indexAGenome() throws IOException {
    genome =
        Files.writeString(
            folder.resolve("ref.fa"), ">a\nTTGATTACAGGCTTNNGCCTGTTATCAA\n>b&\nCCGATTAACAGGCAT\n");
    assertThat(Run.of("index", genome).exitCode()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-t2", "--scan"})
  void hitsAreBedInTheGenomesOrder(String option) {
    assertThat(Run.of("search", genome, "gatuacaggc", "--edits", 1, option).records())
        .containsExactly(
            "a\t2\t12\tgatuacaggc\t0\t+\tGATTACAGGC\t10M",
            "a\t16\t26\tgatuacaggc\t1\t-\tGATAACAGGC\t10M",
            "b&\t2\t13\tgatuacaggc\t1\t+\tGATTAACAGGC\t4M1D6M");
    assertThat(Run.of("search", genome, "GAT?ACAGGC", "CCCC", "--count", option).records())
        .containsExactly("GAT?ACAGGC\t2", "CCCC\t0");
    Run cut = Run.of("search", genome, "ACAGG", "--max-hits", 2, option);
    assertThat(cut.records()).hasSize(2);
    assertThat(cut.err()).contains("warning: ACAGG has more hits than the 2");
    assertThat(Run.of("search", genome, "ACAGG", "--max-hits", 3, option).err()).isEmpty();
  }

  @Test
  void samHasEveryHitAndAnUnmappedRecordForNone() {
    assertThat(
            Run.of("search", genome, "GATAACAGGC", "CCCCCCCC", "-m1", "--format", "sam").records())
        .containsExactly(
            "GATAACAGGC\t256\ta\t3\t255\t10M\t*\t0\t0\tGATAACAGGC\t*\tMD:Z:3T6\tXD:i:1\tNH:i:2\tNM:i:1",
            "GATAACAGGC\t16\ta\t17\t255\t10M\t*\t0\t0\tGCCTGTTATC\t*\tMD:Z:10\tXD:i:0\tNH:i:2\tNM:i:0",
            "CCCCCCCC\t4\t*\t0\t0\t*\t*\t0\t0\tCCCCCCCC\t*");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\uFEFF\r\n>p one\r\nGAT?A\r\ncaggc\r\n",
        "@p\nGATNACAGGC\n+\nIIIIIIIIII\n",
        "\nGAT?ACAGGC  "
      })
  void aFileOfPatternsIsKnownByItsContent(String content) throws IOException {
    Path file = Files.writeString(folder.resolve("patterns"), content);
    assertThat(Run.of("search", genome, "-f", file, "--count").out())
        .matches("(p|GAT\\?ACAGGC)\t2\n");
  }

  @Test
  void aScanTakesReads() throws IOException {
    Path reads =
        Files.writeString(folder.resolve("reads.fq"), "@r\nAC\n+\nII\n@r\nGTTGG\n+\nIIIII\n");
    assertThat(Run.of("search", reads, "--scan", "CCA", "CG").records())
        .containsExactly("r\t2\t5\tCCA\t0\t-\tCCA\t3M");
  }

  @ParameterizedTest
  @CsvSource({
    "ACXT, -m0, 1, 'letter 3, ''X'', is neither'",
    "'', -m0, 1, the pattern is empty",
    "ACG, -e3, 1, with 3 errors in 3 letters",
    "ACG, --exact-mask=3-4, 1, reaches past its 3 letters",
    "ACG, --exact-mask=3-1, 2, is not a position",
    "ACG, -m-1, 2, K must be 0 or more"
  })
  void aWrongPatternIsExplained(String pattern, String option, int exitCode, String message) {
    Run.of("search", genome, pattern, option).assertFailed(exitCode, message);
  }

  @Test
  void matchesComeAsPafOrInMummersColumnsAndAsAPlot() throws Exception {
    Path query =
        Files.writeString(folder.resolve("query.fa"), ">none\nCCCC\n><q&\nCCCATGCCTGTTAATCC\n");
    Path plot = folder.resolve("dots.svg");

    assertThat(Run.of("matches", genome, query, "-l", 12, "--plot", plot).records())
        .containsExactly("<q&\t17\t3\t16\t-\tb&\t15\t2\t15\t13\t13\t255\tcg:Z:13M");
    assertThat(
            Run.of("matches", genome, query, "-l", 12, "--kind", "mum", "--format", "mummer")
                .records())
        .containsExactly(
            "> none",
            "> none Reverse",
            "> <q&",
            "> <q& Reverse",
            "  b&         3        16        13");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(plot.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("<q&", "b&", "query.fa");
  }
}
