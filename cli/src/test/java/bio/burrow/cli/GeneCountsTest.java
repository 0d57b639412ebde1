package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bio.burrow.Aligner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneCountsTest {
  @TempDir static Path folder;
  private static Transcriptome genes;
  private static String reads;
  private static Path bam;
  private static Path counts;

  @BeforeAll
  static void sequence() throws IOException {
    genes = new Transcriptome(folder);
    reads =
        Transcriptome.pairs("a", Transcriptome.PLUS, 4)
            + Transcriptome.pairs("b", Transcriptome.MINUS, 5)
            + Transcriptome.pairs("c", Transcriptome.RIBOSOMAL, 4)
            + Transcriptome.pairs("intron", new int[] {10_000, 10_400}, 10)
            + Transcriptome.pairs("between", new int[] {35_000, 35_300}, 10)
            + Reports.pair("thrice", Transcriptome.THRICE, 75)
            + Reports.pair("foreign", Lab.FOREIGN, 75);
    bam = folder.resolve("out.bam");
    counts = folder.resolve("genes.tsv");
    genes
        .align(
            "-x splice:sr --gtf "
                + genes.gtf
                + " --gene-counts "
                + counts
                + " --junctions "
                + folder.resolve("sj.tsv")
                + " --summary "
                + folder.resolve("out.json")
                + " --report "
                + folder.resolve("out.html")
                + " -o "
                + bam,
            reads)
        .records();
  }

  @Test
  void theTablesHaveStarsColumns() throws IOException {
    assertThat(Files.readAllLines(counts))
        .containsExactly(
            "N_unmapped\t1\t1\t1",
            "N_multimapping\t1\t1\t1",
            "N_noFeature\t32\t384\t32",
            "N_ambiguous\t0\t0\t0",
            "plus\t159\t0\t159",
            "minus\t92\t0\t92",
            "parent\t0\t0\t0",
            "ribosomal\t101\t0\t101");
    assertThat(Files.readAllLines(folder.resolve("sj.tsv")))
        .hasSize(4)
        .startsWith("c0\t1301\t1380\t1\t1\t1\t36\t0\t36")
        .endsWith("c0\t40301\t40345\t2\t2\t1\t28\t0\t35");
  }

  @Test
  void theCountsAreThoseOfFeatureCounts() throws Exception {
    for (int strandedness = 0; strandedness < 3; strandedness++) {
      int column = strandedness + 1;
      Peers.run(
          "featureCounts",
          "-p",
          "--countReadPairs",
          "-s",
          strandedness,
          "-a",
          genes.gtf,
          "-o",
          folder.resolve("peer.tsv"),
          bam);
      assertThat(Files.readAllLines(counts).stream().skip(4).map(row -> row.split("\t")[column]))
          .containsExactlyElementsOf(
              Files.readAllLines(folder.resolve("peer.tsv")).stream()
                  .skip(2)
                  .map(row -> row.split("\t")[6])
                  .toList());
    }
  }

  @Test
  void gff3AndAMergeGiveTheSameCounts() throws IOException {
    StringBuilder gff = new StringBuilder("##gff-version 3\r\n");
    for (String row : Files.readAllLines(genes.gtf).stream().skip(1).toList()) {
      String gene = row.split("\"")[1];
      String start = row.substring(0, row.lastIndexOf('\t') + 1);
      gff.append(
          start
              + "Parent=transcript:"
              + gene
              + "+1\r\n"
              + start.replace("exon", "mRNA")
              + "ID=transcript:"
              + gene
              + "+1;Parent=gene:"
              + gene
              + ";note=5% %3B\r\n"
              + start.replace("exon", "gene")
              + "ID=gene:"
              + gene
              + ";gene_id="
              + gene
              + "\r\n");
    }
    Path again = folder.resolve("again.tsv");
    Run.of(
            "merge",
            genes.fasta,
            bam,
            "--gtf",
            genes.file(gff + "##FASTA\n>c0\nACGT\n"),
            "--gene-counts",
            again)
        .records();
    assertThat(again).hasSameTextualContentAs(counts);
  }

  @Test
  void aSheetAndTheLibraryGiveTheSameCounts() throws IOException {
    Path sheet = genes.file("sample,lane,reads,mates\ns,1," + genes.file(reads) + ",\n");
    Run.of(
            "align",
            "-x",
            "splice:sr",
            genes.fasta,
            "--gtf",
            genes.gtf,
            "--gene-counts",
            "genes.tsv",
            "--sheet",
            sheet,
            "-o",
            folder.resolve("plate"))
        .records();
    assertThat(folder.resolve("plate/s.genes.tsv")).hasSameTextualContentAs(counts);

    try (Aligner aligner = Aligner.builder(genes.fasta).preset("splice:sr").gtf(genes.gtf).open()) {
      aligner
          .files()
          .lane(genes.file(reads))
          .geneCounts(folder.resolve("library.tsv"))
          .junctions(folder.resolve("library.sj"))
          .alignTo(folder.resolve("library.bam"));
    }
    assertThat(folder.resolve("library.tsv")).hasSameTextualContentAs(counts);
    assertThat(folder.resolve("library.sj")).hasSameTextualContentAs(folder.resolve("sj.tsv"));
  }

  @Test
  void theGenesAndTheReadsMayBothBePipes() throws Exception {
    List<Process> writers = new ArrayList<>();
    for (Path file : List.of(genes.gtf, genes.file(reads))) {
      Path pipe = folder.resolve("pipe" + writers.size());
      Peers.run("mkfifo", pipe);
      writers.add(new ProcessBuilder("cp", file.toString(), pipe.toString()).start());
    }
    Run.of(
            "align",
            "-x",
            "splice:sr",
            genes.fasta,
            folder.resolve("pipe1"),
            "--gtf",
            folder.resolve("pipe0"),
            "--gene-counts",
            folder.resolve("piped.tsv"))
        .records();
    assertThat(folder.resolve("piped.tsv")).hasSameTextualContentAs(counts);
    assertThat(writers).allSatisfy(writer -> assertThat(writer.waitFor()).isZero());
  }

  @Test
  void anAnnotationOfAnotherGenomeIsRefused() throws IOException {
    String text = Files.readString(genes.gtf);
    genes
        .align("-x splice:sr --gtf " + genes.file(text.replace("c0", "chr0")), "")
        .assertFailed(1, "'chr0'", "'c0'");
    genes
        .align("-x splice:sr --gtf " + genes.file(text.replace("c0", "c2")), "")
        .assertFailed(1, "line 2", "another genome build");
    genes
        .align("-x splice:sr --gtf " + genes.file(text.replace("gene_id", "id")), "")
        .assertFailed(1, "line 2", "no gene_id");
    genes
        .align("-x splice:sr --gtf " + genes.file("c0\t1\t100\n"), "")
        .assertFailed(1, "line 1", "9 columns");
    genes.align("--gtf " + genes.gtf, "").assertFailed(2, "-x splice:sr");
    genes
        .align("-x splice:sr --gene-counts " + folder.resolve("none"), "")
        .assertFailed(2, "needs --gtf");
  }

  @Test
  void theSummaryHasTheShares() throws IOException {
    Path summary = folder.resolve("out.json");
    assertThat(Reports.figure(summary, "exonic_percent"))
        .isCloseTo(100.0 * 352 / 385, within(0.01));
    assertThat(Reports.figure(summary, "intronic_percent"))
        .isCloseTo(100.0 * 21 / 385, within(0.01));
    assertThat(Reports.figure(summary, "rrna_percent")).isCloseTo(100.0 * 101 / 385, within(0.01));
    assertThat(Reports.figure(summary, "known_junctions")).isEqualTo(4);
  }

  @Test
  @Tag("slow")
  void theReportNamesTheStrandAndTheRrna() {
    Reports.assertShows(
        folder.resolve("out.html"),
        "Coverage along genes",
        "reverse (column 4",
        "26.2% of the mapped templates are rRNA",
        "Known junctions 4");
  }
}
