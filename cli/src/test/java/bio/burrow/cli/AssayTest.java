package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssayTest {
  @TempDir static Path folder;
  private static Lab lab;

  @BeforeAll
  static void makeGenome() throws IOException {
    lab = new Lab(folder);
  }

  private static String pair(String name, String fragment, int length) {
    return Lab.record(name + "/1", fragment.substring(0, length))
        + Lab.record(name + "/2", Genomes.reverseComplement(fragment).substring(0, length));
  }

  /** Every cytosine is converted, but those before a G. */
  private static String converted(String strand) {
    return strand.replaceAll("C(?!G)", "T");
  }

  private static String around(int start, int length) {
    return Lab.B.repeat(3).substring(start, start + length);
  }

  private static List<String> places(Run run) {
    return run.records().stream()
        .map(line -> line.split("\t"))
        .map(
            fields ->
                String.join(" ", fields[1], fields[2] + ":" + fields[3], fields[4], fields[5]))
        .toList();
  }

  private static String tag(String record, String name) {
    return Stream.of(record.split("\t"))
        .skip(11)
        .filter(field -> field.startsWith(name))
        .findFirst()
        .orElseThrow()
        .substring(5);
  }

  private static String noisy(Random random, String bases) {
    StringBuilder read = new StringBuilder(bases.substring(0, 20));
    for (char base : bases.substring(20, bases.length() - 20).toCharArray()) {
      int fate = random.nextInt(25);
      read.append(
          fate == 0
              ? ""
              : fate == 1
                  ? base + Genomes.random(random, 1)
                  : fate == 2 ? Lab.changed("" + base, 0) : base);
    }
    return read + bases.substring(bases.length() - 20);
  }

  @Test
  void convertedPairsOfBothStrandsKeepTheirBasesAndGetBismarksTags() throws IOException {
    String fragment = Lab.A.substring(1000, 1300);
    Run run =
        lab.align(
            "--bisulfite -p -I 300",
            lab.file(
                pair("top", converted(fragment), 100)
                    + pair("bottom", converted(Genomes.reverseComplement(fragment)), 100)));
    assertThat(places(run))
        .containsExactly(
            "99 c0:1001 60 100M",
            "147 c0:1201 60 100M",
            "83 c0:1201 60 100M",
            "163 c0:1001 60 100M");
    assertThat(run.records())
        .map(
            record -> tag(record, "XR") + tag(record, "XG") + tag(record, "YD") + tag(record, "AS"))
        .containsExactly("CTCTf100", "GACTf100", "CTGAr100", "GAGAr100");
    String top = run.records().getFirst();
    String calls =
        fragment
            .replaceAll("C(?=G)", "Z")
            .replaceAll("C(?=.G)", "x")
            .replace('C', 'h')
            .replaceAll("[AGT]", ".")
            .substring(0, 100);
    assertThat(top).contains("\t" + converted(fragment).substring(0, 100) + "\t");
    assertThat(tag(top, "XM")).isEqualTo(calls);
    assertThat(tag(top, "NM")).isEqualTo("" + calls.replaceAll("[^xh]", "").length());
    assertThat(tag(run.records().getLast(), "XM"))
        .isEqualTo(
            Lab.A.substring(998, 1100)
                .replaceAll("(?<=C)G", "Z")
                .replaceAll("(?<=C.)G", "x")
                .replace('G', 'h')
                .replaceAll("[ACT]", ".")
                .substring(2));
    assertThat(run.err())
        .contains(
            "100.0% of the cytosines outside CpG are converted; methylated: 100.0% in CpG, 0.0% in CHG");
  }

  @Test
  void aCytosineOnAThymineIsAMismatchAndTellsTwoCopiesApart(@TempDir Path own) throws IOException {
    String copy = Lab.A.substring(0, 50) + "ACGA" + Lab.A.substring(50, 96);
    Path genome =
        Files.writeString(
            own.resolve("two.fa"),
            Genomes.fasta(
                List.of(
                    Lab.B + copy.substring(0, 51) + "T" + copy.substring(52), copy + Lab.FOREIGN)));
    Run run = Run.of("align", "--bisulfite", genome, lab.file(Lab.record("r", converted(copy))));
    assertThat(run.records())
        .singleElement()
        .asString()
        .contains("\tc1\t1\t", "AS:i:100", "XS:i:96");
    assertThat(run.err()).contains("no bisulfite index");
    Files.writeString(genome, Genomes.fasta(List.of(Lab.B + copy)));
    assertThat(Run.of("index", genome).exitCode()).isZero();
    assertThat(
            places(
                Run.of("align", "--bisulfite", genome, lab.file(Lab.record("r", converted(copy))))))
        .containsExactly("0 c0:5001 60 100M");
  }

  @Test
  void readsFromEveryPlaceAroundTheLastContigsOriginAreAlignedWhole() throws IOException {
    Random random = new Random(3);
    String reads =
        IntStream.range(0, 600)
            .mapToObj(i -> Lab.changed(around(Lab.B.length() - i / 4, 150), random.nextInt(150)))
            .map(
                read ->
                    Lab.record("r", random.nextBoolean() ? read : Genomes.reverseComplement(read)))
            .collect(Collectors.joining());
    Path genome = Files.writeString(folder.resolve("circle.fa"), Genomes.fasta(List.of(Lab.B)));
    Run run = Run.of("align", "--circular", "c0", "-a", genome, lab.file(reads));
    assertThat(run.exitCode()).isZero();
    assertThat(places(run))
        .filteredOn(place -> place.matches("(0|16) .*"))
        .hasSize(600)
        .allMatch(place -> place.contains(" 60 "));
  }

  @Test
  void otherLibrariesReadTheComplementFirst() throws IOException {
    String complement = Genomes.reverseComplement(converted(Lab.A.substring(2000, 2100)));
    // It has fewer G than C though its C are converted, so the first guess is wrong.
    String misleading =
        IntStream.range(0, 30_000)
            .mapToObj(at -> Lab.A.substring(at, at + 100))
            .filter(read -> read.replace("G", "").length() > read.replace("C", "").length() + 20)
            .findFirst()
            .orElseThrow();
    StringBuilder methylated = new StringBuilder(misleading);
    IntStream.range(0, 100)
        .filter(at -> misleading.charAt(at) == 'C')
        .limit(8)
        .forEach(at -> methylated.setCharAt(at, 'T'));
    Path reads = lab.file(Lab.record("a", complement) + Lab.record("b", methylated.toString()));
    assertThat(places(lab.align("--pbat", reads)).getFirst()).isEqualTo("16 c0:2001 60 100M");
    assertThat(places(lab.align("--bisulfite", reads)).getFirst()).startsWith("4 ");
    assertThat(lab.align("--non-directional", reads).records())
        .map(record -> tag(record, "XR") + tag(record, "AS"))
        .containsExactly("GA100", "CT100");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 19, 49})
  void aReadAcrossTheOriginIsTwoRecordsHoweverShortOneIs(int beyond) throws IOException {
    String read = around(4900 + beyond, 100);
    Run run =
        lab.align(
            "--circular c1",
            lab.file(
                Lab.record("f", read)
                    + Lab.record("r", Genomes.reverseComplement(around(5000 - beyond, 100)))));
    int rest = 100 - beyond;
    assertThat(places(run))
        .containsExactly(
            "0 c1:" + (4901 + beyond) + " 60 " + rest + "M" + beyond + "S",
            "2048 c1:1 60 " + rest + "H" + beyond + "M",
            "16 c1:1 60 " + beyond + "S" + rest + "M",
            "2064 c1:" + (5001 - beyond) + " 60 " + beyond + "M" + rest + "H");
    assertThat(run.out().lines().filter(line -> line.contains("TP:circular")))
        .singleElement()
        .asString()
        .contains("SN:c1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--bisulfite", "--clip-adapters --eqx"})
  @Tag("slow")
  void aCircleHasEvenDepthAndOnlyProperPairs(String options) throws IOException {
    StringBuilder reads = new StringBuilder();
    for (int start = 0; start < 5000; start += 5) {
      String fragment = Lab.changed(around(start, 300), 40);
      reads.append(
          pair("p" + start, options.equals("--bisulfite") ? converted(fragment) : fragment, 100));
    }
    Path out = folder.resolve("circle.sam");
    Run run = lab.align(options + " -p --circular c1,c3 -o " + out, lab.file(reads.toString()));
    assertThat(run.err())
        .contains("100.0% in proper pairs; insert size -I 300.0")
        .doesNotContain("warning");
    int[] depth = new int[5000];
    try (SamReader records = SamReaderFactory.makeDefault().open(out)) {
      for (SAMRecord record : records) {
        assertThat(record.getMappingQuality()).isEqualTo(60);
        IntStream.range(record.getAlignmentStart() - 1, record.getAlignmentEnd())
            .forEach(at -> depth[at]++);
      }
    }
    assertThat(depth).containsOnly(40);
  }

  @Test
  void gapsShortReadsAndLongReadsCrossTheOriginToo() throws IOException {
    assertThat(
            places(
                lab.align(
                    "--circular c1",
                    lab.file(Lab.record("gap", around(4930, 67) + around(4, 50))))))
        .hasSize(2)
        .allMatch(place -> place.contains(" 60 "));
    assertThat(
            places(
                lab.align(
                    "--circular c1 -x short",
                    lab.file(Lab.record("tiny", Lab.changed(around(4986, 26), 3))))))
        .map(place -> place.replaceFirst(" \\d+ ", " "))
        .containsExactly("0 c1:1 14S12M", "2048 c1:4987 14M12H");
    assertThat(
            places(
                lab.align(
                    "--circular c1 -x ont2d", lab.file(Lab.record("long", around(4995, 4000))))))
        .containsExactly("0 c1:1 60 5S3995M", "2048 c1:4996 60 5M3995H");
    lab.align("--circular c1,chrM", lab.file(Lab.record("r", "ACGT")))
        .assertFailed(1, "has no contig 'chrM'");
  }

  @Test
  void veryShortReadsAlignEndToEndWhereNoSeedIsWhole() throws IOException {
    String reads =
        Lab.record("spread", Lab.changed(Lab.A.substring(500, 530), 7, 15, 23))
            + Lab.record("ends", Lab.changed(Lab.A.substring(600, 632), 0, 1, 31))
            + Lab.record("guide", Genomes.reverseComplement(Lab.A.substring(700, 720)))
            + Lab.record("gap", Lab.A.substring(800, 811) + "N" + Lab.A.substring(811, 822))
            + Lab.record("twice", Lab.TWICE.substring(0, 25))
            + Lab.record("half", Lab.A.substring(900, 922) + Lab.FOREIGN.substring(0, 18));
    List<String> places = places(lab.align("-x short", lab.file(reads)));
    assertThat(places)
        .map(place -> place.replaceFirst(" \\d+ ", " "))
        .startsWith("0 c0:501 30M", "0 c0:601 32M", "16 c0:701 20M", "0 c0:801 11M1I11M");
    assertThat(places.get(4)).endsWith(" 0 25M");
    assertThat(places.get(5)).startsWith("4 ");
  }

  @Test
  void aNoisyReadIsOneRecordWithItsLongGapsInside() throws IOException {
    Random random = new Random(17);
    String read =
        noisy(random, Lab.A.substring(1000, 7000))
            + noisy(random, Lab.A.substring(10_000, 16_000))
            + Genomes.random(random, 2500)
            + noisy(random, Lab.A.substring(16_000, 22_000));
    assertThat(places(lab.align("-x map-ont", lab.file(Lab.record("r", read)))))
        .singleElement()
        .asString()
        .matches("0 c0:1001 60 [0-9MID]*M(299|300).D.*M(249|250).I[0-9MID]*");
  }

  @Test
  void anInversionSplitsAReadAndPafGivesItsPartsOnTheRead() throws IOException {
    String read =
        Lab.A.substring(0, 5000)
            + "NN"
            + Genomes.reverseComplement(Lab.A.substring(5002, 7000))
            + "NN"
            + Lab.A.substring(7002, 11_000);
    assertThat(lab.align("-x map-hifi --format paf", lab.file(Lab.record("r", read))).records())
        .containsExactly(
            "r\t11000\t0\t5000\t+\tc0\t40000\t0\t5000\t5000\t5000\t60\tNM:i:0\tAS:i:5000\ttp:A:P\tcg:Z:5000M\tcs:Z::5000",
            "r\t11000\t7002\t11000\t+\tc0\t40000\t7002\t11000\t3998\t3998\t60\tNM:i:0\tAS:i:3998\ttp:A:P\tcg:Z:3998M\tcs:Z::3998",
            "r\t11000\t5002\t7000\t-\tc0\t40000\t5002\t7000\t1998\t1998\t60\tNM:i:0\tAS:i:1998\ttp:A:P\tcg:Z:1998M\tcs:Z::1998");
    lab.align("--sort -o " + folder.resolve("a.paf"), lab.file(Lab.record("r", read)))
        .assertFailed(2, "PAF cannot be sorted");
  }

  @Test
  @Tag("slow")
  void aChromosomeCanBeAQuery(@TempDir Path own) throws IOException {
    String chromosome = Genomes.random(Random.from(new SplittableRandom(18)), 2_600_000);
    Path genome = Files.writeString(own.resolve("big.fa"), Genomes.fasta(List.of(chromosome)));
    Path query =
        lab.file(
            ">q\n"
                + Lab.changedEvery(1000, chromosome.substring(0, 2_300_000))
                + chromosome.substring(2_305_000)
                + "\n");
    assertThat(places(Run.of("align", "-x", "asm5", genome, query)))
        .singleElement()
        .asString()
        .matches("0 c0:1 60 (2299...|2300000)M5000D29.*M");
    Run.of("align", genome, query).assertFailed(1, "2000000 bases", "-x intractg");
  }

  @Test
  void readsThatNeedAFlagGetOneMessageThatNamesIt() throws IOException {
    Random random = new Random(19);
    Map<String, IntFunction<String>> kinds =
        Map.of(
            "--bisulfite",
            at -> converted(Lab.A.substring(at, at + 100)),
            "-x short",
            at -> Lab.A.substring(at, at + 25),
            "-x ont2d",
            at -> noisy(random, Lab.A.substring(at, at + 1500)),
            "--circular c1",
            at -> around(4935 + at, 100));
    for (String flag : kinds.keySet()) {
      Path reads =
          lab.file(
              IntStream.range(0, 30)
                  .mapToObj(at -> Lab.record("r" + at, kinds.get(flag).apply(at)))
                  .collect(Collectors.joining()));
      assertThat(lab.align("-v2", reads).err().lines())
          .as(flag)
          .singleElement()
          .asString()
          .contains(flag.equals("--bisulfite") ? "error" : "warning", "give " + flag);
      assertThat(lab.align("-v2 " + flag, reads).err()).isEmpty();
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"--bisulfite", "-x short", "-x ont2d", "-x intractg"})
  void picardValidatesEachOutput(String options) throws Exception {
    Random random = new Random(20);
    StringBuilder reads = new StringBuilder();
    for (int start = 4700; start < 5100; start += 7) {
      reads.append(
          switch (options) {
            case "--bisulfite" -> pair("p" + start, converted(around(start, 250)), 100);
            case "-x short" -> Lab.record("s" + start, Lab.changed(around(start, 30), 0, 12));
            default -> Lab.record("l" + start, noisy(random, around(start - 1000, 3000)));
          });
    }
    Path out = folder.resolve("valid.bam");
    assertThat(
            lab.align(
                    options + " -p --circular c1 --sample s --platform pacbio --sort -o " + out,
                    lab.file(reads.toString()))
                .exitCode())
        .isZero();
    assertThat(Peers.run("PicardCommandLine", "ValidateSamFile", "I=" + out, "R=" + lab.genome))
        .contains("No errors found");
  }
}
