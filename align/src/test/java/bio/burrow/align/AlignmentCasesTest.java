package bio.burrow.align;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bio.burrow.align.pair.InsertModel;
import bio.burrow.dp.Kernel;
import bio.burrow.index.Genomes;
import bio.burrow.index.store.Layout;
import bio.burrow.io.input.Sequence;
import htsjdk.samtools.SAMRecord;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Cases that aligners are known to get wrong. A record is shown as flag, place, MAPQ and CIGAR. */
class AlignmentCasesTest {
  private static final Random RANDOM = new Random(7);
  private static final InsertModel MODEL = InsertModel.parse("300,30,420,180");
  private static final String A = Genomes.random(RANDOM, 30_000);
  private static final String B = Genomes.random(RANDOM, 3000);
  private static final String TWICE = Genomes.random(RANDOM, 600);
  private static final String LEFT = Genomes.random(RANDOM, 59) + "G";
  private static final String RIGHT = "T" + Genomes.random(RANDOM, 59);
  private static final String FLANK = Genomes.random(RANDOM, 400);
  private static final String ADAPTER = "AGATCGGAAGAGCACACGTCTGAACTCCAGTCAC";

  private static TestGenome genome;

  @BeforeAll
  static void index() throws IOException {
    List<String> contigs =
        List.of(
            A,
            B,
            FLANK + TWICE,
            TWICE,
            LEFT + "CA".repeat(15) + RIGHT,
            reverseComplement(LEFT).replace('A', 'G')
                + "NRY"
                + RIGHT.replace('C', 'T')
                + "N".repeat(500));
    genome = new TestGenome(contigs, Layout.CACHE_LINE, Kernel.VECTOR);
  }

  @AfterAll
  static void close() {
    genome.close();
  }

