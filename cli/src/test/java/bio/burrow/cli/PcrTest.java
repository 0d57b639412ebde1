package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PcrTest {
  private static final String FORWARD = Lab.A.substring(1000, 1020);
  private static final String REVERSE = Genomes.reverseComplement(Lab.A.substring(1480, 1500));

  @TempDir static Path folder;
  private static Lab lab;

  @BeforeAll
  static void makeGenome() throws IOException {
    lab = new Lab(folder);
  }

  private static Run pcr(String table, Object... options) throws IOException {
    return Run.of(
        Stream.concat(Stream.of("pcr", lab.genome, "-f", lab.file(table)), Stream.of(options))
            .toArray());
  }

  private static List<String> rows(Run run) {
    return run.records().stream().map(row -> row.replace('\t', ' ')).toList();
  }

  @Test
  void aProductHasItsStrandItsMismatchesAndItsSequence() throws IOException {
    Path fasta = folder.resolve("products.fa");
    String table =
        "a\t"
            + Lab.changed(FORWARD, 19)
            + "\tN"
            + REVERSE.substring(1)
            + "\n=b\t"
            + REVERSE
            + "\t"
            + FORWARD
            + "\nnone\t"
            + FORWARD
            + "\t"
            + Lab.FOREIGN.substring(0, 20);
    Run run = pcr(table, "-m", 1, "--fasta", fasta);
    assertThat(rows(run))
        .containsExactly("c0 1000 1500 a 1 + 500 1 0 FR", "c0 1000 1500 %3Db 0 - 500 0 0 FR");
    assertThat(run.err().lines()).containsExactly("burrow: warning: none has no product");
    assertThat(Files.readString(fasta).replace("\n", ""))
        .isEqualTo(
            ">c0:1001-1500(+) a"
                + Lab.A.substring(1000, 1500)
                + ">c0:1001-1500(-) %3Db"
                + Genomes.reverseComplement(Lab.A.substring(1000, 1500)));
    assertThat(rows(pcr(table, "-m", 1, "--three-prime", 1)))
        .singleElement()
        .asString()
        .contains("%3Db");
    assertThat(rows(pcr(table, "--max-size", 499))).isEmpty();
  }

  @Test
  void aPanelMixesItsPrimersAndACircleHasNoEnd() throws IOException {
    String panel =
        "a,"
            + FORWARD
            + ","
            + REVERSE
            + "\nb,"
            + Genomes.reverseComplement(Lab.A.substring(1180, 1200))
            + ","
            + Lab.FOREIGN.substring(0, 20);
    assertThat(rows(pcr(panel, "--multiplex")))
        .containsExactly("c0 1000 1200 a+b 0 . 200 0 0 FF", "c0 1000 1500 a 0 + 500 0 0 FR");
    String inner = Genomes.reverseComplement(Lab.B.substring(80, 100));
    String ring =
        "across "
            + Lab.B.substring(4900, 4920)
            + " "
            + inner
            + "\nupon "
            + Lab.B.substring(4990)
            + Lab.B.substring(0, 10)
            + " "
            + inner;
    assertThat(rows(pcr(ring))).isEmpty();
    assertThat(rows(pcr(ring, "--circular", "c1")))
        .containsExactly("c1 4900 5100 across 0 + 200 0 0 FR", "c1 4990 5100 upon 0 + 110 0 0 FR");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name\tforward\treverse\nmy pair\t<\t>",
        "\uFEFFName,Forward primer,Reverse primer\r\n\"my pair\",\"<\",\">\"\r\n,,\r\n",
        "Panel of May;;\n\nID;F;R;Tm\nmy pair; < ; > ;59,5",
        "Well,Rev,Pair name,Fwd\nA1,>,my pair,<",
        "\tF\tR\rmy pair\t5'-<-3'\t>\r",
        "# a comment\n,my pair,<,>,a note",
        "#name\tforward\tprobe\treverse\nmy pair\t<\tACGTTGCAGGCATTAC\t>\n# a 5\" tube, or two"
      })
  void tablesAsSpreadsheetsSaveThemGiveTheSameProduct(String form) throws IOException {
    assertThat(
            rows(
                pcr(
                    form.replace("<", FORWARD.toLowerCase(Locale.ROOT))
                        .replace(">", REVERSE.replaceAll("(...)", "$1 ")))))
        .containsExactly("c0 1000 1500 my pair 0 + 500 0 0 FR");
  }

  @Test
  void aWrongRowIsNamedAndNeverTakenForAHeader() throws IOException {
    pcr("a\t" + FORWARD + "X\t" + REVERSE + "\nb\t" + FORWARD + "\t" + REVERSE)
        .assertFailed(1, "line 1", "forward primer of a", "'X'");
    pcr("a\t" + FORWARD + "\t" + REVERSE + "\n\nb\t" + FORWARD)
        .assertFailed(1, "line 3", "b has no reverse primer");
    pcr("name,forward,reverse\n").assertFailed(1, "has no primers");
  }

  @Test
  void guidesAreCountedByDistanceAndTheirMismatchesMarked() {
    String guide = Lab.TWICE.substring(0, 40);
    for (String way : List.of("-t1", "--scan")) {
      assertThat(Run.of("search", way, lab.genome, guide, "-m", 3, "--by-distance").out())
          .isEqualTo(guide + "\t2\t0\t1\t0\n");
      String changed = Lab.changed(guide, 12, 37);
      assertThat(
              Run.of("search", way, lab.genome, guide, "-m", 2, "--mark-mismatches")
                  .records()
                  .getLast())
          .contains(
              "\t"
                  + guide.substring(0, 12)
                  + Character.toLowerCase(changed.charAt(12))
                  + guide.substring(13, 37)
                  + Character.toLowerCase(changed.charAt(37))
                  + guide.substring(38)
                  + "\t");
    }
    assertThat(
            Run.of(
                    "search",
                    lab.genome,
                    FORWARD.substring(0, 10) + "N" + FORWARD.substring(10),
                    "-e",
                    1,
                    "--mark-mismatches")
                .records())
        .singleElement()
        .asString()
        .contains(".")
        .doesNotContainPattern("\t[ACGT.]*[acgt][ACGT.]*\t");
  }

  @Test
  @Tag("slow")
  void ipcressFindsTheSameProducts() throws Exception {
    Random random = new Random(4);
    String table =
        IntStream.range(0, 60)
            .mapToObj(
                pair ->
                    "p"
                        + pair
                        + " "
                        + Genomes.random(random, 7)
                        + " "
                        + Genomes.random(random, 7)
                        + " 14 900\n")
            .collect(Collectors.joining());
    List<String> theirs =
        Peers.run(
                "ipcress",
                "-m",
                1,
                "-S",
                0,
                "-p",
                "false",
                lab.file(table),
                lab.file(Genomes.fasta(List.of(Lab.A))))
            .lines()
            .filter(line -> line.startsWith("ipcress:"))
            .map(line -> line.split(" "))
            .map(row -> row[2] + " " + row[5] + " " + row[3])
            .sorted()
            .toList();
    assertThat(
            rows(pcr(table, "-m", 1, "--max-size", 900)).stream()
                .map(row -> row.split(" "))
                .filter(row -> row[0].equals("c0"))
                .map(row -> row[3] + " " + row[1] + " " + row[6])
                .sorted()
                .toList())
        .hasSizeGreaterThan(100)
        .isEqualTo(theirs);
  }

  @Test
  void aNameMayStartWithAHashAndAProbeNeedsAHeader() throws IOException {
    String primers = "\t" + FORWARD + "\t" + REVERSE + "\n";
    assertThat(rows(pcr("#1 first" + primers + "b" + primers + "#3" + primers))).hasSize(3);
    assertThat(rows(pcr("a" + " ".repeat(100_000) + "b" + primers))).hasSize(1);
    pcr("a\t" + FORWARD + primers).assertFailed(1, "line 1", "add a header");
  }

  @ParameterizedTest
  @ValueSource(strings = {"R", "N", "NN"})
  void aLetterThatIsNoBaseIsOneMismatchUnderAPrimer(String letters) throws IOException {
    StringBuilder bases = new StringBuilder(Lab.A.substring(0, 2000));
    bases
        .replace(1005, 1005 + letters.length(), letters)
        .replace(1490, 1490 + letters.length(), letters);
    Path genome = lab.file(">c\n" + bases);
    Path table = lab.file("a\t" + FORWARD + "\t" + REVERSE);
    int each = letters.length();
    assertThat(rows(Run.of("pcr", genome, "-f", table, "-m", each)))
        .containsExactly("c 1000 1500 a %d + 500 %d %d FR".formatted(2 * each, each, each));
    assertThat(rows(Run.of("pcr", genome, "-f", table, "-m", each - 1))).isEmpty();
  }
}
