package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.io.Observer;
import bio.burrow.io.output.OutputSet;
import bio.burrow.io.threads.Workers;
import bio.burrow.sam.output.RecordFile;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.cram.build.CramIO;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorted BAM and CRAM as reads, a folder as the genome, and contigs too long for a BAI. */
class RealignTest {
  private static Lab lab;
  private static Path reads;
  private static List<String> expected;
  @TempDir Path folder;

  @BeforeAll
  static void align(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
    String tagged =
        Lab.record(
            "t ML:B:C,200\tXh:H:1A\tXs:B:s,-3",
            Genomes.reverseComplement(Lab.B.substring(0, 60) + Lab.A.substring(1000, 1100)));
    reads =
        lab.file(
            Lab.pairs("p", 900, 300)
                + tagged
                + Lab.record("half", Lab.FOREIGN)
                + Lab.record("half", Lab.B.substring(0, 99)));
    expected = sorted(lab.align("-pC -I300", reads));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bam", "cram"})
  @Tag("slow")
  void aSortedFileGivesTheRecordsOfItsReads(String format) throws Exception {
    Path ours = write("ours." + format);
    Path theirs = folder.resolve("theirs." + format);
    Peers.run("samtools", "view", "-T", lab.genome, "-o", theirs, ours);
    for (Path file : List.of(ours, theirs)) {
      assertThat(sorted(lab.align("-I300", file))).isEqualTo(expected);
    }
  }

  @Test
  void aCramOfAnotherGenomeNeedsThatOne() throws IOException {
    Path older = lab.file(Genomes.fasta(List.of(Lab.changedEvery(50, Lab.A), Lab.B)));
    Path file = folder.resolve("older.cram");
    Run.of("align", "-pC", "--sort", "-o", file, older, reads).records();
    assertThat(sorted(lab.align("-I300", file))).isEqualTo(expected);
    Path moved = Files.move(older, folder.resolve("moved.fa"));
    lab.align("-v1", file).assertFailed(1, "older.cram", "contig c0", "--cram-reference");
    assertThat(sorted(lab.align("-I300 --cram-reference " + moved, file))).isEqualTo(expected);
  }

  @Test
  void aCutOrDamagedCramIsOneLine() throws IOException {
    byte[] whole = Files.readAllBytes(write("whole.cram"));
    lab.align("-v1", lab.file(Arrays.copyOf(whole, whole.length - CramIO.ZERO_F_EOF_MARKER.length)))
        .assertFailed(1, "cut short");
    Random random = new Random(1);
    for (int i = 0; i < 15; i++) {
      lab.align("-v1 -I300", lab.file(Arrays.copyOf(whole, random.nextInt(4, whole.length))))
          .assertFailed(1, "cut short");
      byte[] damaged = whole.clone();
      damaged[random.nextInt(whole.length / 2, whole.length - 100)] ^= 4;
      lab.align("-v1 -I300", lab.file(damaged)).assertFailed(1, "damaged");
    }
  }

  @Test
  void aReadWhoseMateIsMissingIsAlignedAlone() throws Exception {
    Path part = folder.resolve("part.bam");
    Peers.run("samtools", "view", "-o", part, write("whole.bam"), "c0:5000-9000");
    Run run = lab.align("-I300", part);
    assertThat(run.err()).contains("aligned as single reads");
    assertThat(run.records())
        .hasSize(Integer.parseInt(Peers.run("samtools", "view", "-c", part).strip()))
        .anyMatch(line -> line.matches("p\\d+\t(0|16)\t.*"));
  }

  @Test
  void aFolderStandsForItsOneIndex() throws Exception {
    Run.of("align", folder, reads).assertFailed(1, "no index in it");
    Peers.run("bwa", "index", "-p", folder.resolve("genome"), lab.genome);
    Files.createDirectory(folder.resolve("genome"));
    for (Path named : List.of(folder, folder.resolve("genome"), folder)) {
      assertThat(sorted(Run.of("align", "-pC", "-I300", named, reads))).isEqualTo(expected);
    }
    Run.of("index", lab.genome, "-p", folder.resolve("other"));
    Run.of("align", folder, reads).assertFailed(1, "several indexes");
  }

  @Test
  void aContigPastTheLastBinOfABaiGetsACsi() throws Exception {
    SAMFileHeader header =
        new SAMFileHeader(
            new SAMSequenceDictionary(List.of(new SAMSequenceRecord("wheat", Integer.MAX_VALUE))));
    Path file = folder.resolve("wheat.bam");
    int[] starts = new Random(1).ints(20_000, 1, Integer.MAX_VALUE - 100_000).toArray();
    try (OutputSet files = new OutputSet(OutputStream.nullOutputStream(), List.of());
        Workers workers = new Workers(1)) {
      RecordWriter.Target target =
          new RecordFile(file, SamFormat.BAM, new Sorting(1 << 20, folder), null, false)
              .open(files.raw(file), files, header, Observer.SILENT);
      try (RecordWriter writer =
          new RecordWriter(
              header, Genomes.load(">a\nA"), target, List.of(), workers, Observer.SILENT)) {
        RecordWriter.Slot slot = writer.newSlot();
        SAMLineParser parser = new SAMLineParser(header);
        Arrays.stream(starts)
            .forEach(
                start ->
                    slot.accept(
                        parser.parseLine("r\t0\twheat\t" + start + "\t0\t50000M\t*\t0\t0\t*\t*"),
                        start));
        slot.handOver();
        writer.finish();
      }
      files.commit();
    }
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("wheat.bam", "wheat.bam.csi");
    for (int from : new int[] {1, (1 << 29) - 500_000, 1 << 30, 2_100_000_000}) {
      assertThat(
              Long.parseLong(
                  Peers.run(
                          "samtools",
                          "view",
                          "-c",
                          file,
                          "wheat:" + from + "-" + (from + 2_000_000))
                      .strip()))
          .isPositive()
          .isEqualTo(
              Arrays.stream(starts)
                  .filter(start -> start + 50_000 > from && start <= from + 2_000_000)
                  .count());
    }
  }

  private Path write(String name) {
    lab.align("-pC --sort -o " + folder.resolve(name), reads).records();
    return folder.resolve(name);
  }

  private static List<String> sorted(Run run) {
    return run.records().stream().map(Lab::normal).sorted().toList();
  }
}
