package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UmiTest {
  private static final int MOLECULES = 1500;

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void index() throws IOException {
    lab = new Lab(folder);
  }

  @Test
  void theUmiLeavesTheBasesForTagsOnBothMates() throws IOException {
    Path reads =
        lab.file(Reports.pair("p", "ACGTAC" + "GG" + "TT" + Lab.A.substring(500, 800), 100));
    List<String> records = lab.align("--umi 6M2B2S+T,+T", reads).records();
    assertThat(records)
        .hasSize(2)
        .allSatisfy(record -> assertThat(record).contains("RX:Z:ACGTAC", "QX:Z:I5?:I5", "BC:Z:GG"));
    assertThat(records.getFirst())
        .contains("\t501\t60\t90M\t", "\t" + Lab.A.substring(500, 590) + "\t");
    lab.align("--umi 6Q+T", reads).assertFailed(2, "6Q+T");
  }

  @Test
  void moleculesAreCountedWithinAHundredthDespiteErrors() throws IOException {
    List<SAMRecord> records = sequence(false);
    assertThat(Reports.figure(folder.resolve("out.json"), "molecules"))
        .isCloseTo(MOLECULES, Percentage.withPercentage(1));
    assertThat(records.stream().map(record -> record.getAttribute("MI")).distinct().count())
        .isEqualTo((long) Reports.figure(folder.resolve("out.json"), "molecules"))
        .isEqualTo(records.stream().filter(record -> !record.getDuplicateReadFlag()).count() / 2);
  }

  @Test
  void theTwoStrandsOfADuplexShareTheirMolecule() throws IOException {
    List<SAMRecord> records = sequence(true);
    assertThat(records)
        .allSatisfy(
            record ->
                assertThat(record.getStringAttribute("MI"))
                    .endsWith(record.getReadName().endsWith("t") ? "/A" : "/B"));
    assertThat(
            records.stream()
                .map(record -> record.getStringAttribute("MI").split("/")[0])
                .distinct()
                .count())
        .isCloseTo(MOLECULES, Percentage.withPercentage(1));
  }

  @Test
  @Tag("slow")
  void theReportHasTheFamilies() throws IOException {
    sequence(false);
    Reports.assertShows(folder.resolve("out.html"), "Family sizes", "Median family size");
  }

  /** Five molecules share each pair of ends, and one base of a UMI in 100 is misread. */
  private List<SAMRecord> sequence(boolean isDuplex) throws IOException {
    Random random = new Random(3);
    StringBuilder text = new StringBuilder();
    for (int molecule = 0; molecule < MOLECULES; molecule++) {
      String insert = Lab.A.substring(molecule / 5 * 50, molecule / 5 * 50 + 250);
      String umi = Genomes.random(random, 10);
      for (int copy = random.nextInt(8); copy >= 0; copy--) {
        String read =
            Lab.changed(
                umi, IntStream.range(0, 10).filter(at -> random.nextInt(100) == 0).toArray());
        String fragment =
            isDuplex ? read.substring(0, 5) + insert + read.substring(5) : read + insert;
        boolean isTop = !isDuplex || random.nextBoolean();
        text.append(
            Reports.pair(
                molecule + "." + copy + (isTop ? "t" : "b"),
                isTop ? fragment : Genomes.reverseComplement(fragment),
                100));
      }
    }
    Path bam = folder.resolve("out.bam");
    lab.align(
            "--umi "
                + (isDuplex ? "5M+T,5M+T" : "10M+T")
                + " --sort --mark-duplicates --summary "
                + folder.resolve("out.json")
                + " --report "
                + folder.resolve("out.html")
                + " -o "
                + bam,
            lab.file(text.toString()))
        .records();
    return Reports.records(bam);
  }
}
