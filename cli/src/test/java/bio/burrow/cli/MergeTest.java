package bio.burrow.cli;

import static bio.burrow.cli.DuplicatesTest.flagged;
import static bio.burrow.cli.DuplicatesTest.joined;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import htsjdk.samtools.SAMFileWriter;
import htsjdk.samtools.SAMFileWriterFactory;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A merge has each read once, and gives what one run would. */
class MergeTest {
  private static final String MARK = "--sort --mark-duplicates";
  private static Lab lab;
  private static Path reads;
  @TempDir Path folder;

  @BeforeAll
  static void sequence(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
    reads = lab.file(copies("a", 1500));
  }

  @ParameterizedTest
  @CsvSource({
    "1/3 3/3, no file has 2/3",
    "1/2 2/3 3/3, count twice",
    "1/2 2/2 2/2, count twice",
    "1/2 2/2 1/1, count twice",
    "1/1 1/1, count twice"
  })
  void aMissingOrDoubledChunkIsRefused(String chunks, String cause) throws IOException {
    List<Path> files = new ArrayList<>();
    for (String chunk : chunks.split(" ")) {
      files.add(aligned("--chunk " + chunk, reads));
    }
    merge("-o " + folder.resolve("out.bam"), files).assertFailed(1, ".bam", cause);
    assertThat(folder.resolve("out.bam")).doesNotExist();
  }

  @Test
  void oneFileUnderTwoNamesIsRefusedAndSoIsAPartOfAnEarlierMerge() throws IOException {
    List<Path> chunks = List.of(aligned("--chunk 1/2", reads), aligned("--chunk 2/2", reads));
    Path link = Files.createLink(folder.resolve("link.bam"), chunks.getFirst());
    merge("", List.of(chunks.getFirst(), link)).assertFailed(2, "named twice");
    Path merged = folder.resolve("merged.bam");
    merge("-o " + merged, chunks).records();
    merge("", List.of(merged, chunks.getLast())).assertFailed(1, "count twice");
    assertThat(merge("", List.of(aligned("", merged))).records()).as("aligned anew").hasSize(3000);
  }

  @Test
  void chunksInAnyOrderGetTheFlagsOfOneRunEvenWhereCopiesTie() throws IOException {
    Object[] lanes = {"--sample", "s", "--lane", reads, "--lane", lab.file(copies("b", 900))};
    List<Path> chunks = new ArrayList<>();
    for (int chunk : new int[] {3, 1, 2}) {
      chunks.add(aligned("--chunk " + chunk + "/3", lanes));
    }
    assertThat(flagged(merge(MARK, chunks).records()))
        .hasSizeGreaterThan(1500)
        .isEqualTo(flagged(lab.align(MARK, lanes).records()));
  }

  @Test
  void aTopUpJoinsASortedAndMarkedFile() throws IOException {
    Path topUp = lab.file(copies("b", 900));
    List<Path> kept =
        List.of(aligned(MARK + " --sample s", reads), aligned(MARK + " --sample s", topUp));
    List<String> merged = merge(MARK, kept).records();
    assertThat(merged).hasSize(4800);
    assertThat(flagged(merged))
        .isEqualTo(
            flagged(lab.align(MARK, "--sample", "s", "--lane", reads, "--lane", topUp).records()));
  }

  @Test
  void aRecordThatStandsTwiceInASortedFileIsTakenOnceAndOneWithNoMateAlone() throws IOException {
    Path sorted = aligned("--sort", lab.file(Lab.pairs("p", 30, 300)));
    Path odd = folder.resolve("odd.bam");
    try (SamReader in = SamReaderFactory.makeDefault().open(sorted);
        SAMFileWriter out =
            new SAMFileWriterFactory().makeBAMWriter(in.getFileHeader(), true, odd)) {
      List<SAMRecord> records = new ArrayList<>(in.iterator().toList());
      records.add(0, records.getFirst());
      records.removeLast();
      records.forEach(out::addAlignment);
    }
    for (Run run : List.of(merge(MARK, List.of(odd)), lab.align("", odd))) {
      assertThat(run.records()).hasSize(59);
      assertThat(run.err()).contains("1 primary records stand twice", "the mates of 1 reads");
    }
  }

