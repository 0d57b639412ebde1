package bio.burrow.cli;

import static bio.burrow.cli.DuplicatesTest.flagged;
import static bio.burrow.cli.DuplicatesTest.joined;
import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no flag, no read or sample is lost, and a run of the wrong kind stops. */
class DefaultsTest {
  private static Lab lab;
  private final Random random = Random.from(new SplittableRandom(25));
  @TempDir Path folder;

  @BeforeAll
  static void index(@TempDir Path shared) throws IOException {
    lab = new Lab(shared);
  }

  @Test
  void samplesOfOneLaneGetReadGroupsOfTheirOwn() throws IOException {
    Path reads = lab.file(Lab.pairs("M:1:FC:4:1:1:", 2, 300));
    List<String[]> groups =
        Stream.of("normal", "tumour", "a b", "a_b", "\u00e9", "\u00e8")
            .map(
                sample -> groupsOf(lab.align("", "--sample", sample, reads)).getFirst().split("\t"))
            .toList();
    assertThat(groups.stream().map(fields -> fields[1]))
        .doesNotHaveDuplicates()
        .contains("ID:FC.4.normal");
    assertThat(groups.stream().map(fields -> fields[5]))
        .doesNotHaveDuplicates()
        .contains("PU:FC.4.tumour");
  }

  @Test
  void aSamplesNameLeavesTheLibrariesOfABamApart() throws IOException {
    Path bam = folder.resolve("two.bam");
    String fragment = Lab.A.substring(0, 300);
    Path reads =
        lab.file(
            Trial.pair("p RG:Z:a", fragment)
                + Trial.pair("q RG:Z:b", fragment)
                + Trial.pair("r RG:Z:b", fragment));
    lab.align(
            "-C -H @RG\\tID:a\\tSM:old\\tLB:one -H @RG\\tID:b\\tLB:two\\tPL:ELEMENT -o " + bam,
            reads)
        .records();
    Run run = lab.align("--sample x --sort --mark-duplicates", bam);
    assertThat(groupsOf(run))
        .containsExactly(
            "@RG\tID:a\tSM:x\tLB:one\tPL:ILLUMINA", "@RG\tID:b\tSM:x\tLB:two\tPL:ELEMENT");
    assertThat(flagged(run.records())).containsExactly("r");
  }

  @ParameterizedTest
  @CsvSource({
    "--sample s -x sr, PL:ILLUMINA",
    "--sample s -x map-ont, PL:ONT",
    "--sample s -x map-pb, PL:PACBIO",
    "--sample s -x map-hifi, PL:PACBIO",
    "--sample s -x asm5, ''",
    "--sample s --platform dnbseq, PL:DNBSEQ",
    "--sample s --platform NovaSeq, PL:ILLUMINA PM:NovaSeq",
    "-R @RG\\tID:a --platform auto -x ont2d, PL:ONT",
    "-R @RG\\tID:a, ''"
  })
  void thePlatformFollowsThePresetAndIsValid(String flags, String fields) throws IOException {
    String group = groupsOf(lab.align(flags, lab.file(Trial.read("r", Lab.B)))).getFirst();
    assertThat(
            Stream.of(group.split("\t"))
                .filter(field -> field.matches("P[LM]:.*"))
                .collect(Collectors.joining(" ")))
        .isEqualTo(fields);
  }

  @Test
  void anUnknownPlatformIsRefused() throws IOException {
    lab.align("--sample s --platform abacus", lab.file(""))
        .assertFailed(2, "--platform", "ILLUMINA");
  }

  @ParameterizedTest
  @CsvSource({
    "'', a a b b, 4",
    "'', a/1 a/2 b c/1 c/2, 4",
    "'', a/1 a/1, 0",
    "'', a a a a b b, 2",
    "--single-end, a/1 a/2, 0",
    "-x map-ont, a a, 0"
  })
  void interleavedReadsArePairedWithNoFlag(String flags, String names, int paired)
      throws IOException {
    String reads =
        Stream.of(names.split(" "))
            .map(name -> Trial.read(name, Lab.A.substring(0, 100)))
            .collect(Collectors.joining());
    assertThat(lab.align(flags, lab.file(reads)).records())
        .hasSize(names.split(" ").length)
        .filteredOn(line -> flagOf(line) % 2 == 1)
        .hasSize(paired);
  }

  @Test
  void oneFileAsBothMatesIsRefusedUnderAnyNameAndAsACopy() throws IOException {
    Path reads = lab.file(joined(30, i -> Trial.read("r" + i, Lab.A.substring(i, i + 100))));
    lab.align("", reads, reads).assertFailed(2, "named twice");
    lab.align("", reads, Files.createSymbolicLink(folder.resolve("link"), reads))
        .assertFailed(2, "named twice");
    lab.align("", reads, Files.copy(reads, folder.resolve("copy")))
        .assertFailed(1, "copy: has the same reads");
  }

  @Test
  void theInsertModelFollowsALibraryThatChangesInAnyChunksAndThreads() throws IOException {
    // The first change leaves eight pairs of the new library in a batch of the old.
    Path reads =
        lab.file(Lab.pairs("a", 8440, 250) + Lab.pairs("b", 700, 1550) + Lab.pairs("c", 600, 250));
    Run whole = lab.align("-t2", reads);
    assertThat(whole.records()).allMatch(line -> (flagOf(line) & 2) != 0);
    assertThat(whole.err()).containsOnlyOnce("the insert size changes").doesNotContain("warning");
    assertThat(
            Stream.of("1/2", "2/2")
                .flatMap(chunk -> lab.align("-t1 --chunk " + chunk, reads).records().stream())
                .sorted())
        .isEqualTo(whole.records().stream().sorted().toList());
  }

