package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructuralVariantsTest {
  private static final String GENOME = Genomes.random(new Random(28), 60_000);

  @TempDir static Path folder;
  private static LongReadLab lab;
  private final Random random = new Random(1);

  @BeforeAll
  static void makeGenome() throws IOException {
    lab = new LongReadLab(folder, List.of(GENOME));
  }

  private static String at(int start, int end) {
    return GENOME.substring(start, end);
  }

  private static String inverted(int start, int length, int flank) {
    return at(start - flank, start)
        + Genomes.reverseComplement(at(start, start + length))
        + at(start + length, start + length + flank);
  }

  /** Each row's start and end, within 20 bases. */
  private static void assertRanges(List<LongReadLab.Row> rows, int... bounds) {
    assertThat(rows).hasSize(bounds.length / 2);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i).start()).isCloseTo(bounds[2 * i], Offset.offset(20));
      assertThat(rows.get(i).end()).isCloseTo(bounds[2 * i + 1], Offset.offset(20));
      assertThat(rows.get(i).quality()).isGreaterThanOrEqualTo(30);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "5000, 0, 600, 4000",
    "5000, 0, 4000, 600",
    "12000, 0, 4000, 1500",
    "0, 5000, 4000, 600",
    "0, 5000, 150, 4000",
    "30000, 0, 4000, 4000"
  })
  void theShortSideOfALongGapGetsARecord(int deleted, int inserted, int left, int right)
      throws IOException {
    String read =
        at(5000 - left, 5000)
            + Genomes.random(random, inserted)
            + at(5000 + deleted, 5000 + deleted + right);
    assertRanges(
        lab.rows("map-hifi", LongReadLab.noisy(random, read, 0.003)),
        5000 - left,
        5000,
        5000 + deleted,
        5000 + deleted + right);
  }

  @ParameterizedTest
  @CsvSource({
    "map-hifi, 0.003, 70, 2000",
    "map-ont, 0.02, 100, 2000",
    "map-ont, 0.08, 250, 2000",
    "lr:hq, 0.01, 4000, 3000",
    "map-ont, 0.05, 20000, 3000",
    "map-ont, 0.05, 5000, 300",
    "asm5, 0, 300, 5000"
  })
  void anInversionHasARecordAndBothFlanks(String preset, double errors, int length, int flank)
      throws IOException {
    List<LongReadLab.Row> rows =
        lab.rows(preset, LongReadLab.noisy(random, inverted(6000, length, flank), errors));
    assertRanges(
        rows, 6000 - flank, 6000, 6000, 6000 + length, 6000 + length, 6000 + length + flank);
    assertThat(rows).extracting(LongReadLab.Row::reverse).containsExactly(false, true, false);
  }

  @Test
  void anInsertedCopyOfOtherSequenceStaysAGap() throws IOException {
    String read = at(1000, 4000) + Genomes.reverseComplement(at(4500, 4800)) + at(4000, 7000);
    assertThat(lab.rows("map-hifi", read))
        .extracting(LongReadLab.Row::longGaps)
        .containsExactly(List.of(300));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aTandemDuplicationPairsItsBetterCopy(boolean firstIsBetter) throws IOException {
    String copy = at(3000, 5000);
    String worse = Lab.changed(copy, 300, 900, 1700);
    String read = at(0, 3000) + (firstIsBetter ? copy + worse : worse + copy) + at(5000, 8000);
    assertThat(lab.align("-x map-hifi", lab.file(">r\n" + read + "\n")).records())
        .singleElement()
        .asString()
        .contains("2000I", "NM:i:2000");
  }

  @Test
  void aChangeInATandemArrayIsOneGap() throws IOException {
    List<String> contigs = new ArrayList<>();
    List<String> reads = new ArrayList<>();
    List<Integer> changes = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      String unit = Genomes.random(random, 30 + 2 * i);
      List<String> units =
          Stream.generate(() -> Lab.changed(unit, random.nextInt(unit.length())))
              .limit(25)
              .toList();
      String left = Genomes.random(random, 1000) + String.join("", units.subList(0, 10));
      String right = String.join("", units.subList(15, 25)) + Genomes.random(random, 1000);
      String middle = String.join("", units.subList(10, 15));
      contigs.add(left + middle + right);
      reads.add(LongReadLab.noisy(random, left + middle.repeat(i % 2 * 2) + right, 0.03));
      changes.add(middle.length() * (i % 2 * 2 - 1));
    }
    List<List<LongReadLab.Row>> rows = new LongReadLab(folder, contigs).rows("map-ont", reads);
    for (int i = 0; i < reads.size(); i++) {
      assertThat(rows.get(i)).hasSize(1);
      assertThat(rows.get(i).getFirst().longGaps())
          .singleElement(InstanceOfAssertFactories.INTEGER)
          .isCloseTo(changes.get(i), Offset.offset(12));
    }
  }

  @ParameterizedTest
  @CsvSource({"GAA, 9, 900", "CAG, 20, 600"})
  void anExpansionIsOneInsertion(String unit, int inGenome, int inRead) throws IOException {
    LongReadLab own =
        new LongReadLab(folder, List.of(at(0, 3000) + unit.repeat(inGenome) + at(3000, 6000)));
    assertThat(own.rows("map-hifi", at(0, 3000) + unit.repeat(inRead) + at(3000, 6000)))
        .extracting(LongReadLab.Row::longGaps)
        .containsExactly(List.of(3 * (inRead - inGenome)));
  }

  @Test
  void theSeedsThatTellSimilarReferencesApartDecide() throws IOException {
    List<String> contigs = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      contigs.add(
          at(0, 500)
              + part(0, i % 10)
              + at(500, 1000)
              + part(1, i / 10 % 10)
              + at(1000, 1500)
              + part(2, i / 100));
    }
    List<String> reads =
        new ArrayList<>(
            IntStream.range(0, 20)
                .mapToObj(i -> LongReadLab.noisy(random, contigs.get(49 * i), 0.05))
                .toList());
    reads.add(contigs.get(7).substring(0, 1100));
    List<List<LongReadLab.Row>> rows = new LongReadLab(folder, contigs).rows("map-ont", reads);
    for (int i = 0; i < 20; i++) {
      assertThat(rows.get(i))
          .extracting(row -> row.contig() + " " + row.quality())
          .containsExactly("c" + 49 * i + " 60");
    }
    assertThat(rows.getLast()).extracting(LongReadLab.Row::quality).containsExactly(0);
  }

  private static String part(int slot, int number) {
    return at(2000 + 2000 * slot + 150 * number, 2150 + 2000 * slot + 150 * number);
  }

  @Test
  void allelesThatDifferBySingleBasesAreToldApart() throws IOException {
    List<String> alleles = new ArrayList<>();
    for (int i = 0; i < 256; i++) {
      int bits = i;
      alleles.add(
          Lab.changed(
              at(0, 3000),
              IntStream.range(0, 8)
                  .filter(bit -> (bits >> bit & 1) == 1)
                  .map(bit -> 200 + 350 * bit)
                  .toArray()));
    }
    List<String> reads =
        IntStream.range(0, 20)
            .mapToObj(i -> LongReadLab.noisy(random, alleles.get(13 * i), 0.002))
            .toList();
    assertThat(new LongReadLab(folder, alleles).rows("map-hifi", reads))
        .extracting(rows -> rows.getFirst().contig())
        .isEqualTo(IntStream.range(0, 20).mapToObj(i -> "c" + 13 * i).toList());
  }

  @Test
  void aNoisyReadStaysWholeAcrossItsWorstStretch() throws IOException {
    String read =
        LongReadLab.noisy(random, at(0, 2500), 0.22)
            + LongReadLab.noisy(random, at(2500, 4500), 0.45)
            + LongReadLab.noisy(random, at(4500, 7000), 0.22);
    List<LongReadLab.Row> rows = lab.rows("map-ont", read);
    assertThat(rows).hasSize(1);
    assertThat(rows.getFirst().end() - rows.getFirst().start()).isGreaterThan(6800);
  }

  @Test
  void aMicrosatelliteEarnsNoMapq() throws IOException {
    String array = LongReadLab.noisy(random, "GGAA".repeat(200), 0.04);
    LongReadLab own = new LongReadLab(folder, List.of(at(0, 3000) + array + at(3000, 6000)));
    List<List<LongReadLab.Row>> rows =
        own.rows(
            "map-ont",
            List.of(
                at(10_000, 12_000) + LongReadLab.noisy(random, array, 0.1) + at(12_000, 14_000),
                at(2800, 3000) + array));
    assertThat(rows.getFirst()).allMatch(row -> row.quality() == 0);
    assertThat(rows.getLast()).extracting(LongReadLab.Row::quality).containsExactly(60);
  }

  @Test
  void aRepeatInAReadThatAlignsNowhereElseIsDoubted() throws IOException {
    String element = at(20_000, 22_000);
    LongReadLab own =
        new LongReadLab(
            folder,
            List.of(
                at(0, 3000)
                    + LongReadLab.noisy(random, element, 0.02)
                    + at(3000, 6000)
                    + LongReadLab.noisy(random, element, 0.04)));
    assertThat(own.rows("map-ont", at(30_000, 34_000) + element + at(34_000, 38_000)))
        .singleElement()
        .matches(row -> row.quality() < 20);
  }

  private List<String> rearrangedReads() {
    List<String> reads = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      StringBuilder read = new StringBuilder();
      for (int piece = 0, start = 5000 + random.nextInt(20_000); piece < 4; piece++) {
        int length = 300 + random.nextInt(2500);
        read.append(
            random.nextInt(3) == 0
                ? Genomes.reverseComplement(at(start, start + length))
                : at(start, start + length));
        start += length + (random.nextBoolean() ? 0 : random.nextInt(4000));
      }
      reads.add(LongReadLab.noisy(random, read.toString(), 0.04));
    }
    return reads;
  }

  @ParameterizedTest
  @ValueSource(strings = {"map-ont", "map-hifi", "sr"})
  void theReverseComplementOfAReadGetsTheMirroredRecords(String preset) throws IOException {
    LongReadLab repeats =
        new LongReadLab(folder, List.of(GENOME, at(10_000, 20_000), at(12_000, 13_000).repeat(50)));
    List<String> reads = rearrangedReads();
    List<List<LongReadLab.Row>> rows = repeats.rows(preset, reads);
    List<List<LongReadLab.Row>> turned =
        repeats.rows(preset, reads.stream().map(Genomes::reverseComplement).toList());
    for (int i = 0; i < reads.size(); i++) {
      int length = reads.get(i).length();
      assertThat(rows.get(i)).isNotEmpty();
      assertThat(turned.get(i))
          .map(
              row ->
                  new LongReadLab.Row(
                      row.read(),
                      length - row.to(),
                      length - row.from(),
                      !row.reverse(),
                      row.contig(),
                      row.start(),
                      row.end(),
                      row.quality(),
                      row.cigar()))
          .containsExactlyInAnyOrderElementsOf(rows.get(i));
    }
  }

  /** Gaps go to the left of either genome, and ties at the ends may fall the other way. */
  @Test
  void theReverseComplementOfTheGenomeGetsTheMirroredRecords() throws IOException {
    List<String> reads = rearrangedReads();
    List<List<LongReadLab.Row>> rows = lab.rows("map-ont", reads);
    List<List<LongReadLab.Row>> turned =
        new LongReadLab(folder, List.of(Genomes.reverseComplement(GENOME))).rows("map-ont", reads);
    for (int i = 0; i < reads.size(); i++) {
      assertRanges(
          turned.get(i),
          rows.get(i).stream()
              .flatMapToInt(
                  row -> IntStream.of(GENOME.length() - row.end(), GENOME.length() - row.start()))
              .toArray());
      assertThat(turned.get(i))
          .map(row -> !row.reverse())
          .isEqualTo(rows.get(i).stream().map(LongReadLab.Row::reverse).toList());
    }
  }

  @ParameterizedTest
  @CsvSource({"asm10, 0.04", "asm20, 0.12"})
  void aDivergedContigStaysWhole(String preset, double divergence) throws IOException {
    assertThat(lab.rows(preset, LongReadLab.noisy(random, GENOME, divergence)))
        .singleElement()
        .matches(row -> row.end() - row.start() > 59_500);
  }
}
