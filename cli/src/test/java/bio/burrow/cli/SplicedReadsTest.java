package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplicedReadsTest {
  private static final String PLUS = Transcriptome.message(Transcriptome.PLUS);

  @TempDir static Path folder;
  private static Transcriptome genes;

  @BeforeAll
  static void index() throws IOException {
    genes = new Transcriptome(folder);
  }

  @Test
  void aReadSkipsItsIntronsAndHasStarsTags() throws IOException {
    assertThat(show("", PLUS.substring(250, 350)))
        .isEqualTo("0 c0:1251 60 50M80N50M MD:Z:100 NH:i:1 HI:i:1 NM:i:0 AS:i:100 XS:A:+ ts:A:+");
    assertThat(show("", Transcriptome.message(Transcriptome.MINUS).substring(260, 340)))
        .contains("40M45N40M", "XS:A:-");
    assertThat(show("", PLUS.substring(10, 90))).doesNotContain("XS:");
    assertThat(show("--cs", PLUS.substring(250, 350))).contains("cs:Z::50~gt80ag:50");
  }

  @Test
  void anExonTooShortForASeedIsFoundBesideItsNeighbours() throws IOException {
    assertThat(show("", PLUS.substring(380, 480))).contains("40M2500N12M25988N48M");
    assertThat(show("", PLUS.substring(220, 309))).contains("80M80N9M");
    assertThat(show("", PLUS.substring(291, 380))).contains("9M80N80M");
  }

  @Test
  void aGapBesideAnIntronStaysAGap() throws IOException {
    assertThat(show("", PLUS.substring(230, 330) + PLUS.substring(333, 370)))
        .containsPattern("70M80N\\d+M3D\\d+M");
  }

  @Test
  void aFewBasesCrossAnIntronOnlyIfTheRunOrTheAnnotationShowsIt() throws IOException {
    String read = PLUS.substring(220, 303);
    assertThat(show("", read)).doesNotContain("80N");
    assertThat(show("--gtf " + genes.gtf, read)).contains("80M80N3M");
    assertThat(
            genes
                .align(
                    "-x splice:sr",
                    Lab.record("r", read) + Lab.record("later", PLUS.substring(250, 350)))
                .records()
                .getFirst())
        .contains("80M80N3M");
  }

  @Test
  void aRareIntronDoesNotTakeTheReadsOfTheCommonForm() throws IOException {
    String unspliced =
        IntStream.range(1230, 1300)
            .mapToObj(at -> Lab.record("u" + at, Transcriptome.GENOME.substring(at, at + 100)))
            .collect(Collectors.joining());
    List<String> records =
        genes
            .align(
                "-x splice:sr",
                Lab.record("r", Transcriptome.GENOME.substring(1220, 1301))
                    + unspliced
                    + Lab.record("s", PLUS.substring(250, 350)))
            .records();
    assertThat(records)
        .filteredOn(record -> record.contains("80N"))
        .singleElement()
        .asString()
        .startsWith("s\t");
  }

  @Test
  void theGeneBeatsItsPseudogene() throws IOException {
    String message = Transcriptome.message(Transcriptome.PARENT);
    assertThat(show("", message.substring(250, 350)))
        .startsWith("0 c0:50251")
        .contains("50M1700N50M", "NH:i:1");
    assertThat(show("", message.substring(50, 150))).contains("NH:i:2", " | 256 ");
  }

  @Test
  void theGeneBeatsFortyPseudogenesOfWhichOneIsExact() throws IOException {
    String message = Transcriptome.message(Transcriptome.PARENT);
    List<String> contigs =
        Stream.concat(
                Stream.of(Transcriptome.GENOME, message),
                IntStream.range(0, 39).mapToObj(i -> Lab.changed(message, 280 + i)))
            .toList();
    String reads =
        Lab.record("r", message.substring(250, 350))
            + Reports.pair("p", message.substring(260, 460), 75);
    assertThat(
            Run.of(
                    "align",
                    "-x",
                    "splice:sr",
                    genes.file(Genomes.fasta(contigs)),
                    genes.file(reads))
                .records())
        .hasSize(3)
        .allMatch(record -> record.contains("\tc0\t"));
  }

  @Test
  void aPolyATailIsClippedAndSplicedToNothing() throws IOException {
    assertThat(show("", PLUS.substring(500, 540) + "A".repeat(55)))
        .containsPattern("^0 c0:30069 60 4\\dM5\\dS ");
    assertThat(show("", Genomes.reverseComplement(PLUS.substring(500, 540) + "A".repeat(55))))
        .containsPattern("^16 c0:30069 60 4\\dM5\\dS ");
  }

  @Test
  void eachPlaceOfAPairHasItsOwnMateFields() throws IOException {
    List<String[]> records =
        genes
            .align("-x splice:sr", Reports.pair("p", Transcriptome.THRICE.substring(50, 300), 75))
            .records()
            .stream()
            .map(record -> record.split("\t"))
            .toList();
    assertThat(records)
        .hasSize(6)
        .allSatisfy(
            cells ->
                assertThat(List.of(cells[4], cells[5], cells[6], cells[8].replace("-", "")))
                    .containsExactly("1", "75M", "=", "250"));
    assertThat(
            records.stream()
                .map(
                    cells ->
                        cells[2]
                            + Stream.of(cells)
                                .filter(tag -> tag.matches("(NH|HI):.*"))
                                .collect(Collectors.joining()))
                .distinct())
        .hasSize(3)
        .allMatch(tags -> tags.contains("NH:i:3"));
  }

  @Test
  void recordsDependNeitherOnThreadsNorOnOrderNorOnChunksNorOnAPipe() throws Exception {
    List<String> pairs =
        Stream.of(Transcriptome.PLUS, Transcriptome.MINUS, Transcriptome.PARENT)
            .flatMap(
                exons ->
                    Stream.of(
                        Transcriptome.pairs("g" + exons[0] + ".", exons, 1)
                            .split("(?=@g[\\d.]+/1)")))
            .toList();
    String text = String.join("", pairs);
    List<String> plain = genes.align("-x splice:sr -t1", text).records();
    assertThat(plain)
        .hasSizeGreaterThan(2500)
        .allMatch(record -> (Integer.parseInt(record.split("\t")[1]) & 2) != 0)
        .noneMatch(record -> record.split("\t")[5].matches(".*[SDI].*"));
    assertThat(genes.align("-x splice:sr -t3", String.join("", pairs.reversed())).records())
        .containsExactlyInAnyOrderElementsOf(plain);
    assertThat(plain).containsAll(genes.align("-x splice:sr --chunk 2/2", text).records());

    Path pipe = folder.resolve("pipe");
    Peers.run("mkfifo", pipe);
    Process writer = new ProcessBuilder("cp", genes.file(text).toString(), pipe.toString()).start();
    assertThat(Run.of("align", "-x", "splice:sr", genes.fasta, pipe).records()).isEqualTo(plain);
    assertThat(writer.waitFor()).isZero();
  }

  @Test
  void aNoisyLongReadGetsEveryExonOnEitherStrand() throws IOException {
    String noisy = Lab.changed(PLUS, 30, 75, 160, 210, 280, 340, 385, 470, 520, 600, 700);
    String read =
        noisy.substring(0, 100)
            + noisy.substring(103, 560)
            + "TT"
            + noisy.substring(560)
            + "A".repeat(30);
    for (String bases : List.of(read, Genomes.reverseComplement(read))) {
      assertThat(
              Lab.show(
                  genes.align("-x splice --gtf " + genes.gtf, Lab.record("r", bases)).records()))
          .contains("c0:1001 60", "M80N120M2500N12M25988N", "XS:A:+");
    }
    assertThat(
            Lab.show(
                genes
                    .align("-x splice", Lab.record("r", Transcriptome.message(Transcriptome.MINUS)))
                    .records()))
        .contains("300M45N355M", "XS:A:-");
  }

  @Test
  void aNoisyLongReadOfAGeneWithManyCopiesIsMapped() throws IOException {
    Path fasta =
        genes.file(
            Genomes.fasta(
                Stream.concat(
                        Stream.of(Transcriptome.GENOME),
                        Stream.generate(() -> PLUS.substring(0, 100)).limit(200))
                    .toList()));
    assertThat(
            Lab.show(
                Run.of(
                        "align",
                        "-x",
                        "splice",
                        fasta,
                        genes.file(
                            Lab.record(
                                "r",
                                PLUS.substring(0, 400) + Lab.changedEvery(6, PLUS.substring(400)))))
                    .records()))
        .startsWith("0 c0:1001 60 300M80N");
  }

  @Test
  void eachPartOfALongFusionGetsARecord() throws IOException {
    assertThat(
            Lab.show(
                genes
                    .align(
                        "-x splice",
                        Lab.record(
                            "r",
                            Transcriptome.message(Transcriptome.MINUS) + PLUS.substring(0, 400)))
                    .records()))
        .contains("45N", "| 2048 ", "80N");
  }

  @Test
  void splicedReadsUnderAnotherPresetGetOneWarning() throws IOException {
    Random random = new Random(4);
    StringBuilder genome = new StringBuilder();
    StringBuilder rna = new StringBuilder();
    StringBuilder dna = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String exon = Genomes.random(random, 80);
      String next = Genomes.random(random, 80);
      genome
          .append(exon)
          .append("GTAAG")
          .append(Genomes.random(random, 500))
          .append("CAG")
          .append(next);
      rna.append(Lab.record("r" + i, exon + next.substring(0, 20)));
      dna.append(Lab.record("r" + i, exon.substring(0, 60) + Genomes.random(random, 20)));
    }
    Path fasta = genes.file(Genomes.fasta(List.of(genome.toString())));
    assertThat(Run.of("align", fasta, genes.file(rna.toString())).err())
        .containsOnlyOnce("give -x splice:sr");
    assertThat(Run.of("align", fasta, genes.file(dna.toString())).err()).doesNotContain("splice");
    assertThat(Run.of("align", "-x", "splice:sr", fasta, genes.file(rna.toString())).err())
        .doesNotContain("warning");
  }

  @Test
  @Tag("slow")
  void picardAcceptsTheRecords() throws Exception {
    Path bam = folder.resolve("valid.bam");
    genes
        .align(
            "-x splice:sr --sample s --clip-adapters --mark-duplicates --sort -o " + bam,
            Transcriptome.pairs("a", Transcriptome.PLUS, 3)
                + Transcriptome.pairs("b", Transcriptome.PARENT, 3)
                + Reports.pair("lone", Lab.FOREIGN + PLUS, 75))
        .records();
    Peers.run("samtools", "faidx", genes.fasta);
    Peers.run("samtools", "dict", "-o", folder.resolve("ref.dict"), genes.fasta);
    assertThat(Peers.run("PicardCommandLine", "ValidateSamFile", "-I", bam, "-R", genes.fasta))
        .contains("No errors found");
  }

  private static String show(String options, String bases) throws IOException {
    return Lab.show(
        genes.align(("-x splice:sr " + options).strip(), Lab.record("r", bases)).records());
  }
}
