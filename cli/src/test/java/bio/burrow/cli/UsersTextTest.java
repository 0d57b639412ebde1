package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names and header lines, as users write them. */
class UsersTextTest {
  private static final String NAME = "\u00e9\u6f22";
  private static Lab lab;
  private static Path reads;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
    reads = lab.file(Lab.record("split", Lab.B.substring(0, 60) + Lab.A.substring(1000, 1100)));
  }

  @Test
  void headerLinesAreTakenAsBwaTakesThem() {
    String out =
        lab.align(
                "-t 0 -K 1e8 -H @CO\\tone\\n@RG\\tID:a\\tSM:s -R @RG\\tID:a\\tSM:s\\tLB:\\tPL:X",
                reads)
            .out();
    assertThat(out.lines()).contains("@CO\tone").containsOnlyOnce("@RG\tID:a\tSM:s\tPL:X");
    lab.align("-H @RG\\tID:a\\tSM:s -R @RG\\tID:a\\tSM:t", reads).assertFailed(1, "another SM");
    assertThat(
            lab.align("", reads, "-H", "@PG\tID:bwa\tVN:1\tCL:bwa mem -R @RG\tID:a\tSM:s ref.fa")
                .out())
        .contains("@PG\tID:bwa\tVN:1\tCL:bwa mem -R @RG\\tID:a\\tSM:s ref.fa\n");
    assertThat(lab.align("-h 2000000000", reads).records()).hasSize(2);
    lab.align("-h 3000000000", reads).assertFailed(2, "over the limit");
    Run.of("index", "-b", "10M", lab.genome).records();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram"})
  @Tag("slow")
  void contigsTakeTheOrderOfTheirLines(String format) throws Exception {
    Path file = lab.folder.resolve("order." + format);
    lab.align("-H @SQ\\tSN:c1\\tLN:5000 -H @SQ\\tSN:c0\\tLN:40000 --sort -o " + file, reads)
        .records();
    assertThat(Peers.run("samtools", "view", "-H", file))
        .containsSubsequence("SN:c1", "SN:c0", "SN:c2");
    assertThat(Peers.run("samtools", "view", "-T", lab.genome, file).lines().map(Lab::normal))
        .isEqualTo(lab.align("", reads).records().reversed().stream().map(Lab::normal).toList());
  }

  @Test
  void whatIsNotUtf8IsRefusedAsSuch() throws IOException {
    String line = "@RG\tID:a\tSM:M\u00fcller \ud83e\uddec";
    assertThat(lab.align("-H " + lab.file("\ufeff" + line + "\r\n"), reads).out().lines())
        .contains(line);
    lab.align("-H " + lab.file(("\r\n" + line).getBytes(StandardCharsets.ISO_8859_1)), reads)
        .assertFailed(1, "line 2 is not UTF-8");
    lab.align("-R @RG\\tID:a\\tSM:M\ufffdller", reads).assertFailed(2, "is not UTF-8");
    Path wide = lab.file("ACGT\n".getBytes(StandardCharsets.UTF_16));
    lab.align("-H " + wide, reads).assertFailed(1, "UTF-16");
    Run.of("search", lab.genome, "-f", wide).assertFailed(1, "UTF-16");
    Path genome = lab.file(">c\n" + Lab.B);
    Files.copy(wide, Path.of(genome + ".alt"));
    Run.of("align", "-v1", genome, reads).assertFailed(1, ".alt: is UTF-16");
  }

  @Test
  void aContigKeepsItsNameInEveryCommand() throws IOException {
    Path genome = lab.file(">" + NAME + "\n" + Lab.B);
    assertThat(Run.of("graph", "build", genome, "-k", 21, "--around", NAME + ":1-50").out())
        .contains("S\t");
    assertThat(Run.of("search", "--scan", genome, Lab.B.substring(0, 30)).out())
        .startsWith(NAME + "\t0\t30");
    assertThat(Run.of("matches", lab.genome, genome).out()).startsWith(NAME + "\t5000");
    assertThat(Run.of("index", "--rename-contigs", genome).err())
        .contains("contig " + NAME + " is renamed");
  }

  @Test
  void aDescriptionAndPadsComeBackAsTheyWere() throws IOException {
    byte[] fasta = ">c caf\u00e9\nACGT-*N.ac--GT\n".getBytes(StandardCharsets.ISO_8859_1);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(Run.writingTo(out, "extract", lab.file(fasta)).err())
        .contains("4 of its letters are '-' or '*'");
    assertThat(out.toByteArray()).isEqualTo(fasta);
  }

  @Test
  void aNameIsValidInSamAndNoFormulaInATable() throws IOException {
    Run run = lab.align("", lab.file(Lab.record("a@b", "ACGT")));
    assertThat(run.records())
        .containsExactly("a_b\t4\t*\t0\t0\t*\t*\t0\t0\tACGT\tI5?:\tAS:i:0\tXS:i:0");
    assertThat(run.err()).contains("SAM forbids '@'");
    Path patterns = lab.file(">=cmd()\n" + Lab.B.substring(0, 30));
    assertThat(Run.of("search", lab.genome, "--count", "-f", patterns).out())
        .isEqualTo("%3Dcmd()\t1\n");
    assertThat(Run.of("search", lab.genome, "-f", patterns).out()).contains("\t%3Dcmd()\t");
  }

  @Test
  void aLongMotifFitsTheNameOfABed() throws IOException {
    Path out = lab.folder.resolve("tandem");
    Run.of("repeats", lab.file(">c\n" + Lab.FOREIGN.repeat(4)), "--only", "tandem", "-o", out)
        .records();
    String[] row = Files.readString(out.resolve("tandem.bed")).split("\t");
    assertThat(row[3]).hasSize(255).endsWith("...");
    assertThat(row[6]).isEqualTo("400");
  }

  @Test
  void aSiteHasOneCigarOnEitherStrand() throws IOException {
    String site = "CCGATTCAGCTAAGGCTTTACGCAGTCGTA";
    Path both = lab.file(">f\n" + site + "\n>r\n" + Genomes.reverseComplement(site));
    assertThat(
            Run.of("search", "--scan", both, "ATTCAGCTAAGGCTTTTACGCAGTC", "--edits", 1)
                .out()
                .lines()
                .map(line -> line.split("\t")[7]))
        .containsExactly("13M1I11M", "13M1I11M");
  }
}
