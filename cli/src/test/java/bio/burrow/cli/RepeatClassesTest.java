package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Classes, whole elements and the gene finder's mask, on synthetic genomes. */
class RepeatClassesTest {
  private static final String TRNA =
      "GCCCGGATAGCTCAGTCGGTAGAGCAGGGGATTGAAAATCCCCGTGTCCTTGGTTCGATTCCGAGTCCGGGCACCA";

  private final Elements lab = new Elements(29);

  @TempDir Path folder;

  @Test
  void genesAndDuplicationsAreReportedAndStayUnmasked() throws IOException {
    String peptide = lab.peptide(400);
    String twice = lab.bases(3000);
    String transfer = lab.bases(10) + TRNA + lab.bases(20);
    String ribosomal =
        lab.bases(400)
            + "GTGCCAGCAGCCGCGGTAA"
            + lab.bases(800)
            + "TTGTACACACCGCCCGTC"
            + lab.bases(100);
    String gene = lab.coding(peptide);
    for (int copy = 0; copy < 15; copy++) {
      lab.plant(gene.substring(0, 900) + lab.coding(peptide.substring(300)), 0);
      lab.plant(transfer, 0);
      lab.plant(ribosomal, 0);
    }
    int first = lab.plant(twice, 0);
    int second = lab.plant(reverseComplement(lab.changed(twice, 0.05)), 0);
    annotate(lab.genome());

    assertThat(rows("families.tsv").map(row -> row[1] + " " + row[10]))
        .containsExactlyInAnyOrder("Gene no", "tRNA no", "rRNA no");
    assertThat(maskedShare(0, Integer.MAX_VALUE)).isLessThan(0.002);
    assertThat(rows("duplications.bedpe").filter(row -> row[9].equals("-")))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(Integer.parseInt(row[1])).isCloseTo(first, within(30));
              assertThat(Integer.parseInt(row[5])).isCloseTo(second + 3000, within(30));
              assertThat(Double.parseDouble(row[10])).isBetween(0.935, 0.965);
            });
  }

  @Test
  void bothHaplotypesMaskWhatOneDoesAndAreNoticed() throws IOException {
    String element = lab.bases(800);
    IntStream.range(0, 24)
        .forEach(copy -> lab.plant(lab.changed(element.substring(20 * copy), 0.08), 0));
    String one = lab.genome();
    assertThat(annotate(one).err()).doesNotContain("doubled");
    double alone = maskedShare(0, Integer.MAX_VALUE);

    Run run = annotate(one + "\n>d\n" + lab.changed(one, 0.005));

    assertThat(maskedShare(0, Integer.MAX_VALUE))
        .isCloseTo(alone, within(0.01))
        .isGreaterThan(0.15);
    assertThat(run.err())
        .contains(
            "looks doubled",
            "%.2f%% of this genome is masked".formatted(100 * maskedShare(0, Integer.MAX_VALUE)));
  }

  @Test
  void randomAtRichSequenceHasNoFamily() throws IOException {
    annotate(Genomes.random(new Random(1), 200_000, "AAAAATTTTTCG"));

    assertThat(folder.resolve("out/families.fa")).isEmptyFile();
    assertThat(maskedShare(0, Integer.MAX_VALUE)).isLessThan(0.01);
  }

  @ParameterizedTest
  @CsvSource({"1, false, LTR/Copia, INT-RT", "5, false, LTR/Copia, INT-RT", "1, true, LTR, RT-INT"})
  void anLtrElementIsWholeAndClassedByTheOrderOfItsDomains(
      int copies, boolean swapped, String kind, String domains) throws Exception {
    String ltr = lab.ltr(276);
    String proteins =
        swapped
            ? Elements.TRANSCRIPTASE + Elements.INTEGRASE
            : Elements.INTEGRASE + Elements.TRANSCRIPTASE;
    String element = ltr + lab.bases(900) + lab.coding(proteins) + lab.bases(700) + ltr;
    int[] starts =
        IntStream.range(0, copies).map(copy -> lab.plant(reverseComplement(element), 5)).toArray();
    annotate(lab.genome());

    assertThat(
            rows("families.tsv")
                .map(row -> String.join(" ", row[1], row[2], row[4], row[8], row[11])))
        .containsExactly(
            kind + " " + element.length() + " " + copies + " LTR:276,TSD:5 domains " + domains);
    assertThat(
            rows("ltr.gff3")
                .filter(row -> row[2].equals("LTR_retrotransposon"))
                .map(row -> row[3] + "-" + row[4] + row[6]))
        .containsExactlyElementsOf(
            IntStream.of(starts)
                .mapToObj(start -> start + 1 + "-" + (start + element.length()) + "-")
                .toList());
    assertThat(folder.resolve("out/ltr.gff3")).content().contains("ltr_identity=1;");
    assertThat(Peers.run("gt", "gff3validator", folder.resolve("out/ltr.gff3")))
        .contains("input is valid GFF3");
  }

  @Test
  void anInnerArrayDoesNotBreakAnElement() throws IOException {
    String ltr = lab.ltr(440);
    String element = ltr + lab.bases(1200) + lab.bases(45).repeat(12) + lab.bases(1500) + ltr;
    IntStream.range(0, 7).forEach(copy -> lab.plant(lab.changed(element, 0.02), 5));
    annotate(lab.genome());

    assertThat(rows("families.tsv"))
        .singleElement()
        .satisfies(
            row -> {
              assertThat(Integer.parseInt(row[2])).isCloseTo(element.length(), within(10));
              assertThat(row[1] + " " + row[4] + " " + row[8]).matches("LTR 7 LTR:4[34]\\d,TSD:5");
            });
  }

  @Test
  void aYoungElementIsNoOldCopyOfItsRelative() throws IOException {
    String flank = lab.bases(1500);
    String older = flank + lab.coding(Elements.LINE_TRANSCRIPTASE) + "A".repeat(20);
    String younger =
        lab.changed(flank, 0.25) + lab.coding(Elements.LINE_TRANSCRIPTASE) + "A".repeat(20);
    IntStream.range(0, 13)
        .forEach(copy -> lab.plant(lab.changed(copy < 8 ? older : younger, 0.003), 0));
    annotate(lab.genome());

    assertThat(rows("families.tsv").map(row -> row[1] + " " + row[4] + " " + row[7].charAt(0)))
        .containsExactly("LINE 8 0", "LINE 5 0");
  }

  @Test
  void twoElementsThatAreOftenSideBySideAreTwoFamilies() throws IOException {
    String one = lab.bases(900);
    String other = lab.bases(600);
    for (int copy = 0; copy < 28; copy++) {
      lab.plant(lab.changed(copy < 8 ? one + other : copy % 2 == 0 ? one : other, 0.03), 0);
    }
    annotate(lab.genome());

    assertThat(
            rows("families.tsv")
                .map(row -> Math.round(Integer.parseInt(row[2]) / 100.0) + " " + row[4]))
        .containsExactly("9 18", "6 18");
  }

  @Test
  void aShortElementWithAPromoterAndATailIsASine() throws IOException {
    String element = TRNA + lab.bases(200) + "A".repeat(18);
    IntStream.range(0, 30).forEach(copy -> lab.plant(lab.changed(element, 0.06), 0));
    annotate(lab.genome());

    assertThat(rows("classes.tsv").findFirst().orElseThrow()).startsWith("SINE", "1", "30");
    // Two thirds of these changes are transversions, and the correction adds a little.
    assertThat(rows("families.tsv"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(Double.parseDouble(row[9]) - Double.parseDouble(row[7]))
                    .isBetween(0.1, 0.4));
  }

  @Test
  void anArrayOfLongUnitsIsOneRowAndIsMaskedUnlessItCodes() throws IOException {
    String unit = lab.bases(700);
    int satellite =
        lab.plant(
            Stream.generate(() -> lab.changed(unit, 0.05)).limit(14).collect(Collectors.joining()),
            0);
    int genes = lab.plant((lab.coding(lab.peptide(300)) + lab.bases(1000)).repeat(6), 0);
    int longest = lab.plant(lab.bases(19_000).repeat(3), 0);
    String monomer = lab.bases(171);
    String higher =
        Stream.generate(() -> lab.changed(monomer, 0.2)).limit(14).collect(Collectors.joining());
    int centromere =
        lab.plant(
            Stream.generate(() -> lab.changed(higher, 0.01))
                .limit(20)
                .collect(Collectors.joining()),
            0);
    annotate(lab.genome());

    assertThat(maskedShare(centromere, centromere + 20 * higher.length())).isGreaterThan(0.99);
    assertThat(
            rows("tandem.bed")
                .filter(row -> Integer.parseInt(row[6]) > 500)
                .map(row -> row[6] + " " + row[7]))
        .containsExactly("700 14.0", "1900 6.0", "19000 3.0");
    assertThat(maskedShare(satellite, satellite + 9800)).isGreaterThan(0.99);
    assertThat(maskedShare(genes, longest + 57_000)).isLessThan(0.01);
  }

  @Test
  void aLibraryAloneGivesItsCopiesAndSimpleRepeatsAndSparesKnownGenes() throws IOException {
    String known = lab.bases(400) + "CA".repeat(40) + lab.bases(400);
    String other = lab.bases(500);
    int exon = lab.plant(known, 0) + 100;
    IntStream.range(0, 12).forEach(copy -> lab.plant(other, 0));
    lab.plant("CA".repeat(60), 0);
    lab.plant(Genomes.random(new Random(2), 90, "AG"), 0);
    Path library =
        Files.writeString(
            folder.resolve("lib.fa"), ">COPIA_DM\tCopia\tDrosophila melanogaster\r\n" + known);
    Path genes =
        Files.writeString(
            folder.resolve("cds.fa"),
            ">g\n" + lab.bases(99) + reverseComplement(known.substring(100, 250)));
    annotate(lab.genome(), "--library", library, "--library-only", "--cds", genes);

    assertThat(
            Files.readAllLines(folder.resolve("out/families.out")).stream()
                .skip(3)
                .map(line -> line.strip().split(" +"))
                .map(row -> row[9] + " " + row[10]))
        .containsExactly("COPIA_DM LTR/Copia", "(AC)n Simple_repeat", "GA-rich Low_complexity");
    assertThat(maskedShare(exon, exon + 150)).isZero();
    assertThat(maskedShare(exon + 160, exon + 780)).isOne();
    Run.of("repeats", genes, "-o", folder, "--library-only").assertFailed(2, "needs --library");
    Run.of(
            "repeats",
            genes,
            "-o",
            folder,
            "--cds",
            Files.writeString(folder.resolve("none.fa"), ">g\n"))
        .assertFailed(1, "none.fa", "no bases");
  }

  private Run annotate(String genome, Object... flags) throws IOException {
    Path fasta = Files.writeString(folder.resolve("ref.fa"), ">c\n" + genome);
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of("repeats", fasta, "-o", folder.resolve("out")), Stream.of(flags))
                .toArray());
    run.records();
    return run;
  }

  private Stream<String[]> rows(String file) throws IOException {
    return Files.readAllLines(folder.resolve("out").resolve(file)).stream()
        .skip(file.endsWith(".tsv") ? 1 : 0)
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("\t"));
  }

  private double maskedShare(int from, int to) throws IOException {
    String bases =
        Files.readString(folder.resolve("out/families.masked.fa")).replaceAll(">.*|\n", "");
    return bases
        .substring(from, Math.min(to, bases.length()))
        .chars()
        .map(base -> base >= 'a' ? 1 : 0)
        .average()
        .orElseThrow();
  }
}
