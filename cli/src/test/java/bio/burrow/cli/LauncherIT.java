package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.SamReader;
import htsjdk.samtools.SamReaderFactory;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's first command through the launcher, on the jar that this build made. */
@Tag("slow")
class LauncherIT {
  private static final Path ROOT = Shell.ROOT;
  private static final int SLACK = 20;

  @TempDir static Path temporary;
  private static Path folder;
  private static String messages;

  /** It runs from another folder, with a space in its name, and through a symbolic link. */
  @BeforeAll
  static void runTheReadmeCommand() throws IOException, InterruptedException {
    folder = temporary.resolve("a folder");
    Path data = Files.createDirectories(folder.resolve("test-data"));
    for (String file : List.of("ref.fa.gz", "reads_1.fq.gz", "reads_2.fq.gz")) {
      Files.copy(Run.DATA.resolve(file), data.resolve(file));
    }
    Files.createSymbolicLink(folder.resolve("burrow"), ROOT.resolve("burrow"));
    messages =
        shell(
            Files.readAllLines(ROOT.resolve("README.md")).stream()
                .filter(line -> line.startsWith("./burrow align"))
                .findFirst()
                .orElseThrow());
  }

  @Test
  void theJvmPrintsNothing() {
    assertThat(messages.lines()).isNotEmpty().allMatch(line -> line.startsWith("burrow: "));
  }

  /** A fifth of the slice is a tandem gene array, whose reads no aligner can place for sure. */
  @Test
  void readsAreWhereTheSimulatorTookThemFrom() throws IOException {
    List<SAMRecord> primaries;
    try (SamReader reader =
        SamReaderFactory.makeDefault()
            .validationStringency(ValidationStringency.STRICT)
            .open(folder.resolve("out.sam"))) {
      primaries =
          reader.iterator().stream()
              .filter(record -> !record.isSecondaryOrSupplementary())
              .toList();
    }
    assertThat(primaries).hasSize(8000).noneMatch(SAMRecord::getReadUnmappedFlag);
    assertThat(primaries.stream().filter(LauncherIT::isRight).count()).isGreaterThan(6700);
    assertThat(primaries.stream().filter(record -> record.getMappingQuality() >= 30).toList())
        .hasSizeGreaterThan(6200)
        .allMatch(LauncherIT::isRight);
  }

  @Test
  void pipesAndOddFileNamesGiveTheSameRecords() throws IOException, InterruptedException {
    shell(
        "LC_ALL=C ./burrow align test-data/ref.fa.gz - <(cat test-data/reads_2.fq.gz) -o $'\\xc3\\xa9.sam' <test-data/reads_1.fq.gz");
    assertThat(
            shell(
                "diff <(grep -v ^@PG out.sam) <(grep -v ^@PG $'\\xc3\\xa9.sam') && rm $'\\xc3\\xa9.sam'"))
        .isEmpty();
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws IOException, InterruptedException {
    assertThat(shell("./burrow align test-data/ref.fa.gz test-data/reads_1.fq.gz | head -c 3"))
        .contains("@HD")
        .doesNotContain("burrow:", "Exception");
  }

  private static boolean isRight(SAMRecord record) {
    String[] truth = record.getReadName().substring(record.getContig().length() + 1).split("_");
    int mate = record.getFirstOfPairFlag() ? 0 : 1;
    return Math.abs(record.getUnclippedStart() - Integer.parseInt(truth[mate])) <= SLACK
        && record.getReadNegativeStrandFlag() == truth[2 + mate].equals("1");
  }

  private static String shell(String command) throws IOException, InterruptedException {
    return new Shell(folder).run(command);
  }

  @Test
  void theVersionAndTheProgramLineNameTheCommit() throws IOException, InterruptedException {
    String version = shell("./burrow --version").lines().findFirst().orElseThrow().split(" ")[1];
    assertThat(version)
        .matches("[0-9.]+\\+" + (Files.exists(ROOT.resolve(".git")) ? "\\p{XDigit}{7,}.*" : ".+"));
    assertThat(folder.resolve("out.sam")).content().contains("\tVN:" + version + "\t");
  }

  @Test
  void aDamagedOrHalfMadeStartUpCacheIsMadeAgain() throws IOException, InterruptedException {
    String output =
        shell(
            """
            set -e; mkdir -p prefix/{bin,share/burrow}; cp -L burrow prefix/bin; cp -r test-data "$BURROW_JAR" prefix/share/burrow
            unset BURROW_JAR; export BURROW_CACHE=$PWD/cache
            run() { prefix/bin/burrow align -v1 test-data/{ref.fa,reads_1.fq}.gz -o /dev/null; }
            (set -m; run & until compgen -G 'cache/*.aot.[0-9]*'; do sleep 0.05; done; kill -9 -- -$!; wait) &>/dev/null
            echo killed; run
            dd if=/dev/zero of="$(echo cache/*.aot)" bs=1M seek=4 count=1 conv=notrunc status=none
            echo damaged; run
            echo whole; run
            """);
    assertThat(output.replaceAll("burrow: making a start-up cache.*", "made").lines())
        .containsExactly("killed", "made", "damaged", "made", "whole");
  }
}
