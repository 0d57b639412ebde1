package bio.burrow.cli;

import static bio.burrow.cli.Lab.A;
import static bio.burrow.cli.Lab.B;
import static bio.burrow.cli.Lab.TWICE;
import static bio.burrow.cli.Lab.changed;
import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each flag of bwa mem, on reads whose records show its effect. */
class BwaFlagsTest {
  private static Lab lab;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  /** The flags, a read or a pair, and what the records hold without the flags and with them. */
  static Stream<Arguments> scores() {
    String clean = A.substring(1000, 1100);
    List<String> deletion = List.of(A.substring(1000, 1050) + A.substring(1053, 1103));
    List<String> insertion = List.of(A.substring(1000, 1050) + "TTT" + A.substring(1050, 1097));
    String badEnds = changed(clean, 0, 1, 2, 97, 98, 99);
    return Stream.of(
        arguments("-A 2", List.of(changed(clean, 50)), "AS:i:95", "60 100M.*AS:i:190"),
        arguments("-B 3", List.of(changed(clean, 50)), "AS:i:95", "AS:i:96"),
        arguments("-O 10", deletion, "3D.*AS:i:91", "3D.*AS:i:87"),
        arguments("-O 6,10", insertion, "3I.*AS:i:88", "3I.*AS:i:84"),
        arguments("-E 2,1", deletion, "3D.*AS:i:91", "3D.*AS:i:88"),
        arguments("-E 1,3", insertion, "3I.*AS:i:88", "3I.*AS:i:82"),
        arguments("-L 0", List.of(changed(clean, 98)), " 100M", " 98M2S"),
        arguments("-L 500", List.of(badEnds), " 3S94M3S", " \\d+M(\\w*M)? "),
        arguments("-L 30,5", List.of(badEnds), " 3S94M3S", " \\d+M(\\w*M)?3S"),
        arguments("-L 30,5", List.of(reverseComplement(badEnds)), " 3S94M3S", " 3S\\w*M "),
        arguments("-T 50", List.of(A.substring(1000, 1040)), "^0 c0:1001", "^4 "),
        arguments("-T0", List.of(A.substring(1000, 1025)), "^4 ", "^0 c0:1001"));
  }

  static Stream<Arguments> search() {
    String clean = A.substring(1000, 1100);
    List<String> unseedable =
        List.of(
            clean,
            reverseComplement(
                changed(A.substring(1200, 1300), 10, 21, 32, 43, 54, 65, 76, 87, 93)));
    String diverged = Lab.changedEvery(25, TWICE);
    String spoilt =
        A.substring(3000, 4000)
            + Lab.changedEvery(2, A.substring(4000, 4040))
            + A.substring(4040, 5000);
    return Stream.of(
        arguments("-k 30", List.of(Lab.changedEvery(25, clean)), "^0 c0:1001", "^4 "),
        arguments(
            "-w 10",
            List.of(A.substring(500, 575) + A.substring(605, 680)),
            "30D",
            "^0 .*S .*2048 "),
        arguments("-d 10", List.of(spoilt), "^0 [^|]*$", "^0 .*2048 "),
        arguments("-c 1", List.of(TWICE.substring(0, 100)), "XA:Z", "^0 c2:\\d+ 0 (?!.*100M,0;)"),
        arguments("-S", unseedable, "^99 .*147 c0:1201", "^73 .*133 "),
        arguments(
            "-P",
            List.of(clean, reverseComplement(A.substring(1200, 1300))),
            "^99 .*147 ",
            "^97 .*145 "),
        arguments(
            "-U 0",
            List.of(
                Lab.CONTIGS.get(2).substring(1750, 1850),
                reverseComplement(diverged.substring(0, 40) + TWICE.substring(40, 130))),
            "^99 .*147 c2:2001",
            "^97 "),
        arguments(
            "-I 150,5",
            List.of(clean, reverseComplement(A.substring(1200, 1300))),
            "^99 ",
            "^97 "));
  }

