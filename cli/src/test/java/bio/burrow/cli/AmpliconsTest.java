package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Amplicons of 400 bases that start every 300, with primers of 24. The last has dropped out. */
class AmpliconsTest {
  private static final int AMPLICONS = 12;

  /** Counted from 0. Every other one lies under a primer. */
  private static final int[] SNPS =
      IntStream.range(1, 11)
          .flatMap(n -> IntStream.of(startOf(n) + (n % 2 == 0 ? 12 : 88), startOf(n) + 200))
          .toArray();

  @TempDir static Path folder;
  private static Lab lab;
  private static Path scheme;
  private static Path bam;

  @BeforeAll
  static void sequence() throws IOException {
    lab = new Lab(folder);
    StringBuilder bed = new StringBuilder();
    StringBuilder reads = new StringBuilder();
    for (int n = 0; n < AMPLICONS; n++) {
      int start = startOf(n);
      bed.append(
          "c0\t%d\t%d\ts_%d_LEFT\t%d\t+\nc0\t%d\t%d\ts_%d_RIGHT\t%d\t-\n"
              .formatted(start, start + 24, n, 1 + n % 2, start + 376, start + 400, n, 1 + n % 2));
      for (int copy = 0; n < AMPLICONS - 1 && copy < 40; copy++) {
        reads.append(Reports.pair(n + "." + copy, product(start, start + 400), 250));
      }
    }
    reads.append(Reports.pair("mixed", product(startOf(0), startOf(1) + 400), 250));
    reads.append(Reports.pair("dimer", Lab.A.substring(startOf(1), startOf(0) + 400), 250));
    scheme =
        lab.file(
            bed + "c0\t%d\t%d\ts_0_LEFT_alt1\t1\t+\n".formatted(startOf(0) + 2, startOf(0) + 28));
    bam = folder.resolve("out.bam");
    lab.align(
            "--sample s --sort --mark-duplicates --primers "
                + scheme
                + " --summary "
                + folder.resolve("out.json")
                + " --report "
                + folder.resolve("out.html")
                + " -o "
                + bam,
            lab.file(reads.toString()))
        .records();
  }

  @Test
  void ivarFindsEverySnpWithNoTrimming() throws Exception {
    Peers.find("ivar");
    Peers.run(
        "bash",
        "-c",
        "cd \"$0\"; samtools mpileup -aa -A -B -d 0 -Q 0 -f ref.fa out.bam | ivar variants -p calls -t 0.9 -r ref.fa",
        folder);
    assertThat(
            Files.readAllLines(folder.resolve("calls.tsv")).stream()
                .skip(1)
                .map(row -> Integer.parseInt(row.split("\t")[1]) - 1))
        .containsExactlyElementsOf(IntStream.of(SNPS).boxed().toList());
  }

  @Test
  void eachPairLosesItsOwnPrimersAndKeepsItsMateFields() throws IOException {
    List<SAMRecord> records = Reports.records(bam);
    assertThat(records).noneMatch(SAMRecord::getDuplicateReadFlag);
    assertThat(
            records.stream()
                .filter(record -> record.getReadName().equals("0.0"))
                .map(
                    record ->
                        record.getAlignmentStart()
                            + " "
                            + record.getCigarString()
                            + " "
                            + record.getMateAlignmentStart()
                            + " "
                            + record.getAttribute("MC")
                            + " "
                            + record.getInferredInsertSize()))
        .containsExactly("1029 28S222M 1151 226M24S 348", "1151 226M24S 1029 28S222M -348");
    assertThat(Reports.figure(folder.resolve("out.json"), "of_two_amplicons")).isEqualTo(2);
    assertThat(Reports.figure(folder.resolve("out.json"), "amplicon_dropouts")).isOne();
  }

  @Test
  void aNanoporeReadLosesBothPrimers() throws IOException {
    String read = Lab.record("r", Genomes.reverseComplement(product(startOf(3), startOf(3) + 400)));
    assertThat(Lab.show(lab.align("-x map-ont --primers " + scheme, lab.file(read)).records()))
        .startsWith("16 c0:1925 60 24S352M24S");
  }

  @Test
  void aSchemeThatLacksAPrimerIsRefused() throws IOException {
    lab.align("--primers " + lab.file("c0\t1\t20\ta_1_LEFT\n"), lab.file(""))
        .assertFailed(1, "line 1", "no RIGHT primer");
  }

  @Test
  @Tag("slow")
  void picardAcceptsTheRecordsAndTheReportNamesTheDropout() throws Exception {
    Peers.run("samtools", "faidx", lab.genome);
    Peers.run("samtools", "dict", "-o", folder.resolve("ref.dict"), lab.genome);
    Peers.run("PicardCommandLine", "ValidateSamFile", "-I", bam, "-R", lab.genome);
    Reports.assertShows(
        folder.resolve("out.html"), null, "1 of 12 amplicons have dropped out", "s_11");
  }

  private static int startOf(int amplicon) {
    return 1000 + 300 * amplicon;
  }

  /** The primers have the reference's bases, whatever the sample has. */
  private static String product(int start, int end) {
    return Lab.A.substring(start, start + 24)
        + Lab.changed(Lab.A, SNPS).substring(start + 24, end - 24)
        + Lab.A.substring(end - 24, end);
  }
}
