package bio.burrow.cli;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A bwa prefix as the reference, and ALT contigs. */
class BwaFilesTest {
  private static final String NOVEL = Lab.FOREIGN;

  /**
   * Bases 10,000 to 20,000 of c0, with a change in every 70, and bases of its own in the middle.
   */
  private static final String ALT =
      Lab.changedEvery(70, Lab.A.substring(10_000, 15_000))
          + NOVEL
          + Lab.A.substring(15_000, 20_000);

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void index() throws IOException {
    lab = new Lab(folder);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBwaPrefixGivesTheRecordsOfItsFasta(boolean sixtyFour) throws Exception {
    Path prefix = folder.resolve("bwa");
    Peers.run("bwa", "index", "-p", prefix + (sixtyFour ? ".64" : ""), lab.genome);
    Path reads =
        lab.file(Lab.pairs("p", 30, 300) + Lab.record("n", Lab.CONTIGS.get(3).substring(250, 350)));
    assertThat(withoutProgram(Run.of("mem", "-p", prefix, reads)))
        .hasSizeGreaterThan(60)
        .isEqualTo(withoutProgram(lab.align("-p", reads)));
    assertThat(Run.of("mem", "-p", prefix, reads).err()).doesNotContain("building");
  }

  @Test
  void damagedOrChangedBwaFilesAreExplained() throws Exception {
    Path prefix = folder.resolve("bwa");
    Peers.run("bwa", "index", "-p", prefix, lab.genome);
    Random random = new Random(3);
    for (String suffix : List.of(".ann", ".amb", ".pac")) {
      Path file = Path.of(prefix + suffix);
      byte[] whole = Files.readAllBytes(file);
      for (int i = 0; i < 20; i++) {
        Files.write(file, Arrays.copyOf(whole, random.nextInt(whole.length - 5)));
        Run.of("index", prefix).assertFailed(1, "bwa" + suffix, "copy the bwa index again");
      }
      Files.write(file, whole);
    }
    Path reads = lab.file("");
    assertThat(Run.of("mem", prefix, reads).exitCode()).isZero();
    Path names = Path.of(prefix + ".ann");
    Files.writeString(names, Files.readString(names).replace("c0", "chr0"));
    Run.of("mem", prefix, reads).assertFailed(1, "stale");
  }

  @Test
  void indexTakesTheFlagsOfBwaAndRenamesOnRequest() throws IOException {
    Path fasta = lab.file(">a,b(1) text\n" + Lab.B + "\n");
    Run.of("index", fasta).assertFailed(1, "SAM forbids ','", "--rename-contigs");
    Run run = Run.of("index", "-a", "bwtsw", "-6", "--rename-contigs", fasta);
    assertThat(run.err()).contains("-a has no effect", "-6 has no effect", "renamed to a_b_1_");
    assertThat(Run.of("extract", fasta).out()).startsWith(">a_b_1_ text\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {".alt", ".64.alt"})
  void listedAltCopiesChangeNoPlacementAndNoMapq(String suffix) throws IOException {
    Path genome = withAlt();
    Path reads =
        lab.file(Lab.pairs("p", 600, 300) + Lab.pairs("s", 200, 350).replace("/2\n", "b\n"));
    List<String> plain = placements(lab.align("-p", reads));
    assertThat(placements(Run.of("align", "-p", genome, reads))).as("by name").isEqualTo(plain);
    Run unlisted = Run.of("align", "-p", "-j", genome, reads);
    assertThat(placements(unlisted)).isNotEqualTo(plain);

    Files.writeString(Path.of(genome + suffix), "@HD\tVN:1.5\r\nc0_alt\t0\tc0\t10001\r\n");
    Run listed = Run.of("align", "-p", genome, reads);
    assertThat(listed.err()).contains("read 1 ALT contigs").doesNotContain("warning");
    assertThat(listed.out())
        .containsPattern("SN:c0_alt\t.*AH:\\*")
        .containsOnlyOnce("AH:*")
        .contains("XA:Z:c0_alt,");
    assertThat(placements(listed)).isEqualTo(plain);
    assertThat(Run.of("align", "-p", "-j", genome, reads).records()).isEqualTo(unlisted.records());
  }

  @Test
  void anAltHitIsSupplementaryIfBetterAndPrimaryIfAlone() throws IOException {
    Path genome = withAlt();
    Files.writeString(Path.of(genome + ".alt"), "c0_alt\n");
    assertThat(
            Lab.show(
                Run.of("align", genome, lab.file(Lab.record("r", ALT.substring(1000, 1150))))
                    .records()))
        .matches("0 c0:11001 60 150M .*pa:f:0.933 \\| 2048 c0_alt:1001 [1-9]\\d 150M .*");
    assertThat(
            Run.of("align", genome, lab.file(Lab.record("r", ALT.substring(1000, 1150)))).records())
        .as("the best record lists the others")
        .satisfiesExactly(
            primary -> assertThat(primary).doesNotContain("XA:Z"),
            alt -> assertThat(alt).contains("XA:Z:c0,+11001,"));
    Path pair =
        lab.file(
            Lab.record("p", NOVEL.substring(0, 100))
                + Lab.record("p", reverseComplement(NOVEL.substring(200, 300))));
    assertThat(Lab.show(Run.of("align", "-p", genome, pair).records()))
        .matches("99 c0_alt:5001 60 .* \\| 147 c0_alt:5201 60 .*");
  }

  private Path withAlt() throws IOException {
    return lab.file(Genomes.fasta(Lab.CONTIGS) + ">c0_alt\n" + ALT + "\n");
  }

  private static List<String> placements(Run run) {
    return run.records().stream()
        .map(line -> line.split("\t"))
        .filter(fields -> Integer.parseInt(fields[1]) < 256)
        .map(fields -> String.join(" ", Arrays.copyOf(fields, 9)))
        .toList();
  }

  private static List<String> withoutProgram(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().lines().filter(line -> !line.startsWith("@PG")).toList();
  }
}
