package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import bio.burrow.index.Genomes;
import bio.burrow.io.output.BgzfStream;
import com.github.luben.zstd.ZstdOutputStream;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The files that people really have, through the whole command. */
class ReadFilesTest {
  private static final String CLEAN =
      Lab.pairs("p", 25, 300)
          + Lab.record("single", Lab.B.substring(0, 100))
          + Lab.record("empty/1", "")
          + Lab.record("empty/2", Lab.B.substring(0, 99) + "N");

  private static Lab lab;
  private static List<String> expected;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
    expected = lab.align("-p", lab.file(CLEAN)).records();
  }

  static Stream<Arguments> ordinary() throws IOException {
    return Stream.of(
        arguments("CRLF", bytes(CLEAN.replace("\n", "\r\n"))),
        arguments(
            "mixed line ends, and none at the end", bytes(CLEAN.replace("+\n", "+\r\n").strip())),
        arguments("a byte-order mark", bytes("\uFEFF" + CLEAN)),
        arguments(
            "blank lines and trailing spaces",
            bytes("\n" + CLEAN.replace("\n@", " \n\n@") + "\n\n")),
        arguments(
            "lower case, U and dots",
            bytes(
                Pattern.compile("(?m)^[ACGTN]+$")
                    .matcher(CLEAN)
                    .replaceAll(
                        line ->
                            line.group()
                                .replace('T', 'U')
                                .replace('N', '.')
                                .toLowerCase(Locale.ROOT)))),
        arguments("wrapped", bytes(CLEAN.replaceAll("(?m)^(.{60})", "$1\n"))),
        arguments(
            "the name after the plus", bytes(CLEAN.replaceAll("@(.*)\n(.*)\n\\+", "@$1\n$2\n+$1"))),
        arguments("Illumina comments", bytes(CLEAN.replaceAll("/([12])\n", " $1:N:0:ACGT\n"))),
        arguments("gzip", Genomes.compress("gz", CLEAN)),
        arguments("bzip2", Genomes.compress("bzip2", CLEAN)),
        arguments("xz", Genomes.compress("xz", CLEAN)),
        arguments("zstd", Genomes.compress("zstd", CLEAN)),
        arguments(
            "zstd after a frame to skip",
            joined(HexFormat.of().parseHex("502a4d1801000000ff"), Genomes.compress("zstd", CLEAN))),
        arguments("zstd with a window of 2 GB", wideZstd(bytes(CLEAN))),
        arguments("gzip padded with zeros", joined(Genomes.compress("gz", CLEAN), new byte[700])),
        arguments("mates numbered 1 and 3", bytes(CLEAN.replace("/2\n", "/3\n"))),
        arguments("BGZF", bgzf(bytes(CLEAN))),
        arguments(
            "BGZF with no end marker, as from bcl2fastq",
            Arrays.copyOf(bgzf(bytes(CLEAN)), bgzf(bytes(CLEAN)).length - 28)),
        arguments("BAM", bam(unaligned(CLEAN, ""), "")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("ordinary")
  void anOrdinaryFormGivesTheRecordsOfTheCleanFile(String form, byte[] content) throws IOException {
    assertThat(lab.align("-p", lab.file(content)).records()).hasSize(53).isEqualTo(expected);
  }

  static Stream<Arguments> broken() throws IOException {
    byte[] whole = bam(unaligned(CLEAN, ""), "");
    String pair = "a\t77\t*\t0\t0\t*\t*\t0\t0\tACGT\tIIII\n";
    return Stream.of(
        arguments(bytes("@a\nACGT\n+\nIII\n"), "record 1 (a): has 4 bases but 3 qualities"),
        arguments(bytes("@a\nA\n+\nI\n@b\nAC"), "record 2 (b): the file ends inside"),
        arguments(bytes("x".repeat(257) + "ustar"), "a tar archive"),
        arguments(joined(Genomes.compress("gz", CLEAN), bytes("\0\0junk")), "no gzip header"),
        arguments(CLEAN.getBytes(StandardCharsets.UTF_16LE), "UTF-16"),
        arguments(
            "@M\u00fcller\nA\n+\nI\n".getBytes(StandardCharsets.ISO_8859_1),
            "the name is not UTF-8"),
        arguments(bytes("<html>404</html>"), "an HTML or XML page"),
        arguments(bytes(">p\nMKVLA\n"), "is this protein?"),
        arguments(
            bytes(">chr\n" + "A".repeat(2_000_001)), "record 1 (chr): is longer than the limit"),
        arguments(
            bytes("@a\nA\n+\nI\n@b " + "x".repeat(1 << 21)),
            "record 2 (b): the header is longer than the limit"),
        arguments(
            Arrays.copyOf(whole, whole.length - 28),
            "record 54: the gzip data is cut short: BGZF's end marker"),
        arguments(Arrays.copyOf(whole, whole.length - 40), "cut short"),
        arguments(
            bam(pair + pair.replace("a", "b"), ""), "record 1 (a): its mate does not follow it"),
        arguments(bam(pair, ""), "record 1 (a): its mate does not follow it"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("broken")
  void aBrokenFileIsNamedWithItsRecordAndCause(byte[] content, String cause) throws IOException {
    Path file = lab.file(content);
    lab.align("-p -I300", file).assertFailed(1, file + ": ", cause);
  }

  @Test
  void swappedArgumentsAreExplained() throws IOException {
    Run.of("align", "-v2", lab.file(CLEAN), lab.genome)
        .assertFailed(1, "the reference comes first");
  }

  @Test
  void gzipCutAtAnyByteFailsUnlessBetweenMembers() throws IOException {
    byte[] first = Genomes.compress("gz", Lab.record("a", Lab.A.substring(0, 40)));
    byte[] second = Genomes.compress("gz", Lab.record("b", Lab.B.substring(0, 40)));
    byte[] both = joined(first, second);
    for (int length = 1; length < both.length; length++) {
      Run run = lab.align("", lab.file(Arrays.copyOf(both, length)));
      if (length == first.length) {
        assertThat(run.records()).singleElement().asString().startsWith("a\t0\tc0\t1\t");
      } else {
        run.assertFailed(1, ": record ");
      }
    }
  }

  @Test
  void singleReadsAmongPairsSplitNoPairAcrossBatches() throws IOException {
    String singles =
        Lab.record("SRR1.1", Lab.B.substring(0, 99))
            + Lab.record("SRR1.2", Lab.B.substring(0, 99))
            + Lab.record("odd/1", "ACGT");
    List<String> records =
        lab.align("-p -K 1", lab.file(singles + Lab.pairs("p", 900, 300))).records();
    assertThat(records.subList(0, 3))
        .map(line -> line.replaceAll("^(\\S+)\t(\\d+).*", "$1 $2"))
        .containsExactly("SRR1.1 0", "SRR1.2 0", "odd 4");
    assertThat(records.subList(3, records.size()))
        .hasSize(1800)
        .allMatch(line -> line.matches("p\\d+\t(99|147)\t.*"));
  }

  @Test
  void readsOfAnyLengthAndFastaShareAFile() throws IOException {
    List<String> records =
        lab.align(
                "",
                lab.file(
                    ">1\nA\n>151\n"
                        + Lab.A.substring(0, 151)
                        + "\n>long\n"
                        + Lab.A.substring(0, 17_000)
                        + "\n>g\n"
                        + "G".repeat(150)))
            .records();
    assertThat(records)
        .map(line -> line.split("\t")[5] + line.split("\t")[10])
        .containsExactly("**", "151M*", "17000M*", "**");
  }

  @Test
  void oldQualitiesAreRefusedUntilAFlagNamesTheirEncoding() throws IOException {
    Path old = lab.file(CLEAN.replace("I5?:", "hT^Y").replace("I5?\n", "hT^\n"));
    lab.align("-p", old).assertFailed(1, "--phred64", "--phred33");
    assertThat(lab.align("-p --phred33", old).records().getFirst()).contains("hT^Y");
    assertThat(lab.align("-p --phred64", old).records()).isEqualTo(expected);
    assertThat(lab.align("-p", lab.file(CLEAN.replace('I', '~'))).err()).doesNotContain("warning");
    lab.align("--phred64", lab.file(CLEAN))
        .assertFailed(1, "record 1 (p0/1): a quality is too low");
  }

  @Test
  @Tag("slow")
  void aBamKeepsItsGroupsAndTagsAndEachGroupLearnsItsInsert() throws IOException {
    String sam =
        inGroup("near", Lab.pairs("n", 9000, 300)) + inGroup("far", Lab.pairs("f", 100, 2000));
    Path file = lab.file(bam(sam, "@RG\tID:near\tSM:s\n@RG\tID:far\tSM:s\n@CO\tkept\n"));
    Run run = lab.align("", file);
    assertThat(run.out()).contains("@RG\tID:near\tSM:s\n", "@CO\tkept\n");
    assertThat(run.err())
        .containsPattern("of far -I (199|200)\\d\\..*of near -I (299|300)\\.")
        .doesNotContain("warning");
    assertThat(run.records())
        .hasSize(18_200)
        .allMatch(
            line ->
                line.matches("(.)\\d+\t(99|147)\t.*RG:Z:\\1.*")
                    && line.contains("ML:B:C,200")
                    && !line.contains("NM:i:77"));
    Run renamed = lab.align("-R @RG\\tID:new", file);
    assertThat(renamed.out()).doesNotContain("ID:near", "RG:Z:near").contains("RG:Z:new");
  }

  @Test
  void groupsThatShareBatchesEachGetTheirOwnRecords() throws IOException {
    List<String> groups =
        IntStream.range(0, 30)
            .mapToObj(
                group -> inGroup("g" + group, Lab.pairs("p" + group + "_", 25, 300 + 100 * group)))
            .toList();
    Run together = lab.align("-t 256", lab.file(bam(String.join("", groups), "")));
    for (int group : new int[] {0, 13, 29}) {
      assertThat(together.records())
          .containsSequence(lab.align("", lab.file(bam(groups.get(group), ""))).records());
    }
    assertThat(together.err()).contains("100.0% in proper pairs", "--summary has the others");
  }

  @Test
  void anAlignedBamGivesItsReadsBack() throws IOException {
    Path reads =
        lab.file(
            CLEAN
                + Lab.record(
                    "split",
                    reverseComplement(Lab.B.substring(0, 60) + Lab.A.substring(1000, 1100))));
    Path aligned = lab.folder.resolve("aligned.bam");
    lab.align("-p -o " + aligned, reads);
    assertThat(lab.align("", aligned).records())
        .hasSize(55)
        .isEqualTo(lab.align("-p", reads).records());
  }

  @Test
  @Tag("slow")
  void aDamagedBamGivesRecordsOrOneLine() throws IOException {
    byte[] plain =
        new GZIPInputStream(
                new ByteArrayInputStream(bam(inGroup("g", Lab.pairs("p", 2, 300)), "@RG\tID:g\n")))
            .readAllBytes();
    Random random = new Random(5);
    int failures = 0;
    for (int i = 0; i < 300; i++) {
      byte[] damaged =
          Arrays.copyOf(plain, plain.length - (i % 5 == 0 ? random.nextInt(plain.length - 4) : 0));
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
      Path file = lab.file(bgzf(damaged));
      Run run = lab.align("-v1 -t1 -I300", file);
      if (run.exitCode() == 0) {
        assertThat(run.records())
            .allMatch(line -> line.matches("[!-~]+(\t[!-~]+){10}(\t\\w\\w:[AifZBH]:[ -~]*)*"));
      } else {
        run.assertFailed(1, file.toString());
        failures++;
      }
    }
    assertThat(failures).isBetween(100, 299);
  }

  private static String inGroup(String group, String fastq) {
    return unaligned(fastq, "\tRG:Z:" + group + "\tML:B:C,200\tNM:i:77");
  }

  private static String unaligned(String fastq, String tags) {
    return fastq
        .replaceAll("@(.*)\n(.*)\n\\+\n(.*)\n", "$1\t4\t*\t0\t0\t*\t*\t0\t0\t$2\t$3" + tags + "\n")
        .replace("/1\t4", "\t77")
        .replace("/2\t4", "\t141")
        .replace("\t\t\n", "\t*\t*\n");
  }

  private static byte[] bam(String records, String header) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (SamReader reader =
            SamReaderFactory.makeDefault()
                .validationStringency(ValidationStringency.SILENT)
                .open(
                    SamInputResource.of(
                        new ByteArrayInputStream(bytes("@HD\tVN:1.6\n" + header + records))));
        SAMFileWriter writer =
            new SAMFileWriterFactory().makeBAMWriter(reader.getFileHeader(), true, out)) {
      reader.forEach(writer::addAlignment);
    }
    return out.toByteArray();
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static byte[] wideZstd(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packer = new ZstdOutputStream(out)) {
      packer.write(content, 0, 10);
      packer.flush();
      packer.write(content, 10, content.length - 10);
    }
    byte[] packed = out.toByteArray();
    packed[5] = (byte) (31 - 10 << 3); // the frame's window, as its exponent less 10
    return packed;
  }

  private static byte[] bgzf(byte[] content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (OutputStream packer = new BgzfStream(out)) {
      packer.write(content);
    }
    return out.toByteArray();
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
