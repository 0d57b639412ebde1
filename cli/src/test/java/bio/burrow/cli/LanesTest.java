package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.Aligner;
import bio.burrow.FileJob;
import bio.burrow.index.Genomes;
import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamInputResource;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a run's raw files to marked records. */
class LanesTest {
  private static Lab lab;
  private static Flowcell run;
  @TempDir Path folder;

  @BeforeAll
  static void sequence(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
    run = Flowcell.of(lab, 1500);
  }

  @Test
  void eachLaneIsAGroupWithTheRecordsThatItHasAlone() throws IOException {
    Path far = lab.file(Lab.pairs("f", 60, 2000));
    Path near = lab.file(Lab.pairs("M:1:FC:4:1:1:", 60, 300));
    Run both =
        lab.align(
            "-p --sample s --lane "
                + far
                + " --lane "
                + near
                + " --lane "
                + Files.copy(near, folder.resolve("again")));
    assertThat(both.out().lines().filter(line -> line.startsWith("@RG")))
        .containsExactly(
            "@RG\tID:1.s\tSM:s\tLB:s\tPL:ILLUMINA\tPU:1.s",
            "@RG\tID:FC.4.s\tSM:s\tLB:s\tPL:ILLUMINA\tPU:FC.4.s",
            "@RG\tID:FC.4-3.s\tSM:s\tLB:s\tPL:ILLUMINA\tPU:FC.4.s");
    assertThat(both.records())
        .hasSize(360)
        .containsSequence(lab.align("-p -R @RG\\tID:1.s", far).records())
        .containsSequence(lab.align("-p -R @RG\\tID:FC.4.s", near).records());
  }

  @Test
  void aMistakeIsRefusedBeforeAnyWork() throws IOException {
    String lane = run.lanes().getFirst();
    Path genome = Files.copy(lab.genome, folder.resolve("ref.fa"));
    Run.of("align", genome, "--sample", "s", "--lane", lane, "--lane", "absent.fq")
        .assertFailed(1, "absent.fq: no such file");
    assertThat(folder.toFile().list()).containsExactly("ref.fa");
    lab.align("--lane " + lane).assertFailed(2, "--sample");
    lab.align("--sample s --lane " + lane + " --lane " + lane).assertFailed(2, "named twice");
    lab.align("--sample s --mark-duplicates --lane " + lane).assertFailed(2, "needs --sort");
  }

  @Test
  void clippingKeepsEveryBaseAndEndsAReadAtItsMatesStart() throws IOException {
    Map<String, List<SAMRecord>> plain = primaries(run.align(""));
    Map<String, List<SAMRecord>> clipped = primaries(run.align("--clip-adapters --eqx"));
    int readThrough = 0;
    for (List<SAMRecord> pair : clipped.values()) {
      for (int i = 0; i < 2; i++) {
        SAMRecord read = pair.get(i);
        SAMRecord mate = pair.get(1 - i);
        assertThat(asSequenced(read)).isEqualTo(asSequenced(plain.get(read.getReadName()).get(i)));
        if (read.getProperPairFlag() && !read.getReadNegativeStrandFlag()) {
          assertThat(read.getAlignmentEnd()).isLessThanOrEqualTo(mate.getAlignmentEnd());
          assertThat(mate.getAlignmentStart()).isGreaterThanOrEqualTo(read.getAlignmentStart());
          assertThat(read.getStringAttribute("MC")).isEqualTo(mate.getCigarString());
          readThrough += read.getInferredInsertSize() < 100 ? 1 : 0;
        }
      }
    }
    assertThat(readThrough).isGreaterThan(200);
  }

  /** The mates overlap too little before the search, and the first runs on through a gap. */
  @Test
  void whatLiesPastTheMateIsClippedAndTheTagsFollow() throws IOException {
    String first =
        Lab.changed(Lab.A.substring(1000, 1040), 20)
            + Lab.A.substring(1043, 1080)
            + Lab.A.substring(1085, 1130);
    String second = Genomes.reverseComplement(Lab.A.substring(900, 1060));
    assertThat(
            Lab.show(
                lab.align(
                        "-p -I60,20 --clip-adapters",
                        lab.file(Lab.record("r", first) + Lab.record("r", second)))
                    .records()))
        .matches(
            "99 c0:1001 60 40M3D17M65S MC:Z:100S60M MD:Z:20.19\\^...17 NM:i:4 MQ:i:60 AS:i:43 .* \\| 147 c0:1001 60 100S60M .*MD:Z:60 NM:i:0 .*AS:i:60.*");
  }