  @Test
  void sortedPairsAcrossOneDeletionAreNoNewLibrary() throws IOException {
    String deleted = Lab.A.substring(0, 5000) + Lab.A.substring(7000);
    String across = joined(40, i -> Trial.pair("d" + i, deleted.substring(4855 + i, 5105 + i)));
    assertThat(lab.align("", lab.file(Lab.pairs("a", 8400, 250) + across)).records())
        .filteredOn(line -> (flagOf(line) & 2) == 0)
        .hasSize(80);
  }

  @ParameterizedTest
  @CsvSource({
    // the share of reads that lack G and not C, flags, the cure
    "0, '', --bisulfite",
    "1, '', --pbat",
    "1, --bisulfite, --pbat",
    "0, --pbat, --bisulfite",
    "0.5, --bisulfite, --non-directional",
    "0.5, --pbat, --non-directional"
  })
  void convertedReadsOfAnotherKindStopTheRunUnlessTheUserInsists(
      double lackingG, String flags, String cure) throws IOException {
    Path reads =
        lab.file(
            joined(
                60,
                i -> {
                  String strand = Lab.A.substring(100 * i, 100 * i + 100).replace('C', 'T');
                  return Trial.read(
                      "r" + i, i < 60 * lackingG ? reverseComplement(strand) : strand);
                }));
    lab.align("-v2 -o " + folder.resolve("out.bam") + " " + flags, reads)
        .assertFailed(1, reads.toString(), "give " + cure, "--no-assay-check");
    assertThat(folder.resolve("out.bam")).doesNotExist();
    assertThat(lab.align("--no-assay-check " + flags, reads).records())
        .hasSizeGreaterThanOrEqualTo(60);
    assertThat(lab.align(cure, reads).records())
        .hasSize(60)
        .allMatch(line -> line.contains("\t60\t100M\t"));
  }

  @Test
  void readsOfAGenomeThatItselfLacksCAreAligned() throws IOException {
    String skewed = Genomes.random(random, 4000, "AAAATTTTGGGGGC");
    String reads = joined(30, i -> Trial.read("r" + i, skewed.substring(100 * i, 100 * i + 100)));
    assertThat(new Trial(folder).align("", List.of(skewed), reads).records()).hasSize(30);
  }

  @Test
  void untrimmedSmallRnaNamesTheFlagThatClipsIt() throws IOException {
    Path reads =
        lab.file(
            joined(
                30,
                i ->
                    Trial.read(
                        "r" + i,
                        Lab.A.substring(100 * i, 100 * i + 22) + "TGGAATTCTCGGGTGCCAAGGAACTCCA")));
    lab.align("-x short", reads).assertFailed(1, "--clip-adapters");
    assertThat(lab.align("", reads).err()).contains("-x short --clip-adapters");
    assertThat(lab.align("-x short --clip-adapters", reads).records())
        .allMatch(line -> line.contains("22M28S"));
  }

  @Test
  void aPairIsTheHostsOnlyIfMuchOfItAlignsWell() throws IOException {
    String host = Genomes.random(random, 3000) + "AT".repeat(60) + Genomes.random(random, 300);
    String foreign = Genomes.random(random, 300);
    String insert = host.substring(900, 935);
    String reads =
        Trial.pair("microsatellite", foreign.substring(0, 30) + "AT".repeat(35) + foreign)
            + Trial.pair("shortHit", host.substring(500, 540) + foreign)
            + Trial.pair("whole", host.substring(0, 300))
            + Trial.pair("oneMate", host.substring(0, 100) + foreign)
            + Trial.pair("simple", "AT".repeat(55))
            + Trial.read("readThrough", insert + foreign.substring(0, 115))
            + Trial.read("readThrough", reverseComplement(insert) + foreign.substring(150, 265));
    new Trial(folder)
        .align(
            "--unaligned-pairs " + folder.resolve("1") + "," + folder.resolve("2"),
            List.of(host),
            reads);
    assertThat(Files.readAllLines(folder.resolve("2")))
        .filteredOn(line -> line.startsWith("@"))
        .containsExactly("@microsatellite", "@shortHit");
  }

  @Test
  void singleReadsAreNotSilentlyLeftOutOfHostRemoval() throws IOException {
    String flags = "--unaligned-pairs " + folder.resolve("1") + "," + folder.resolve("2");
    lab.align(flags, lab.file(Trial.read("r", Lab.FOREIGN)))
        .assertFailed(1, "single reads", "--unaligned FILE");
    assertThat(folder.resolve("1")).doesNotExist();
    assertThat(
            lab.align(flags, lab.file(Trial.read("r", Lab.FOREIGN) + Trial.pair("p", Lab.FOREIGN)))
                .err())
        .contains("1 reads have no mate");
  }

  private static int flagOf(String record) {
    return Integer.parseInt(record.split("\t")[1]);
  }

  private static List<String> groupsOf(Run run) {
    run.records();
    return run.out().lines().filter(line -> line.startsWith("@RG")).toList();
  }
}
