package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads of RNA with tails, and with exons and introns at the limits of what can be found. */
class SplicedEdgesTest {
  private static final String PRIMER = "GTACTCTGCGTTGATACCACTGCTT";

  @TempDir Path folder;

  private final Random random = new Random(5);
  private final String first = Genomes.random(random, 299) + "C";
  private final String last = "T" + Genomes.random(random, 298) + "C";

  @Test
  void aTailInsideAReadLosesNoReadAndWinsNoPlace() throws IOException {
    String end = last.substring(260);
    List<String> genome =
        List.of(last + "C", Genomes.random(random, 200) + end.substring(28) + "A".repeat(80) + "C");
    String read = end + "A".repeat(60) + PRIMER;
    assertThat(show("-x splice:sr", genome, read, Genomes.reverseComplement(read)))
        .containsExactly("r0 0 c0:261 MAPQ 60 40M85S", "r1 16 c0:261 MAPQ 60 40M85S");
  }

  @Test
  void aRunOfTheGenomeIsAlignedThrough() throws IOException {
    String text = first + "A".repeat(25) + last;
    assertThat(show("-x splice:sr", List.of(text), text.substring(260, 360)))
        .containsExactly("r0 0 c0:261 MAPQ 60 100M");
  }

  @Test
  void aReadOfARepeatKeepsItsPlaceBesideAPrimerButIsNotSureOfASample() throws IOException {
    String unit = Genomes.random(random, 100);
    List<String> copies =
        IntStream.range(0, 900)
            .mapToObj(i -> NearCopies.changed(random, unit, i == 0 ? 0.05 : 0.012, 0))
            .toList();
    List<SAMRecord> records =
        align(
            "-x splice:sr",
            copies,
            copies.getFirst() + Genomes.random(random, 50),
            Lab.changed(unit, 20, 50, 80));
    assertThat(records.getFirst().getContig()).isEqualTo("c0");
    assertThat(records.getFirst().getMappingQuality()).isGreaterThanOrEqualTo(30);
    assertThat(records.getLast().getMappingQuality()).isLessThan(10);
  }

  @Test
  void noBaseMatchesAnUnknownOne() throws IOException {
    String read = "A".repeat(30) + last.substring(0, 70);
    assertThat(show("-x splice:sr", List.of(first + "N".repeat(50) + last), read))
        .containsExactly("r0 0 c0:351 MAPQ 60 30S70M");
  }

  @Test
  void anAnnotatedIntronOfFifteenBasesIsNoDeletion() throws IOException {
    List<String> genome = List.of(first + intron(15) + last);
    String genes = " --gtf " + annotation(0, 300, 315, 615);
    assertThat(show("-x splice:sr" + genes, genome, (first + last).substring(250, 350)))
        .containsExactly("r0 0 c0:251 MAPQ 60 50M15N50M");
    assertThat(show("-x splice" + genes, genome, first + last))
        .containsExactly("r0 0 c0:1 MAPQ 60 300M15N300M");
  }

  @Test
  void aShortReadFindsANewExonOfSixBases() throws IOException {
    List<String> genome = List.of(first + intron(200) + "CATGCC" + intron(400) + last);
    assertThat(show("-x splice:sr", genome, (first + "CATGCC" + last).substring(250, 350)))
        .containsExactly("r0 0 c0:251 MAPQ 60 50M200N6M400N44M");
  }

  @Test
  void aLongReadTakesAnAnnotatedExonOfThreeBases() throws IOException {
    List<String> genome = List.of(first + intron(200) + "CAC" + intron(400) + last);
    String genes = " --gtf " + annotation(0, 300, 500, 503, 903, 1203);
    assertThat(show("-x splice" + genes, genome, first + "CAC" + last))
        .containsExactly("r0 0 c0:1 MAPQ 60 300M200N3M400N300M");
  }

  @Test
  void anAccurateLongReadFindsAShortLastExon() throws IOException {
    assertThat(
            show("-x splice", List.of(first + intron(250) + last), first + last.substring(0, 13)))
        .containsExactly("r0 0 c0:1 MAPQ 60 300M250N13M");
  }

  @Test
  void basesThatTheGenomeLacksAreOneInsertion() throws IOException {
    String read = first + Genomes.random(random, 150) + last;
    String genes = " --gtf " + annotation(0, 300, 1100, 1400);
    assertThat(align("-x splice" + genes, List.of(first + intron(800) + last), read))
        .singleElement()
        .satisfies(
            record -> {
              assertThat(record.getCigarString()).contains("800N").containsPattern("1\\d\\dI");
              assertThat(record.getCigarLength()).isLessThan(10);
            });
  }

  @Test
  void theTailOfALongReadIsNoExon() throws IOException {
    String genome = first + last + intron(900) + "A".repeat(40) + Genomes.random(random, 300);
    String read = first + last + "A".repeat(40) + PRIMER;
    assertThat(show("-x splice", List.of(genome), read, Genomes.reverseComplement(read)))
        .containsExactly("r0 0 c0:1 MAPQ 60 600M65S", "r1 16 c0:1 MAPQ 60 600M65S");
  }

  @Test
  void anErrorMovesNoAnnotatedSiteButAnAccurateReadShowsANewOne() throws IOException {
    List<String> genome = List.of(first + intron(500) + "CAG" + last);
    String genes = "-x splice --gtf " + annotation(0, 300, 800, 1103);
    String noisy =
        LongReadLab.noisy(random, first.substring(0, 280), 0.1)
            + first.substring(280)
            + last.substring(0, 20)
            + LongReadLab.noisy(random, last.substring(20), 0.1);
    assertThat(show(genes, genome, noisy).getFirst()).contains("500N");
    assertThat(show(genes, genome, first + last).getFirst()).contains("503N");
    assertThat(show(genes, genome, Collections.nCopies(5, noisy).toArray(String[]::new)))
        .as("the run's own reads establish a site")
        .allMatch(record -> record.contains("503N"));
  }

  @Test
  void theStrandOfTheTranscriptIsGivenForTheReadToo() throws IOException {
    String read = first + last;
    assertThat(
            align(
                "-x splice",
                List.of(first + intron(500) + last),
                read,
                Genomes.reverseComplement(read)))
        .extracting(record -> record.getAttribute("XS") + " " + record.getAttribute("ts"))
        .containsExactly("+ +", "+ -");
  }

  private String intron(int length) {
    return "GTAAGT" + Genomes.random(random, length - 9) + "CAG";
  }

  private Path annotation(int... exons) throws IOException {
    return Files.writeString(folder.resolve("genes.gtf"), Library.annotation(exons));
  }

  private List<SAMRecord> align(String flags, List<String> genome, String... reads)
      throws IOException {
    return Placed.of(folder, flags, genome, Stream.of(reads).map(List::of).toList());
  }

  private List<String> show(String flags, List<String> genome, String... reads) throws IOException {
    return align(flags, genome, reads).stream().map(Placed::show).toList();
  }
}