  @Test
  void theSummaryTheReportAndAMergeHaveTheSameFigures() throws IOException {
    String converted = Lab.A.replaceAll("C(?!G)", "T");
    Path file =
        lab.file(
            joined(
                700,
                i ->
                    Trial.pair(
                        "r" + i,
                        Lab.changed(converted.substring(50 * i, 50 * i + 250 + i % 90), i % 100))));
    String flags = "--bisulfite --clip-adapters";
    JsonObject plain = summary(out -> lab.align(flags + out, file));
    String report = " --report " + folder.resolve("r.html");
    JsonObject reported = summary(out -> lab.align(flags + out + report, file));
    List<Path> chunks =
        List.of(aligned(flags + " --chunk 1/2", file), aligned(flags + " --chunk 2/2", file));
    JsonObject merged = summary(out -> merge(out.strip() + report, chunks));

    JsonObject row = plain.getAsJsonObject("data").getAsJsonObject("s");
    assertThat(row.get("error_rate_percent").getAsDouble()).isBetween(0.3, 0.7);
    assertThat(row.get("methylated_cpg_percent").getAsDouble()).isBetween(99.0, 100.0);
    for (JsonObject other : List.of(reported, merged)) {
      assertThat(other.getAsJsonObject("data").getAsJsonObject("s").asMap())
          .containsAllEntriesOf(row.asMap());
      assertThat(other.getAsJsonObject("qc").getAsJsonObject("sample").asMap())
          .containsAllEntriesOf(row.asMap());
      assertThat(other.get("insert_size_histogram")).isEqualTo(plain.get("insert_size_histogram"));
    }
    assertThat(merged.get("qc")).isEqualTo(reported.get("qc"));
    assertThat(
            merged
                .getAsJsonObject("qc")
                .getAsJsonObject("sample")
                .getAsJsonObject("mismatch_percent_by_cycle_1")
                .get("50")
                .getAsDouble())
        .isLessThan(3);
  }

  @Test
  void theReportIsToldWhatTheRunWasWhateverAnEarlierProgramLineSays() throws IOException {
    Path diverged = lab.file(new Donor(Lab.A, 4, 1).pairs("d", 200));
    Path bam = aligned("", "-H", "@PG\\tID:b\\tCL:bowtie2 -x ref --clip-adapters", diverged);
    assertThat(lab.align("--report " + folder.resolve("r.html"), bam).err())
        .contains("The aligned bases differ from the reference");
  }

  /** Pairs with equal qualities and no Illumina names, some of them clipped. */
  private static String copies(String prefix, int count) {
    Random random = new Random(count);
    return joined(
        count,
        i -> {
          int start = 70 * random.nextInt(500);
          String fragment = Lab.A.substring(start, start + 300);
          return Trial.pair(
              prefix + i, random.nextInt(4) == 0 ? Lab.changed(fragment, 0, 1, 2, 3) : fragment);
        });
  }

  private JsonObject summary(Function<String, Run> run) throws IOException {
    Path file = folder.resolve("s.json");
    run.apply(" --summary " + file).records();
    return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
  }

  private Path aligned(String flags, Object... inputs) throws IOException {
    Path bam = Files.createTempFile(folder, "part", ".bam");
    lab.align(flags + " -o " + bam, inputs).records();
    return bam;
  }

  private static Run merge(String flags, List<Path> files) {
    Stream<String> words = Stream.of(("merge " + flags).strip().split(" "));
    return Run.of(
        Stream.of(words, Stream.of(lab.genome), files.stream()).flatMap(word -> word).toArray());
  }
}
