package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Kinds of single read that real runs have and simple simulators do not. */
class HardReadsTest {
  private final Random random = Random.from(new SplittableRandom(13));
  private final String plain = dna(3000);
  private Trial trial;

  @BeforeEach
  void start(@TempDir Path folder) {
    trial = new Trial(folder);
  }

  @Test
  void longDeletionsStayInsideOneRecord() throws IOException {
    String two = plain.substring(100, 170) + plain.substring(202, 232) + plain.substring(264, 414);
    String one = plain.substring(100, 160) + plain.substring(214, 404);
    assertThat(trial.single("", List.of(plain), two))
        .matches("0 c0:101 60 \\d+M32D\\d+M32D\\d+M .*AS:i:195 [^|]*");
    assertThat(trial.single("", List.of(plain), one))
        .matches("0 c0:101 60 \\d+M54D\\d+M .*AS:i:212 [^|]*");
  }

  @ParameterizedTest
  @CsvSource({"'', 123", "-O6, 112", "-E1, 112", "-A2, 245"})
  void eitherGapFlagLeavesOnePiece(String flags, int score) throws IOException {
    String read = plain.substring(100, 175) + plain.substring(207, 282);
    assertThat(trial.single(flags, List.of(plain), read)).contains("M32D", "AS:i:" + score + " ");
  }

  @Test
  void unreadableBasesRaiseNoDoubt() throws IOException {
    String read =
        plain.substring(100, 125)
            + plain.substring(125, 245).replaceAll(".(..)", "N$1")
            + plain.substring(245, 250);
    assertThat(trial.single("", List.of(plain), read)).startsWith("0 c0:101 60 150M");
  }

  @Test
  void aMismatchSaysLessAtADoubtfulBase() throws IOException {
    String bases = plain.substring(100, 200);
    List<String> copies = List.of(plain, Lab.changed(plain, 150));
    String doubtful = "@r\n" + bases + "\n+\n" + "I".repeat(50) + "$" + "I".repeat(49) + "\n";
    assertThat(quality(trial.single("", copies, bases))).isBetween(20, 45);
    assertThat(quality(Lab.show(trial.align("", copies, doubtful).records()))).isLessThan(5);
  }

  @Test
  void aGuideIsNoChanceMatchInALibraryOfGuides() throws IOException {
    List<String> guides = Stream.generate(() -> dna(20)).limit(1000).toList();
    String record = trial.single("-k10 -T15", guides, guides.get(7));
    assertThat(record).startsWith("0 c7:1 ");
    assertThat(quality(record)).isGreaterThanOrEqualTo(30);
  }

  @Test
  void aDearClipLeavesNoPrimaryUnderTheLeastScore() throws IOException {
    String read = Lab.changedEvery(3, plain.substring(100, 145)) + plain.substring(145, 193);
    assertThat(trial.single("-L1000,5", List.of(plain), read))
        .matches("0 c0:\\d+ .* AS:i:[3-9]\\d .*");
  }

  @Test
  void seedsMayBeAsShortAsInBwa() throws IOException {
    assertThat(
            trial.single(
                "-k6 -M -O6 -T9",
                List.of(plain.substring(0, 330)),
                Lab.changed(plain.substring(100, 115), 7)))
        .matches("0 c0:101 \\d+ 15M .*");
  }

  @Test
  void aReadOfAPureArrayGetsABestCopy() throws IOException {
    String read = Lab.changed("TTAGGG".repeat(25), 70);
    List<String> contigs =
        List.of("TTAGGG".repeat(500), dna(200) + read.substring(45, 100) + dna(200));
    assertThat(trial.single("", contigs, read)).matches("0 c0:\\d+ 0 150M .*AS:i:145 .*");
  }

  @ParameterizedTest
  @ValueSource(ints = {601, 700, 1000})
  @Tag("slow")
  void aLongReadOfManyEqualContigsGetsOne(int length) throws IOException {
    assertThat(
            trial.single(
                "",
                Collections.nCopies(300, plain.substring(0, 1200)),
                plain.substring(50, 50 + length)))
        .matches("0 c\\d+:51 0 " + length + "M [^|]*");
  }

  @ParameterizedTest
  @ValueSource(ints = {101, 3333})
  void aLongTelomereIsMapped(int units) throws IOException {
    assertThat(trial.single("", List.of(plain + "TTAGGG".repeat(5000)), "TTAGGG".repeat(units)))
        .matches("0 c0:\\d+ 0 " + 6 * units + "M [^|]*");
  }

  @ParameterizedTest
  @ValueSource(ints = {700, 2500})
  void aDivergedButUniqueSequenceIsSure(int length) throws IOException {
    assertThat(
            quality(
                trial.single("", List.of(plain), substituted(plain.substring(0, length), 0.09))))
        .isGreaterThanOrEqualTo(30);
  }

  @Test
  void anAccurateContigOfASatelliteIsOneRecord() throws IOException {
    String monomer = dna(171);
    String unit =
        Stream.generate(() -> substituted(monomer, 0.15)).limit(12).collect(Collectors.joining());
    String array =
        Stream.generate(() -> substituted(unit, 0.005)).limit(150).collect(Collectors.joining());
    String contig = substituted(array.substring(50_000, 250_000), 0.0015);
    assertThat(trial.single("", List.of(array), contig)).matches("0 c0:50001 60 200000M [^|]*");
  }

  @Test
  void aNewCopyOfARepeatBesideAUniqueMateGetsNoConfidentHome() throws IOException {
    String alu = dna(300);
    String copies =
        Stream.generate(() -> dna(300) + substituted(alu, 0.05))
            .limit(60)
            .collect(Collectors.joining());
    String near = Lab.changed(alu, 20, 70) + dna(300) + Lab.changed(alu, 30, 80, 95);
    Run run =
        trial.align(
            "-p -I400,50",
            List.of(plain, copies + near),
            Trial.pair("p", alu + plain.substring(500, 600)));
    assertThat(run.records())
        .map(record -> Integer.parseInt(record.split("\t")[4]))
        .satisfiesExactly(
            repeat -> assertThat(repeat).isZero(), unique -> assertThat(unique).isEqualTo(60));
  }

  private String dna(int length) {
    return Genomes.random(random, length);
  }

  private String substituted(String bases, double rate) {
    return Lab.changed(
        bases,
        IntStream.range(0, bases.length()).filter(at -> random.nextDouble() < rate).toArray());
  }

  private static int quality(String shown) {
    return Integer.parseInt(shown.split(" ")[2]);
  }
}
