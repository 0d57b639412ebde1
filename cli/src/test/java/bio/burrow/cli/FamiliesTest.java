package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Families planted in a random genome: diverged, cut short, on both strands and inside each other.
 */
class FamiliesTest {
  private static final Random RANDOM = Random.from(new SplittableRandom(1));
  private static final int[] DIVERGENCES = {0, 5, 10, 15, 20, 25};
  private static final List<String> ELEMENTS = new ArrayList<>();

  /** For each base of the genome, the letter of its element, or a dot. */
  private static final StringBuilder TRUTH = new StringBuilder(".".repeat(400_000));

  private static final StringBuilder GENOME =
      new StringBuilder(Genomes.random(RANDOM, TRUTH.length()));
  private static Path genome;
  private static Path results;
  @TempDir Path folder;

  @BeforeAll
  static void plant(@TempDir Path shared) throws IOException {
    String terminal = Genomes.random(RANDOM, 300);
    String inverted = Genomes.random(RANDOM, 25);
    ELEMENTS.addAll(
        List.of(
            terminal + Genomes.random(RANDOM, 2000) + terminal,
            inverted + Genomes.random(RANDOM, 900) + Genomes.reverseComplement(inverted),
            Genomes.random(RANDOM, 300) + "A".repeat(15),
            Genomes.random(RANDOM, 3000),
            Genomes.random(RANDOM, 700),
            Genomes.random(RANDOM, 1200)));
    for (int family = ELEMENTS.size() - 1; family >= 0; family--) {
      for (int copy = 0; copy < (family < 2 ? 12 : 50); copy++) {
        String element = ELEMENTS.get(family);
        String bases =
            aged(
                element.substring(
                    family >= 3 && copy % 2 == 0 ? RANDOM.nextInt(element.length() - 150) : 0),
                DIVERGENCES[family]);
        int at = RANDOM.nextInt(10, GENOME.length());
        int site = family == 0 ? 5 : 0;
        GENOME.insert(
            at,
            (RANDOM.nextBoolean() ? bases : Genomes.reverseComplement(bases))
                + GENOME.substring(at - site, at));
        TRUTH.insert(at, String.valueOf(family).repeat(bases.length()) + ".".repeat(site));
      }
    }
    genome = Files.writeString(shared.resolve("ref.fa"), ">c\n" + GENOME);
    results = shared.resolve("out");
    Run.of("repeats", genome, "-o", results, "-t3").records();
  }