  static Stream<Arguments> records() {
    List<String> split = List.of(B.substring(0, 50) + A.substring(1000, 1100));
    List<String> inRepeat = List.of(TWICE.substring(0, 100));
    List<String> halfInRepeat = List.of(TWICE.substring(0, 100) + B.substring(2000, 2060));
    return Stream.of(
        arguments("-M", split, "\\| 2048 .*SA:Z", "\\| 256 .*SA:Z"),
        arguments("-Y", split, "2048 c1:1 60 5.M\\d+H", "2048 c1:1 60 5.M\\d+S"),
        arguments("-5", split, "^0 c0:.*2048 c1:", "^0 c1:.*2048 c0:"),
        arguments("-q", halfInRepeat, "2048 c1:\\d+ 0 ", "2048 c1:\\d+ 60 "),
        arguments("-h 0", inRepeat, "XA:Z:c2,\\+(1|1001),100M,0;", "^(?!.*XA:Z)"),
        arguments(
            "-h 5",
            List.of(Lab.changedEvery(25, TWICE).substring(0, 100) + TWICE.substring(100, 110)),
            "^0 c2:2001 ",
            "XA:Z:(c2,\\+1(001)?,110M,4;){2}"),
        arguments(
            "-a",
            inRepeat,
            "^0 [^|]*$",
            "^0 (?!.*XA:Z).*\\| 256 c2:1(001)? 0 100M.*\\| 256 c2:2001 0 "),
        arguments(
            "--eqx", List.of(changed(A.substring(1000, 1100), 50, 51)), " 100M", " 50=2X48="));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"scores", "search", "records"})
  @Tag("slow")
  void aFlagHasItsEffect(String flags, List<String> reads, String without, String with)
      throws IOException {
    Path file =
        lab.file(reads.stream().map(bases -> Lab.record("r", bases)).collect(Collectors.joining()));
    String usual = Lab.show(lab.align("-p", file).records());
    assertThat(usual).containsPattern(without);
    assertThat(Lab.show(lab.align("-p " + flags, file).records()))
        .containsPattern(with)
        .isNotEqualTo(usual);
  }

  @Test
  @Tag("slow")
  void scalingEveryScoreMovesNoReadAndNoMapq() {
    Object[] files = {Run.DATA.resolve("reads_1.fq.gz"), Run.DATA.resolve("reads_2.fq.gz")};
    Path index = lab.folder.resolve("slice");
    Run.of("index", Run.DATA.resolve("ref.fa.gz"), "-p", index);
    List<List<String>> runs =
        Stream.of("-A1", "-A3")
            .map(
                scale ->
                    Run.of("align", scale, index, files[0], files[1]).records().stream()
                        .map(line -> String.join(" ", Arrays.copyOf(line.split("\t"), 6)))
                        .toList())
            .toList();
    assertThat(runs.getLast()).hasSizeGreaterThanOrEqualTo(8000).isEqualTo(runs.getFirst());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-K 10", "-r 2.5", "-y 20", "-D 0.5", "-W 1", "-m 50", "-V"})
  void aFlagWithNoMeaningGetsANotice(String flag) throws IOException {
    Path reads = lab.file(Lab.pairs("p", 30, 300));
    Run run = lab.align("-p " + flag, reads);
    assertThat(run.err()).contains("burrow: " + flag.substring(0, 2) + " has no effect: ");
    assertThat(run.records()).isEqualTo(lab.align("-p", reads).records());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-A 0",
        "-A 11",
        "-B -1",
        "-O 1,x",
        "-E 0",
        "-k 0",
        "-w 0",
        "-c 0",
        "-T -1",
        "--memory 1K",
        "--eqx --format cram"
      })
  void aValueOutOfRangeIsBadUsage(String flag) {
    lab.align(flag, "reads.fq").assertFailed(2, flag.split(" ")[0]);
  }

  @Test
  void verbosityHidesMessagesAndThenWarnings() throws IOException {
    Path empty = lab.file("");
    assertThat(lab.align("-v 3", empty).err()).contains("has no reads", "0 reads in");
    assertThat(lab.align("-v 2", empty).err())
        .contains("has no reads")
        .doesNotContain("0 reads in");
    assertThat(lab.align("-v 1", empty).err()).isEmpty();
    lab.align("-v 1", lab.file("junk")).assertFailed(1, "record 1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1:N:0:ACGT | CO:Z:1:N:0:ACGT",
        "BC:Z:ACGT\tXN:i:7 | BC:Z:ACGT,XN:i:7",
        "1:N:0 RX:Z:AC-GT length=4 | CO:Z:1:N:0,RX:Z:AC-GT length=4",
        "ML:B:C,200 | ML:B:C,200",
        "XN:i:seven | CO:Z:XN:i:seven",
        "NM:i:9\tcaf\u00e9 | CO:Z:caf??"
      })
  void aCommentBecomesValidTags(String comment, String tags) throws IOException {
    Path reads = lab.file(Lab.record("r " + comment, "ACGT"));
    assertThat(
            Lab.normal(lab.align("-C", reads).records().getFirst()).replaceAll("\t[AX]S:i:0", ""))
        .endsWith("I5?:\t" + tags.replaceAll(",(?=..:)", "\t"));
    assertThat(lab.align("", reads).records().getFirst())
        .as("a UMI is always kept")
        .endsWith("I5?:\tAS:i:0\tXS:i:0" + (tags.contains("RX") ? "\t" + tags.split(",")[1] : ""));
  }

  @Test
  void headerLinesComeFromTheOptionOrAFile() throws IOException {
    Path lines =
        lab.file("\uFEFF@HD\tVN:1.0\r\n@SQ\tSN:c1\tLN:5000\tSP:test\r\n\r\n@PG\tID:burrow\n");
    Path reads = lab.file(Lab.record("r", "ACGT"));
    Run run = lab.align("", reads, "-H", "@CO\\tsome text", "-H", lines, "-H", "@RG\\tID:other");
    assertThat(run.out())
        .contains("\n@CO\tsome text\n", "\tSP:test\n", "@RG\tID:other\n")
        .containsPattern("@PG\tID:burrow.1\t.*PP:burrow");
    assertThat(run.records().getFirst()).doesNotContain("RG:Z");
    lab.align("-H @SQ\\tSN:c1\\tLN:7", reads)
        .assertFailed(1, "-H: header line '@SQ SN:c1 LN:7'", "no contig");
    lab.align("-H @XX", reads).assertFailed(1, "must start with");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-K 100000000 -Y -R RG -t 2 -B 3 REF R1 R2",
        "-K 100000000 -p -v 3 -t 16 -Y REF BOTH -",
        "-t 16 -p -K 150000000 -Y REF BOTH",
        "-5SP -T0 -t16 REF R1 R2",
        "-SP5M -t8 REF R1 R2",
        "-Y -M -R RG -t 2 REF R1 R2",
        "REF R1 R2 -c 250 -M -t 16 -R RG -v 1"
      })
  void theLinesOfPipelinesRun(String line) throws IOException {
    String both = Lab.pairs("p", 40, 300);
    Map<String, Object> values =
        Map.of(
            "RG",
            "@RG\\tID:a\\tSM:b",
            "REF",
            lab.genome,
            "BOTH",
            lab.file(both),
            "R1",
            lab.file(both.replaceAll("@p\\d+/2\n(.*\n){3}", "")),
            "R2",
            lab.file(both.replaceAll("@p\\d+/1\n(.*\n){3}", "")));
    Run run =
        Run.of(
            Stream.of(("mem " + line).split(" "))
                .map(word -> values.getOrDefault(word, word))
                .toArray());
    assertThat(run.records())
        .hasSize(80)
        .allMatch(
            record ->
                record.matches(
                    "p\\d+\t"
                        + (line.contains("SP") ? "(97|145)" : "(99|147)")
                        + "\tc0\t\\d+\t60\t.*"));
  }
}