  @Test
  void duplicatesAreThoseOfTheDefinitionInAnyMemory() throws IOException {
    Run marked = run.align("--sort --mark-duplicates --memory 64K");
    assertThat(marked.records())
        .isEqualTo(run.align("--sort --mark-duplicates -t1").records())
        .noneMatch(line -> line.contains("\tms:i:"));
    Map<Set<String>, List<List<SAMRecord>>> byEnds =
        primaries(marked).values().stream().collect(Collectors.groupingBy(LanesTest::endsOf));
    Set<String> endsOfPairs =
        byEnds.keySet().stream()
            .filter(ends -> ends.size() == 2)
            .flatMap(Set::stream)
            .collect(Collectors.toSet());
    byEnds.forEach(
        (ends, copies) -> {
          List<List<SAMRecord>> kept =
              copies.stream().filter(pair -> !pair.getFirst().getDuplicateReadFlag()).toList();
          assertThat(kept)
              .hasSize(
                  ends.isEmpty()
                      ? copies.size()
                      : ends.size() == 1 && endsOfPairs.containsAll(ends) ? 0 : 1);
          kept.forEach(best -> assertThat(copies).allMatch(copy -> scoreOf(copy) <= scoreOf(best)));
        });
    Map<String, Set<Boolean>> flags =
        records(marked).stream()
            .collect(
                Collectors.groupingBy(
                    SAMRecord::getReadName,
                    Collectors.mapping(SAMRecord::getDuplicateReadFlag, Collectors.toSet())));
    assertThat(flags.values()).allMatch(ofTemplate -> ofTemplate.size() == 1);
    assertThat(records(marked).stream().filter(SAMRecord::getDuplicateReadFlag))
        .anyMatch(SAMRecord::getReadUnmappedFlag)
        .anyMatch(SAMRecord::getSupplementaryAlignmentFlag);
  }

  @Test
  @Tag("slow")
  void picardCountsTheSameAndFindsNoError() throws Exception {
    Path file = folder.resolve("s.bam");
    run.align(
        "--sort --clip-adapters --mark-duplicates --duplicate-metrics "
            + folder.resolve("ours")
            + " -o "
            + file);
    Peers.run(
        "PicardCommandLine",
        "MarkDuplicates",
        "-I",
        file,
        "-O",
        folder.resolve("p.bam"),
        "-M",
        folder.resolve("theirs"));
    List<String> ours = Files.readAllLines(folder.resolve("ours")).subList(3, 6);
    assertThat(Files.readAllLines(folder.resolve("theirs"))).containsSequence(ours);
    assertThat(ours.getLast().split("\t")).hasSize(10).doesNotContain("0");
    Peers.run("samtools", "faidx", lab.genome);
    Peers.run("samtools", "dict", "-o", lab.folder.resolve("ref.dict"), lab.genome);
    assertThat(Peers.run("PicardCommandLine", "ValidateSamFile", "-I", file, "-R", lab.genome))
        .contains("No errors found");
  }

  @Test
  @Tag("slow")
  void samtoolsMarksWithNoFixmate() throws Exception {
    run.align("--sort -o " + folder.resolve("s.bam"));
    Peers.run("samtools", "markdup", "-S", folder.resolve("s.bam"), folder.resolve("m.bam"));
    assertThat(
            Peers.run("samtools", "view", "-c", "-f1024", "-F2308", folder.resolve("m.bam"))
                .strip())
        .isEqualTo(
            ""
                + records(run.align("--sort --mark-duplicates")).stream()
                    .filter(record -> (record.getFlags() & 1024 + 2308) == 1024)
                    .count());
  }

  @Test
  void mergedChunksAreMarkedAsOneRunIs() {
    for (int chunk = 1; chunk <= 2; chunk++) {
      run.align("--chunk " + chunk + "/2 -o " + folder.resolve(chunk + ".bam"));
    }
    Run merged =
        Run.of(
            "merge",
            lab.genome,
            folder.resolve("1.bam"),
            folder.resolve("2.bam"),
            "--sort",
            "--mark-duplicates");
    assertThat(merged.records().stream().map(line -> line.replaceFirst("\tms:i:\\d+", "")).sorted())
        .isEqualTo(run.align("--sort --mark-duplicates").records().stream().sorted().toList());
    Run.of("merge", Run.DATA.resolve("ref.fa.gz"), folder.resolve("1.bam"))
        .assertFailed(1, "1.bam", "the reference has no contig");
  }