  @Test
  void theMaskHasTheCopiesAndLittleElse() throws IOException {
    String masked =
        String.join("", Files.readAllLines(results.resolve("families.masked.fa")).subList(1, 2));
    Map<Character, Double> shares =
        IntStream.range(0, TRUTH.length())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    TRUTH::charAt,
                    Collectors.averagingInt(at -> masked.charAt(at) >= 'a' ? 1 : 0)));
    assertThat(shares.remove('.')).isLessThan(0.005);
    assertThat(shares)
        .allSatisfy((family, share) -> assertThat(share).isGreaterThan(family <= '3' ? 0.98 : 0.9));
  }

  @Test
  void eachElementIsOneFamilyWithItsConsensusAndItsStructure() throws IOException {
    List<String> entries =
        List.of(Files.readString(results.resolve("families.fa")).substring(1).split(">"));
    List<String> rows = Files.readAllLines(results.resolve("families.tsv"));
    assertThat(entries).hasSameSizeAs(ELEMENTS);
    List<String> described = new ArrayList<>();
    for (String element : ELEMENTS) {
      int[] edits =
          entries.stream()
              .map(entry -> entry.substring(entry.indexOf('\n')).replace("\n", ""))
              .mapToInt(
                  bases ->
                      Math.min(
                          edits(bases, element), edits(Genomes.reverseComplement(bases), element)))
              .toArray();
      int best =
          IntStream.range(0, edits.length)
              .boxed()
              .min(Comparator.comparingInt(at -> edits[at]))
              .orElseThrow();
      assertThat(edits[best]).isLessThanOrEqualTo(element.length() / 50);
      String[] row = rows.get(best + 1).split("\t");
      described.add(row[1] + " " + row[8].replaceAll("(?<!TSD):\\d+", ""));
    }
    assertThat(described)
        .containsExactly(
            "LTR LTR,TSD:5", "DNA TIR", "Retroposon polyA", "Unknown .", "Unknown .", "Unknown .");
  }

  @Test
  void theFilesAreValidAndDoNotDependOnThreads() throws Exception {
    Run.of("repeats", genome, "-o", folder, "-t1", "--only", "families.out,consensuses").records();
    for (String name : List.of("families.out", "families.fa")) {
      assertThat(folder.resolve(name)).hasSameBinaryContentAs(results.resolve(name));
    }
    assertThat(Peers.run("gt", "gff3validator", results.resolve("families.gff3")))
        .contains("input is valid GFF3");
  }

  @Test
  void aLibraryKeepsItsNamesAndAnInterruptedCopyHasOneId() throws IOException {
    String outer = Genomes.random(RANDOM, 1000);
    String inner = Genomes.random(RANDOM, 300);
    Path library =
        Files.writeString(
            folder.resolve("lib.fa"),
            ">Outer#LINE/L1 old\r\n"
                + outer.toLowerCase(Locale.ROOT)
                + "\r\n>=inner\r\n"
                + inner
                + "\r\n>absent#DNA\r\n"
                + Lab.FOREIGN);
    String flank = "n".repeat(5) + "acgtc";
    Path small =
        Files.writeString(
            folder.resolve("small.fa"),
            ">c\n"
                + flank
                + Genomes.reverseComplement(
                    outer.substring(0, 400) + inner + outer.substring(400, 900))
                + "NNNNN");
    Run.of("repeats", small, "-o", folder, "--library", library, "--keep-mask", "--hard-mask")
        .records();
    assertThat(
            Files.readAllLines(folder.resolve("families.out")).stream()
                .skip(3)
                .map(line -> line.strip().replaceAll(" +", " ")))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .matches(
                        ".* c \\d+ 5\\d\\d \\(70\\d\\) C Outer LINE/L1 \\((9\\d|100)\\) 90\\d [34]\\d\\d 1"),
            line -> assertThat(line).matches(".* C =inner Unknown \\(\\d\\) (300|29\\d) \\d+ 2"),
            line ->
                assertThat(line)
                    .matches(".* 1210 \\(5\\) C Outer LINE/L1 \\(\\d+\\) [34]\\d\\d 1 1"));
    assertThat(folder.resolve("families.tsv"))
        .content()
        .contains("Outer\tLINE/L1\t1000\t1\t", "%3Dinner\t")
        .doesNotContain("absent");
    assertThat(folder.resolve("families.masked.fa"))
        .content()
        .matches(">c\nnnnnnac[gN][tN][cN]N{1205}\n");
    Run.of(
            "repeats",
            small,
            "-o",
            folder,
            "--library",
            Files.writeString(library, ">a#x\nAC\n>a#y\nAC"))
        .assertFailed(1, "record 2", "same name");
  }

  @Test
  void aSatelliteIsOneArrayAndNoFamily() throws IOException {
    String unit = Genomes.random(RANDOM, 171);
    String array = Stream.generate(() -> aged(unit, 13)).limit(60).collect(Collectors.joining());
    Run run =
        Run.of(
            "repeats",
            Files.writeString(folder.resolve("s.fa"), ">c\n" + Lab.B + array + Lab.FOREIGN),
            "-o",
            folder);
    assertThat(run.err()).contains("This genome has no repeat families");
    assertThat(Files.readAllLines(folder.resolve("tandem.bed")))
        .singleElement()
        .asString()
        .matches("c\t(49[89]|50[01])\\d\t.*\t171\t(59|60)\\.\\d\t.*");
  }

  @Test
  void aGenomeWithNoRepeatsGivesEmptyFiles() throws IOException {
    Run.of("repeats", Files.writeString(folder.resolve("plain.fa"), ">c\n" + Lab.A), "-o", folder)
        .records();
    assertThat(folder.resolve("families.fa")).isEmptyFile();
    assertThat(Files.readAllLines(folder.resolve("families.tsv"))).hasSize(1);
    assertThat(folder.resolve("report.html"))
        .content()
        .contains("<h1>This genome has no repeats</h1>");
  }

  /** A tenth of the changes are gaps. */
  private static String aged(String bases, int percent) {
    StringBuilder aged = new StringBuilder();
    for (char base : bases.toCharArray()) {
      int change = RANDOM.nextInt(100) < percent ? RANDOM.nextInt(20) : -1;
      aged.append(
          change < 0
              ? "" + base
              : change == 0
                  ? ""
                  : change == 1
                      ? base + Genomes.random(RANDOM, 1)
                      : Genomes.random(RANDOM, 1, "ACGT".replace("" + base, "")));
    }
    return aged.toString();
  }

  private static int edits(String one, String other) {
    int[] row = IntStream.rangeClosed(0, other.length()).toArray();
    for (int i = 0; i < one.length(); i++) {
      int[] above = row.clone();
      row[0]++;
      for (int j = 1; j < row.length; j++) {
        row[j] =
            Math.min(
                above[j - 1] + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1),
                1 + Math.min(above[j], row[j - 1]));
      }
    }
    return row[other.length()];
  }
}
