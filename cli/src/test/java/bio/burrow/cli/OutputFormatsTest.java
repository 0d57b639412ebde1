package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.sam.bam.BinIndexWriter;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.cram.build.CramIO;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFormatsTest {
  private static final String OPTIONS = "-p -C -a -R @RG\\tID:lane\\tSM:s\\tPL:ILLUMINA\\tLB:l";

  private static Lab lab;
  private static Path reads;
  private static List<String> expected;

  @TempDir Path folder;

  /** Enough pairs for several chunks and runs, and every odd kind of record. */
  @BeforeAll
  static void align(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
    String a = Lab.A;
    String odd =
        Lab.record(
                "split BC:Z:AC\tML:B:C,200,3\tXF:f:0.5",
                Lab.B.substring(0, 60) + a.substring(1000, 1100))
            + Lab.record("ambiguous", Lab.CONTIGS.get(3).substring(250, 350).replace("RY", "RA"))
            + Lab.record("repeat", Lab.TWICE.substring(0, 100))
            + Lab.record(
                "gaps", a.substring(0, 60) + "TTT" + a.substring(60, 120) + a.substring(125, 200))
            + Lab.record("same-start", a.substring(500, 600))
            + Lab.record("same-start", reverseComplement(a.substring(500, 595)))
            + Lab.record("half", Lab.B.substring(4900))
            + Lab.record("half", Lab.FOREIGN)
            + Lab.record("foreign", Lab.FOREIGN)
            + ">fasta\n"
            + Lab.changed(a.substring(700, 800), 50)
            + "\n>end\n"
            + Lab.FOREIGN
            + "\n";
    reads = lab.file(Lab.pairs("p", 7000, 300) + odd);
    expected = lab.align(OPTIONS, reads).records().stream().map(Lab::normal).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bam", "cram"})
  @Tag("slow")
  void samtoolsDecodesTheRecordsOfTheSam(String format) throws Exception {
    Path file = write("out.data", "--format " + format);
    assertThat(view(file)).isEqualTo(expected);
    assertThat(folder.toFile().list()).containsExactly("out.data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram"})
  void sortingAgreesWithSamtoolsInAnyMemory(String format) throws Exception {
    Path theirs = folder.resolve("theirs.bam");
    Peers.run("samtools", "sort", "-o", theirs, write("unsorted.sam", ""));
    List<String> sorted = view(theirs);
    assertThat(view(write("large." + format, "--sort"))).isEqualTo(sorted);
    Path file =
        write(
            "small." + format,
            "--sort --memory 200K -t3 --tmp-dir " + Files.createDirectory(folder.resolve("tmp")));
    assertThat(view(file)).isEqualTo(sorted);
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    assertThat(Peers.run("samtools", "view", "-H", file))
        .contains("SO:coordinate", "M5:")
        .doesNotContain("GO:");
    if (!format.equals("sam")) {
      Peers.run("samtools", "index", theirs);
      for (String region :
          List.of(
              "c0:1-1",
              "c0:16380-16390",
              "c0:38000-40000",
              "c1:5000-5000",
              "c2",
              "c3:300-301",
              "*")) {
        assertThat(view(file, region)).as(region).isNotEmpty().isEqualTo(view(theirs, region));
      }
      assertThat(Peers.run("samtools", "idxstats", file))
          .isEqualTo(Peers.run("samtools", "idxstats", theirs));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bam", "cram"})
  @Tag("slow")
  void htsjdkReadsItStrictlyAndAHeaderKeepsItsAccents(String format) throws Exception {
    Path file = write("out." + format, "--sort -H @CO\\tcaf\u00e9");
    Peers.run("samtools", "faidx", lab.genome);
    assertThat(Peers.run("samtools", "view", "-H", file)).contains("@CO\tcaf\u00e9\n");
    try (SamReader reader =
        SamReaderFactory.makeDefault().referenceSequence(lab.genome).open(file)) {
      assertThat(reader.query("c0", 0, 0, false).stream().count())
          .isEqualTo(expected.stream().filter(line -> line.split("\t")[2].equals("c0")).count());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram"})
  void noReadsGiveAValidFile(String format) throws Exception {
    Path file = folder.resolve("empty." + format);
    assertThat(lab.align("--sort -o " + file, lab.file("")).exitCode()).isZero();
    assertThat(view(file)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bam", "cram", "bam --sort", "cram --sort --memory 100K"})
  void aFailedRunLeavesNothingThatLooksComplete(String format) throws Exception {
    Path broken = lab.file(Files.readString(reads) + "junk\1");
    Path file = Files.writeString(folder.resolve("out"), "older");
    Path index = Files.writeString(folder.resolve("out.bai"), "older");
    lab.align(
            "-p -I300 --format "
                + format
                + " -o "
                + file
                + " --summary "
                + folder.resolve("s.json"),
            broken)
        .assertFailed(1, "record 14011");
    assertThat(List.of(file, index)).allSatisfy(older -> assertThat(older).hasContent("older"));
    assertThat(folder.toFile().list()).hasSize(2);

    ByteArrayOutputStream piped = new ByteArrayOutputStream();
    Object[] words =
        Stream.of(
                ("align -p -I300 --format " + format + " " + lab.genome + " " + broken).split(" "))
            .toArray();
    Run.writingTo(piped, words).assertFailed(1, "record 14011");
    byte[] end =
        format.startsWith("bam")
            ? BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK
            : CramIO.ZERO_F_EOF_MARKER;
    assertThat(HexFormat.of().formatHex(piped.toByteArray()))
        .isNotEmpty()
        .doesNotEndWith(HexFormat.of().formatHex(end));
    words[words.length - 1] = reads;
    Run.writingTo(Run.failingAfter(10_000, "No space left on device"), words)
        .assertFailed(1, "cannot write: No space");
  }

  /** Debian's Picard has an older htsjdk, which knows no codec of CRAM 3.1. */
  @ParameterizedTest
  @ValueSource(strings = {"sam", "bam", "cram"})
  @Tag("slow")
  void picardFindsNoError(String format) throws Exception {
    Path file = folder.resolve("out." + format);
    Path pairs = lab.file(Lab.pairs("p", 500, 300));
    assertThat(lab.align(OPTIONS + " --sort -o " + file, pairs).exitCode()).isZero();
    Peers.run("samtools", "faidx", lab.genome);
    Peers.run("samtools", "dict", "-o", lab.folder.resolve("ref.dict"), lab.genome);
    assertThat(Peers.run("PicardCommandLine", "ValidateSamFile", "-I", file, "-R", lab.genome))
        .contains("No errors found");
  }

  @Test
  void aContigPastTheLastBinHasNoBai() {
    SAMFileHeader header = new SAMFileHeader();
    header.addSequence(new SAMSequenceRecord("short", (1 << 29) - 1));
    assertThat(BinIndexWriter.fitsBai(header)).isTrue();
    header.addSequence(new SAMSequenceRecord("wheat", 1 << 29));
    assertThat(BinIndexWriter.fitsBai(header)).isFalse();
  }

  @Test
  @Tag("slow")
  void unalignedReadsAndTheSummaryAgreeWithTheRecords() throws IOException {
    Path unaligned = folder.resolve("rest.fq.gz");
    Path summary = folder.resolve("s1_mqc.json");
    write("out.sam", "--unaligned " + unaligned + " --summary " + summary);
    try (InputStream in = new GZIPInputStream(Files.newInputStream(unaligned))) {
      assertThat(in)
          .hasContent(
              Lab.record("half/2", Lab.FOREIGN)
                  + Lab.record("foreign", Lab.FOREIGN)
                  + "@end\n"
                  + Lab.FOREIGN
                  + "\n+\n"
                  + "\"".repeat(400)
                  + "\n");
    }
    List<String[]> primaries =
        expected.stream()
            .map(line -> line.split("\t"))
            .filter(fields -> Integer.parseInt(fields[1]) < 256)
            .toList();
    JsonObject json = JsonParser.parseString(Files.readString(summary)).getAsJsonObject();
    JsonObject row = json.getAsJsonObject("data").getAsJsonObject("s");
    assertThat(row.get("reads").getAsInt())
        .isEqualTo(primaries.size())
        .isEqualTo(row.get("mapped").getAsInt() + 3);
    assertThat(row.get("error_rate_percent").getAsDouble()).isBetween(0.45, 0.55);
    assertThat(json.getAsJsonArray("mapq_histogram").get(60).getAsLong())
        .isEqualTo(primaries.stream().filter(fields -> fields[4].equals("60")).count());
    assertThat(json.getAsJsonObject("insert_size_histogram").get("300").getAsLong())
        .isEqualTo(primaries.stream().filter(fields -> fields[8].equals("300")).count());
    lab.align("--format sam -o " + summary + " --summary " + summary, reads)
        .assertFailed(2, "cannot share a file");
  }

  private Path write(String name, String options) {
    Path file = folder.resolve(name);
    Run run = lab.align(OPTIONS + " " + options + " -o " + file, reads);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return file;
  }

  private static List<String> view(Path file, Object... regions) throws Exception {
    return Peers.run(
            "samtools",
            Stream.concat(Stream.of("view", "-T", lab.genome, file), Stream.of(regions)).toArray())
        .lines()
        .map(Lab::normal)
        .toList();
  }
}
