package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads of DNA that go on past their locus, into a scaffold or a tail. */
class ReadEndsTest {
  private static final String SCAFFOLD = "GTTTTAGAGCTAGAAATAGCAAGTTAAAATAAGGCTAGTC";

  @TempDir Path folder;

  private final Random random = new Random(6);
  private final List<String> guides =
      Stream.generate(() -> Genomes.random(random, 20)).limit(20_000).toList();

  @ParameterizedTest
  @ValueSource(strings = {"", "-x short"})
  void aReadLiesOnItsGuideWithTheScaffoldClipped(String preset) throws IOException {
    List<SAMRecord> records =
        Placed.of(
            folder,
            preset,
            guides,
            List.of(
                List.of(guides.get(7) + SCAFFOLD.substring(0, 10)),
                List.of("TTGTGGAAAGGACGAAACACCG" + guides.get(8) + SCAFFOLD),
                List.of(Lab.changed(guides.get(9), 14) + SCAFFOLD),
                List.of(guides.get(10).substring(0, 13) + SCAFFOLD)));
    assertThat(records)
        .extracting(record -> record.getContig() + " " + record.getCigarString())
        .containsExactly("c7 20M10S", "c8 22S20M40S", "c9 20M40S", "null *");
    assertThat(records.subList(0, 2)).allMatch(record -> record.getMappingQuality() >= 30);
  }

  @Test
  void theUsersLeastScoreHoldsOnAGuideToo() throws IOException {
    assertThat(Placed.of(folder, "-T 30", guides, List.of(List.of(guides.get(7) + SCAFFOLD))))
        .allMatch(SAMRecord::getReadUnmappedFlag);
  }

  @Test
  void aTailWinsNoPlaceOnALongRunOfTheGenome() throws IOException {
    String insert = Genomes.random(random, 39) + "C";
    List<String> genome = List.of(insert + "C" + Lab.B, Lab.FOREIGN + "A".repeat(70) + "C");
    assertThat(Placed.of(folder, "", genome, List.of(List.of(insert + "A".repeat(60)))))
        .extracting(Placed::show)
        .containsExactly("r0 0 c0:1 MAPQ 60 40M60S");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-x short"})
  void aTailCostsNoMapq(String preset) throws IOException {
    String read = Lab.A.substring(1000, Lab.A.indexOf("CC", 1030) + 1);
    List<SAMRecord> records =
        Placed.of(
            folder,
            preset,
            List.of(Lab.A),
            List.of(List.of(read), List.of(read + "A".repeat(30) + SCAFFOLD + SCAFFOLD)));
    assertThat(Placed.show(records.getLast()))
        .isEqualTo(Placed.show(records.getFirst()).replace("r0", "r1") + "110S");
  }
}
