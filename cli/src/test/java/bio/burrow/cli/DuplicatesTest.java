package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What tells two molecules apart. */
class DuplicatesTest {
  private static final String MARK = "--sort --mark-duplicates";
  private static final String FRAGMENT = Lab.A.substring(1000, 1300);
  private static Lab lab;
  @TempDir Path folder;

  @BeforeAll
  static void index(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "M1:7:FC:1:1101:%d:5:%s",
        "M1:7:FC:1:1101:%d:5:GGTT+%s",
        "M1:7:FC:1:1101:%d:5_%s 1:N:0:ACGT",
        "r:%d:_%s",
        "r:%d:_ACGTACGTACGTACGTACGTACGT_%s",
        "r:%d: RX:Z:GGTT-%s"
      })
  void umisPartMoleculesByTheDirectionalRule(String form) throws IOException {
    // The fourth is a misreading of the first three. The last three are too many to be one.
    String[] umis = "AAAAAA AAAAAA AAAAAA AAAAAC CCGGTT TAAAAA TAAAAA TAAAAA".split(" ");
    String reads = joined(umis.length, i -> Trial.pair(form.formatted(100 + i, umis[i]), FRAGMENT));
    assertThat(
            duplicates(MARK, reads).stream().map(name -> name.replaceFirst(".*:10(\\d):.*", "$1")))
        .containsExactly("1", "2", "3", "6", "7");
  }

  @Test
  void aLoneReadIsADuplicateOnlyOfAPairWithItsUmi() throws IOException {
    String start = FRAGMENT.substring(0, 100);
    String reads =
        Trial.pair("p_AAAAAA", FRAGMENT)
            + Trial.read("same_AAAAAA", start)
            + Trial.read("near_AAAAAT", start)
            + Trial.read("other_CCGGTT", start);
    assertThat(duplicates(MARK, reads)).containsExactly("near_AAAAAT", "same_AAAAAA");
  }

  @Test
  void withUmisInABamTheFlagsAreThoseOfSamtools() throws Exception {
    Random random = new Random(1);
    List<String> umis = List.of("AAAA", "CCAA", "GGTT", "TTGC");
    String reads =
        joined(
            600,
            i -> {
              int start = 100 * random.nextInt(80);
              String pair =
                  Trial.pair(
                      "r" + i + " RX:Z:" + umis.get(random.nextInt(4)),
                      Lab.A.substring(start, start + 300));
              return pair.replace("I".repeat(100), "I".repeat(100 - i / 20) + "#".repeat(i / 20))
                  .replaceFirst("\nI", "\n" + (char) ('I' - i % 20));
            });
    Path plain = folder.resolve("plain.bam");
    lab.align("--sort -o " + plain, lab.file(reads)).records();
    Peers.run("samtools", "markdup", "--barcode-tag", "RX", plain, folder.resolve("theirs.bam"));
    Set<String> theirs =
        flagged(Peers.run("samtools", "view", folder.resolve("theirs.bam")).lines().toList());
    assertThat(flagged(lab.align(MARK, plain).records())).hasSizeGreaterThan(200).isEqualTo(theirs);
  }

  @Test
  void ampliconsWithNoUmiAreLeftUnmarkedUnlessTheUserInsists() throws IOException {
    String reads =
        joined(120, i -> Trial.pair("a" + i, Lab.A.substring(i % 4 * 250, i % 4 * 250 + 300)));
    Run run = lab.align(MARK, lab.file(reads));
    assertThat(flagged(run.records())).isEmpty();
    assertThat(run.err()).contains("no duplicates are marked", "--mark-amplicons");
    assertThat(duplicates(MARK + " --mark-amplicons", reads)).hasSize(116);
    assertThat(duplicates(MARK, reads.replaceAll("(@a\\d+)", "$1_ACGTAC"))).hasSize(116);
  }

  @Test
  void aShearedLibraryThatIsReadTooDeeplyIsMarked() throws IOException {
    String reads =
        joined(3600, i -> Trial.pair("s" + i, Lab.A.substring(i % 300 * 97, i % 300 * 97 + 300)));
    assertThat(duplicates(MARK, reads)).hasSize(3300);
  }

  @Test
  void eachLibraryIsJudgedAlone() throws IOException {
    Path amplicons = folder.resolve("amplicons.bam");
    Path sheared = folder.resolve("sheared.bam");
    lab.align(
            "-R @RG\\tID:a\\tLB:a -o " + amplicons,
            lab.file(joined(200, i -> Trial.pair("a" + i, FRAGMENT))))
        .records();
    lab.align(
            "-R @RG\\tID:s\\tLB:s -o " + sheared,
            lab.file(joined(2, i -> Trial.pair("s" + i, FRAGMENT))))
        .records();
    assertThat(
            flagged(
                Run.of("merge", lab.genome, amplicons, sheared, "--sort", "--mark-duplicates")
                    .records()))
        .containsExactly("s1");
  }

  @Test
  void theTwoConvertedStrandsOfAFragmentAreTwoMolecules() throws IOException {
    String top = FRAGMENT.replace('C', 'T');
    String reads =
        Trial.pair("top", top)
            + Trial.pair("copy", top)
            + Trial.pair("bottom", reverseComplement(FRAGMENT).replace('C', 'T'));
    assertThat(duplicates(MARK + " --bisulfite", reads)).containsExactly("copy");
  }

  @ParameterizedTest
  @CsvSource({
    // flags, the names' start, lengths, duplicates
    "-x short, r, 3, 1",
    "'', M_, 3, 1",
    "'', r, 30, 1",
    "'', r, 3, 3"
  })
  void aMergedReadHasTwoEndsAndATrimmedOneHasOne(
      String flags, String prefix, int lengths, int expected) throws IOException {
    String reads =
        joined(lengths + 1, i -> Trial.read(prefix + i, FRAGMENT.substring(0, 40 + i % lengths)));
    assertThat(duplicates(MARK + " " + flags, reads)).hasSize(expected);
  }

  @Test
  void endsWrapOnACircle() throws IOException {
    // Whole, the first read's better piece lies after the origin. Trimmed, it lies before.
    String fragment = Lab.B.substring(Lab.B.length() - 45) + Lab.B.substring(0, 255);
    String trimmed =
        Trial.read("trimmed", fragment.substring(0, 70))
            + Trial.read("trimmed", reverseComplement(fragment).substring(0, 100));
    assertThat(duplicates(MARK + " --circular c1", Trial.pair("whole", fragment) + trimmed))
        .containsExactly("trimmed");
  }

  @ParameterizedTest
  @CsvSource({
    "M00123:7:FC:1:1101:10:10, M00123:7:FC:1:1101:90:90, '', 1",
    "M00123:7:FC:1:1101:10:10, M00123:7:FC:1:1101:900:900, '', 0",
    "LH00123:7:FC:1:1101:10:10, LH00123:7:FC:1:1101:900:900, '', 1",
    "seq:7:HABCDDSX7:1:1101:10:10, seq:7:HABCDDSX7:1:1101:900:900, '', 1",
    "A00123:7:FC:1:1101:10:10, A00123:7:FC:1:1101:900:900, --optical-distance 100, 0",
    "A00123:7:FC:1:1101:10:10, A00123:7:FC:2:1101:10:11, '', 0",
    "A00123:7:FC:1:1101:10:10, A00123:8:FD:1:1101:10:11, '', 0"
  })
  void opticalCopiesShareFlowCellLaneAndTileWithinTheInstrumentsDistance(
      String one, String other, String flags, String optical) throws IOException {
    Path metrics = folder.resolve("metrics");
    assertThat(
            duplicates(
                MARK + " --duplicate-metrics " + metrics + " " + flags,
                Trial.pair(one, FRAGMENT) + Trial.pair(other, FRAGMENT)))
        .hasSize(1);
    assertThat(Files.readAllLines(metrics).get(5).split("\t")[7]).isEqualTo(optical);
  }

  static String joined(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  static Set<String> flagged(List<String> records) {
    return records.stream()
        .map(line -> line.split("\t"))
        .filter(fields -> (Integer.parseInt(fields[1]) & 0x400) != 0)
        .map(fields -> fields[0])
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static Set<String> duplicates(String flags, String reads) throws IOException {
    return flagged(lab.align(flags, lab.file(reads)).records());
  }
}