  @Test
  void pairsWithNoPlaceKeepTheirHeadersAndStayInStep() throws IOException {
    Path firsts =
        lab.file(
            Lab.record("a/1 x y", Lab.FOREIGN)
                + Lab.record("half/1", Lab.A.substring(0, 80))
                + Lab.record("b", "ACGT"));
    Path seconds =
        lab.file(
            Lab.record("a/2 \u00e9", "GG")
                + Lab.record("half/2", Lab.FOREIGN)
                + Lab.record("b", ""));
    lab.align(
            "--unaligned-pairs " + folder.resolve("1") + "," + folder.resolve("2"), firsts, seconds)
        .records();
    assertThat(Files.readString(folder.resolve("1")))
        .isEqualTo(Lab.record("a/1 x y", Lab.FOREIGN) + Lab.record("b", "ACGT"));
    assertThat(Files.readString(folder.resolve("2")))
        .isEqualTo(Lab.record("a/2 \u00e9", "GG") + Lab.record("b", ""));
  }

  private static String asSequenced(SAMRecord read) {
    return read.getReadNegativeStrandFlag()
        ? Genomes.reverseComplement(read.getReadString())
        : read.getReadString();
  }

  private static Set<String> endsOf(List<SAMRecord> pair) {
    return pair.stream()
        .filter(read -> !read.getReadUnmappedFlag())
        .map(
            read ->
                read.getContig()
                    + (read.getReadNegativeStrandFlag()
                        ? "-" + read.getUnclippedEnd()
                        : "+" + read.getUnclippedStart()))
        .collect(Collectors.toSet());
  }

  private static int scoreOf(List<SAMRecord> pair) {
    return pair.stream()
        .filter(read -> !read.getReadUnmappedFlag())
        .flatMapToInt(read -> read.getBaseQualityString().chars())
        .map(letter -> letter - '!')
        .filter(quality -> quality >= 15)
        .sum();
  }

  private static Map<String, List<SAMRecord>> primaries(Run aligned) throws IOException {
    return records(aligned).stream()
        .filter(record -> !record.isSecondaryOrSupplementary())
        .collect(Collectors.groupingBy(SAMRecord::getReadName));
  }

  private static List<SAMRecord> records(Run aligned) throws IOException {
    try (SamReader reader =
        SamReaderFactory.makeDefault()
            .open(
                SamInputResource.of(
                    new ByteArrayInputStream(aligned.out().getBytes(StandardCharsets.UTF_8))))) {
      return reader.iterator().toList();
    }
  }

  @Test
  void theLibraryRunsTheReadmesLongCommand() throws IOException {
    Path ofCommand = lab.folder.resolve("command.bam");
    Path ofLibrary = lab.folder.resolve("library.bam");
    List<Path> pages =
        List.of(lab.folder.resolve("command.html"), lab.folder.resolve("library.html"));
    Flowcell two = Flowcell.of(lab, 700);
    two.align(
        "--clip-adapters --mark-duplicates --sort --report "
            + pages.getFirst()
            + " -o "
            + ofCommand);
    List<String> messages = new ArrayList<>();
    try (Aligner aligner =
        Aligner.builder(lab.genome).threads(2).clipAdapters(true).sorted(true).open()) {
      FileJob job =
          aligner
              .files()
              .sample("s")
              .markDuplicates(true)
              .report(pages.getLast())
              .messages(messages::add);
      two.lanes()
          .forEach(lane -> job.lane(Path.of(lane.split(",")[0]), Path.of(lane.split(",")[1])));
      job.alignTo(ofLibrary);
      aligner
          .files()
          .markDuplicates(true)
          .merge(List.of(ofLibrary), lab.folder.resolve("again.bam"));
    }
    assertThat(withoutCommandLine(ofLibrary))
        .hasSizeGreaterThan(2800)
        .isEqualTo(withoutCommandLine(ofCommand));
    assertThat(withoutCommandLine(lab.folder.resolve("again.bam")))
        .containsAll(withoutCommandLine(ofLibrary));
    assertThat(pages.getLast()).hasSameTextualContentAs(pages.getFirst());
    assertThat(messages).anyMatch(message -> message.contains("are duplicates"));
  }

  private static List<String> withoutCommandLine(Path bam) throws IOException {
    try (SamReader reader = SamReaderFactory.makeDefault().open(bam)) {
      return Stream.concat(
              reader.getFileHeader().getSAMString().replaceAll("\tCL:.*", "").lines(),
              reader.iterator().stream().map(SAMRecord::getSAMString))
          .toList();
    }
  }
}
