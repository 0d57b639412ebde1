package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignCommandTest {
  private static final Path READS = Run.DATA.resolve("reads_1.fq.gz");
  private static final Path MATES = Run.DATA.resolve("reads_2.fq.gz");

  @TempDir static Path shared;
  @TempDir Path folder;
  private static Path index;
  private static Run usual;

  @BeforeAll
  static void indexAndAlign() {
    index = shared.resolve("usual");
    assertThat(Run.of("index", Run.DATA.resolve("ref.fa.gz"), "-p", index).exitCode()).isZero();
    usual = Run.of("align", "-t1", index, READS, MATES);
  }

  @Test
  void threadsKernelAndLayoutChangeNoRecord() {
    Path compact = folder.resolve("compact");
    Run.of("index", "--compact", Run.DATA.resolve("ref.fa.gz"), "-p", compact);
    assertThat(usual.records()).hasSizeGreaterThanOrEqualTo(8000);
    assertThat(Run.of("mem", index, READS, MATES, "-t", 5).records()).isEqualTo(usual.records());
    assertThat(Run.of("align", "--kernel", "scalar", index, READS, MATES).records())
        .isEqualTo(usual.records());
    assertThat(Run.of("align", "--kernel", "vector", index, READS, MATES).records())
        .isEqualTo(usual.records());
    assertThat(Run.of("align", compact, READS, MATES).records()).isEqualTo(usual.records());
  }

  @Test
  @Tag("slow")
  void thePrintedInsertSizeGivesTheSameRecordsAndAWrongOneAWarning() {
    String printed = usual.err().replaceAll("(?s).*-I (\\S+).*", "$1");
    assertThat(Run.of("align", "-I", printed, index, READS, MATES).records())
        .isEqualTo(usual.records());
    assertThat(usual.err()).doesNotContain("warning");
    assertThat(Run.of("align", "-I", "2000", index, READS, MATES).err())
        .contains("do not fit the insert size");
  }

  @Test
  void fivePairsArePairedByTheFallback() throws IOException {
    Run run = Run.of("align", index, head(READS, 20), head(MATES, 20));
    assertThat(run.err()).contains("too few confident pairs");
    assertThat(run.records())
        .hasSize(10)
        .allMatch(line -> (Integer.parseInt(line.split("\t")[1]) & 2) != 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"@RG\tID:x\tSM:a b", "@RG\\tID:x\\tSM:a b"})
  void aReadGroupReachesTheHeaderAndEveryRecord(String line) throws IOException {
    Run run = Run.of("align", "-R", line, index, head(READS, 20));
    assertThat(run.records()).hasSize(5).allMatch(record -> record.contains("\tRG:Z:x"));
    assertThat(run.out().lines()).contains("@RG\tID:x\tSM:a b");
    assertThat(run.out().lines().filter(header -> header.startsWith("@PG")))
        .singleElement()
        .matches(header -> header.split("\t").length == 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"junk", "@RG\\tSM:a", "@RG\\tID:a\nb", "@RG\\tID:a\\tID:b", "@RG ID:a"})
  void aJunkReadGroupIsRefused(String line) {
    Run.of("align", "-R", line, index, READS).assertFailed(1, "-R is not a read group");
  }

  @ParameterizedTest
  @CsvSource({
    "a/1, a/2, a",
    "a.1, a.2, a",
    "a_1, a_2, a",
    "S.1, S.1, S.1",
    "S.1.1, S.1.2, S.1",
    "a 1:N:0, a 2:N:0, a"
  })
  void matesGetOneName(String first, String second, String name) throws IOException {
    assertThat(Run.of("align", index, fastq("1.fq", first), fastq("2.fq", second)).records())
        .hasSize(2)
        .allMatch(record -> record.startsWith(name + "\t"));
  }

  @Test
  void anEmptyFileGivesAHeaderAndAWarning() throws IOException {
    Run run = Run.of("align", index, fastq("empty.fq"));
    assertThat(run.records()).isEmpty();
    assertThat(run.out()).startsWith("@HD");
    assertThat(run.err()).contains("warning", "empty.fq has no reads");
  }

  @Test
  void badInputNamesTheFileTheRecordAndTheCause() throws IOException {
    Path two = fastq("two.fq", "a", "b");
    Run.of("align", index, two, fastq("one.fq", "a"))
        .assertFailed(1, "one.fq: record 2 is missing");
    Run.of("align", index, two, fastq("other.fq", "a", "c"))
        .assertFailed(1, "other.fq: record 2 (c)", "two.fq, record 2 (b)");
    Run.of("align", index, fastq("long.fq", "n".repeat(255)))
        .assertFailed(1, "long.fq: record 1", "SAM allows 254");
    Run.of("align", index, folder.resolve("absent\n.fq"))
        .assertFailed(1, "absent?.fq: no such file");
    Run.of("align", index, two, "-o", two).assertFailed(1, "is also an input");
    Run.of("align", index, two, "-o", folder.resolve("no/out.sam"))
        .assertFailed(1, "out.sam: cannot write");
  }

  @Test
  void badUsageGetsExitCodeTwo() {
    Run.of("align", index).assertFailed(2, "READS");
    Run.of("align", "-t", "x", index, READS).assertFailed(2, "not a number of threads");
    Run.of("align", "-I", "1,2,3,4", index, READS).assertFailed(2, "MIN <= MAX");
    Run.of("aling").assertFailed(2, "did you mean", "align");
    assertThat(Run.of().err().lines().toList().getLast()).startsWith("Version: ");
  }

  @Test
  void aFailedRunLeavesTheOlderOutputAndNothingElse() throws IOException {
    byte[] whole = Files.readAllBytes(READS);
    Path cut = Files.write(folder.resolve("cut.fq.gz"), Arrays.copyOf(whole, whole.length - 100));
    Path out = Files.writeString(folder.resolve("out.sam"), "older");
    Run.of("align", index, cut, "-o", out).assertFailed(1, "cut.fq.gz: record ", "cut short");
    assertThat(out).hasContent("older");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("cut.fq.gz", "out.sam");
  }

  @Test
  void aFullDiskIsAnError() {
    Run.writingTo(Run.failingAfter(10_000, "No space left on device"), "align", index, READS)
        .assertFailed(1, "standard output: cannot write: No space");
  }

  private Path fastq(String file, String... names) throws IOException {
    return Files.write(
        folder.resolve(file),
        Arrays.stream(names).map(name -> "@" + name + "\nACGT\n+\nIIII").toList());
  }

  private Path head(Path gzipped, int lines) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(gzipped))) {
      String text = new String(in.readAllBytes(), StandardCharsets.US_ASCII);
      return Files.write(folder.resolve(gzipped.getFileName()), text.lines().limit(lines).toList());
    }
  }
}
