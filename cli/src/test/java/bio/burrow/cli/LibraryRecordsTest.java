package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bio.burrow.Aligner;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.fastq.FastqReader;
import htsjdk.samtools.fastq.FastqRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library gives the records of the command. */
class LibraryRecordsTest {
  private static final Path FIRSTS = Run.DATA.resolve("reads_1.fq.gz");
  private static final Path SECONDS = Run.DATA.resolve("reads_2.fq.gz");

  @Test
  void inOneCallOrInManyOnManyThreads(@TempDir Path folder) throws IOException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    List<FastqRecord> firsts = read(FIRSTS);
    List<FastqRecord> seconds = read(SECONDS);
    try (Aligner aligner = Aligner.open(genome)) {
      assertSame(aligner.align(firsts), Run.of("align", genome, FIRSTS));
      assertSame(aligner.alignPairs(firsts, seconds), Run.of("align", genome, FIRSTS, SECONDS));
      assertSame(
          IntStream.range(0, firsts.size() / 10)
              .parallel()
              .mapToObj(
                  i ->
                      aligner.alignPairs(
                          firsts.subList(10 * i, 10 * i + 10),
                          seconds.subList(10 * i, 10 * i + 10),
                          380,
                          50))
              .flatMap(List::stream)
              .toList(),
          Run.of("align", "-I380,50", genome, FIRSTS, SECONDS));
      assertThatThrownBy(() -> aligner.alignPairs(firsts, seconds.reversed()))
          .hasMessageContaining("is named");
      assertThatThrownBy(() -> aligner.align(List.of(new FastqRecord("a", "ACGT", "", "II"))))
          .hasMessage("a has 4 bases and 2 qualities");
    }
  }

  @Test
  void theBuilderHasTheMeaningOfTheFlags(@TempDir Path folder) throws IOException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    String group = "@RG\\tID:lane\\tSM:sample";
    String flags = "align -A2 -B5 -O9 -E3 -L4,8 -T70 -I380,50 -R" + group;
    Run command =
        Run.of(
            Stream.concat(Stream.of(flags.split(" ")), Stream.of(genome, FIRSTS, SECONDS))
                .toArray());
    Path file = folder.resolve("out.sam");
    try (Aligner aligner =
        Aligner.builder(genome)
            .threads(3)
            .readGroup(group)
            .scores(2, 5)
            .gapCosts(9, 3)
            .clipCosts(4, 8)
            .minScore(70)
            .insertSize(380, 50)
            .open()) {
      assertSame(aligner.alignPairs(read(FIRSTS), read(SECONDS)), command);
      assertThat(aligner.header().getReadGroup("lane").getSample()).isEqualTo("sample");
      aligner.alignFiles(FIRSTS, SECONDS, file);
    }
    assertThat(Files.readAllLines(file).stream().filter(line -> !line.startsWith("@PG")).toList())
        .isEqualTo(command.out().lines().filter(line -> !line.startsWith("@PG")).toList());
    assertThatThrownBy(() -> Aligner.builder(genome).scores(0, 4))
        .hasMessage("-A must be from 1 to 10, not 0");
  }

  @Test
  void aFileIsSortedAndIndexedOrElseLeftAlone(@TempDir Path folder) throws IOException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    Path file = folder.resolve("out.bam");
    Path cut = Files.writeString(folder.resolve("cut.fq"), "@a\nACGT\n+\nII");
    try (Aligner aligner = Aligner.builder(genome).sorted(true).open()) {
      aligner.alignFiles(FIRSTS, file);
      assertThatThrownBy(() -> aligner.alignFiles(cut, file)).hasMessageContaining("cut.fq");
      assertThatThrownBy(() -> aligner.alignFiles(cut, cut)).hasMessageContaining("also an input");
    }
    try (SamReader reader = SamReaderFactory.makeDefault().open(file)) {
      assertThat(reader.hasIndex()).isTrue();
      assertSame(reader.iterator().toList(), Run.of("align", "--sort", genome, FIRSTS));
    }
  }

  private static void assertSame(List<SAMRecord> records, Run run) {
    assertThat(records.stream().map(record -> Lab.normal(record.getSAMString().strip())).toList())
        .isEqualTo(run.records().stream().map(Lab::normal).toList());
  }

  private static List<FastqRecord> read(Path file) {
    List<FastqRecord> reads = new ArrayList<>();
    try (FastqReader reader = new FastqReader(file.toFile())) {
      reader.iterator().forEachRemaining(reads::add);
    }
    return reads;
  }
}
