package bio.burrow;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each assay's own stages, through the library and with no file but the genome. */
class AssaysTest {
  private static final String GENOME = Genomes.random(new Random(2), 30_000);

  @TempDir static Path folder;
  private static Path fasta;

  @BeforeAll
  static void write() throws IOException {
    fasta = Files.writeString(folder.resolve("ref.fa"), ">c\n" + GENOME);
  }

  @ParameterizedTest
  @ValueSource(strings = {"map-ont", "map-hifi", "asm5"})
  void aLongReadKeepsADeletionWholeAndIsSplitAtAnInversion(String preset) throws IOException {
    try (Aligner aligner = Aligner.builder(fasta).preset(preset).open()) {
      assertThat(
              aligner
                  .align("deleted", GENOME.substring(1000, 4000) + GENOME.substring(6000, 9000))
                  .stream()
                  .map(SAMRecord::getCigarString))
          .singleElement()
          .asString()
          .matches("\\d+M2000D\\d+M");
      List<SAMRecord> parts =
          aligner.align(
              "inverted",
              GENOME.substring(1000, 5000) + reverseComplement(GENOME.substring(5000, 8000)));
      assertThat(parts).map(SAMRecord::getFlags).containsExactly(0, 2064);
      assertThat(parts).allMatch(part -> part.getMappingQuality() == 60);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "DIRECTIONAL, C, T, CT",
    "PBAT, G, A, GA",
    "NON_DIRECTIONAL, C, T, CT",
    "NON_DIRECTIONAL, G, A, GA"
  })
  void aConvertedReadScoresWholeAndHasACallForEachCytosine(
      AlignerBuilder.Conversion library, char from, char to, String tag) throws IOException {
    String bases = GENOME.substring(500, 600);
    try (Aligner aligner = Aligner.builder(fasta).bisulfite(library).open()) {
      SAMRecord record = aligner.align("r", bases.replace(from, to)).getFirst();
      assertThat(
              List.of(
                  record.getAlignmentStart(), record.getAttribute("AS"), record.getAttribute("XG")))
          .containsExactly(501, 100, tag);
      assertThat(record.getStringAttribute("XM"))
          .matches(bases.replaceAll("[^" + from + "]", "\\\\.").replace("" + from, "[zxh]"));
    }
  }

  @Test
  void aReadAcrossAnOriginIsCutThereAndAVeryShortOneIsNotClipped() throws IOException {
    try (Aligner aligner = Aligner.builder(fasta).circular("c").preset("short").open()) {
      assertThat(aligner.align("r", GENOME.substring(29_975) + GENOME.substring(0, 15)))
          .map(SAMRecord::getCigarString)
          .containsExactly("25M15S", "25H15M");
      assertThat(aligner.align("r", "N" + GENOME.substring(101, 125)))
          .map(SAMRecord::getCigarString)
          .containsExactly("25M");
    }
  }
}