  static Stream<Arguments> singles() {
    String shorterArray = LEFT + "CA".repeat(13) + RIGHT;
    return Stream.of(
        arguments("clean", A.substring(100, 250), "0 c0:101 60 150M"),
        arguments("reverse", reverseComplement(A.substring(100, 250)), "16 c0:101 60 150M"),
        arguments("36 bases", A.substring(100, 136), "0 c0:101 60 36M"),
        arguments(
            "runs into the next contig",
            A.substring(29_900) + B.substring(0, 20),
            "0 c0:29901 60 100M20S"),
        arguments("overhangs position 1", "GG" + A.substring(0, 100), "0 c0:1 60 2S100M"),
        arguments("N past a contig's end", B.substring(2900) + "N", "0 c1:2901 60 100M1S"),
        arguments(
            "across an origin",
            B.substring(2910) + B.substring(0, 60),
            "0 c1:2911 60 90M60S, 2048 c1:1 60 90H60M"),
        arguments("deletion in an array", shorterArray, "0 c4:1 60 60M4D86M"),
        arguments("the same, reversed", reverseComplement(shorterArray), "16 c4:1 60 60M4D86M"),
        arguments("only N", "N".repeat(100), "4 *:0 0 *"),
        arguments("poly-A, as N is packed", "A".repeat(100), "4 *:0 0 *"),
        arguments("one base", "A", "4 *:0 0 *"),
        arguments("empty", "", "4 *:0 0 *"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("singles")
  void singleReads(String name, String bases, String expected) {
    assertThat(show(single(bases))).isEqualTo(expected);
  }

  @Test
  void ambiguousLettersOfTheReferenceCountAndShow() {
    SAMRecord record =
        single(reverseComplement(LEFT).replace('A', 'G') + "NAC" + RIGHT.replace('C', 'T'))
            .getFirst();
    assertThat(record.getAttribute("MD")).isEqualTo("60N0R0Y60");
    assertThat(record.getAttribute("NM")).isEqualTo(3);
  }

  @Test
  void aLongDeletionBetweenSeedsIsOneAlignment() {
    List<SAMRecord> records = single(A.substring(500, 575) + A.substring(625, 700));
    assertThat(show(records)).matches("0 c0:501 60 7\\dM50D7\\dM");
  }

  @Test
  void copiesOfARepeatShareItsReadsWhateverTheirOrder() {
    List<Sequence> reads =
        IntStream.range(0, 400)
            .mapToObj(i -> Reads.read("r" + i, TWICE.substring(i, i + 100)))
            .toList();
    List<SAMRecord> records = genome.singles(reads);
    assertThat(records)
        .allMatch(
            record -> record.getMappingQuality() == 0 && record.getAttribute("XS").equals(100));
    assertThat(records.stream().filter(record -> record.getContig().equals("c2")).count())
        .isBetween(160L, 240L);
    assertThat(genome.singles(reads.reversed()).reversed()).isEqualTo(records);
  }

  @Test
  void aLongReadIsWholeAndARearrangementSplitsIt() {
    List<SAMRecord> whole = single(Reads.mutate(new Random(1), A.substring(1000, 18_000), 0.01));
    assertThat(whole)
        .singleElement()
        .matches(
            record -> record.getLengthOnReference() > 16_950 && record.getMappingQuality() == 60);
    List<SAMRecord> parts =
        single(
            A.substring(0, 3000)
                + reverseComplement(A.substring(3000, 3800))
                + A.substring(3800, 6000));
    assertThat(parts).map(SAMRecord::getFlags).containsExactly(0, 2048, 2064);
    assertThat(parts.getFirst().getStringAttribute("SA").split(";")).hasSize(2);
  }

  static Stream<Arguments> pairs() {
    String insert = A.substring(2000, 2070);
    StringBuilder noisy = new StringBuilder(A.substring(1200, 1300));
    for (int at = 10; at < 95; at += 11) {
      noisy.setCharAt(at, noisy.charAt(at) == 'A' ? 'C' : 'A');
    }
    return Stream.of(
        arguments(
            "ordinary",
            A.substring(1000, 1100),
            A.substring(1200, 1300),
            "99 c0:1001 60 100M 300, 147 c0:1201 60 100M -300"),
        arguments(
            "a mate with no seed",
            A.substring(1000, 1100),
            noisy.toString(),
            "99 c0:1001 60 100M 300, 147 c0:1201 60 100M -300"),
        arguments(
            "a mate in a repeat",
            FLANK.substring(250, 350),
            TWICE.substring(50, 150),
            "99 c2:251 60 100M 300, 147 c2:451 60 100M -300"),
        arguments(
            "contained",
            A.substring(1000, 1200),
            A.substring(1050, 1190),
            "99 c0:1001 60 200M 190, 147 c0:1051 60 140M -190"),
        arguments(
            "dovetailed",
            A.substring(1005, 1205),
            A.substring(1000, 1200),
            "99 c0:1006 60 200M 195, 147 c0:1001 60 200M -195"),
        arguments(
            "too far apart",
            A.substring(1000, 1100),
            A.substring(5000, 5100),
            "97 c0:1001 60 100M 4100, 145 c0:5001 60 100M -4100"),
        arguments(
            "two contigs",
            A.substring(29_880, 29_980),
            B.substring(80, 180),
            "97 c0:29881 60 100M 0, 145 c1:81 60 100M 0"),
        arguments(
            "one unmapped",
            A.substring(1000, 1100),
            "N".repeat(100),
            "73 c0:1001 60 100M 0, 133 c0:1001 0 * 0"),
        arguments(
            "into the adapter",
            insert + ADAPTER,
            reverseComplement(ADAPTER) + insert,
            "99 c0:2001 60 7.M3.S 7., 147 c0:\\d+ 60 3.S7.M -7."));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pairs")
  void readPairs(String name, String first, String secondOnForwardStrand, String expected) {
    List<SAMRecord> records =
        genome.pairs(
            List.of(
                Reads.read("p", first), Reads.read("p", reverseComplement(secondOnForwardStrand))),
            MODEL);
    assertThat(show(records)).matches(expected.replace("*", "\\*"));
  }

  private static List<SAMRecord> single(String bases) {
    return genome.singles(List.of(Reads.read("r", bases)));
  }

  private static String show(List<SAMRecord> records) {
    return records.stream()
        .map(
            r ->
                r.getFlags()
                    + " "
                    + r.getReferenceName()
                    + ":"
                    + r.getAlignmentStart()
                    + " "
                    + r.getMappingQuality()
                    + " "
                    + r.getCigarString()
                    + (r.getReadPairedFlag() ? " " + r.getInferredInsertSize() : ""))
        .collect(Collectors.joining(", "));
  }
}
