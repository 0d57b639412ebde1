package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The launcher under the settings that sites have, and with the pipes and descriptors of a shell.
 */
@Tag("slow")
class MachinesIT {
  private static Shell shell;

  @BeforeAll
  static void index(@TempDir Path folder) throws IOException {
    new Lab(folder);
    Files.writeString(folder.resolve("r.fq"), Lab.pairs("p", 3000, 300));
    Files.write(folder.resolve("r.zst"), Genomes.compress("zstd", Lab.pairs("p", 3, 300)));
    shell = new Shell(folder);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ulimit -v 2000000;",
        "JAVA_TOOL_OPTIONS=-XX:+UseSerialGC",
        "JDK_JAVA_OPTIONS=-Xmx64m",
        "_JAVA_OPTIONS=-verbose:gc",
        "BURROW_JAVA_OPTS=-XX:+PrintFlagsFinal",
        "BURROW_JAVA_OPTS='-XX:MaxRAM=400m -XX:ActiveProcessorCount=96'"
      })
  void itRunsAndOnlyRecordsReachTheOutput(String setting) throws Exception {
    assertThat(
            shell
                .run(
                    setting
                        + " burrow align -t2 --sort ref.fa r.fq 2>err | cut -c1 | uniq -c; exit ${PIPESTATUS[0]}")
                .split("\\s+"))
        .containsExactly("", "6", "@", "6000", "p");
  }

  @Test
  void theUsersOptionsWinAndTheHeapFollowsTheMachine() throws Exception {
    assertThat(
            shell.run(
                "JAVA_TOOL_OPTIONS='-XX:GCTimeRatio=5 -XX:MaxRAM=128g -XX:+PrintFlagsFinal' burrow --version"))
        .containsPattern(" GCTimeRatio += 5 ")
        .containsPattern(" MaxHeapSize += " + (96L << 30));
    assertThat(shell.run("ulimit -v 500000; ! burrow --version").lines())
        .singleElement()
        .asString()
        .contains("ulimit -v allows");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"LC_ALL=C", "LANG=xx_XX.UTF-8", "LC_ALL=de_DE.UTF-8", "LC_CTYPE=en_US.ISO-8859-1"})
  void namesKeepTheirBytesAndAClosedPipeIsQuietInAnyLocale(String locale) throws Exception {
    assertThat(
            shell.run(
                "n=$'M\\xc3\\xbcller'; cp r.fq $n; env "
                    + locale
                    + " burrow align -R \"@RG\\tID:a\\tSM:$n\" ref.fa $n | head; echo ${PIPESTATUS[0]}; rm $n"))
        .contains("SM:M\u00fcller\n")
        .doesNotContain("burrow:")
        .endsWith("\n141\n");
  }

  @Test
  void descriptorsAreWrittenInPlaceAndNeverOverAnInput() throws Exception {
    assertThat(
            shell.run(
                "(echo before >&2; burrow align ref.fa r.fq -o /dev/null --summary /dev/stderr) 2>log; cat log"))
        .containsSubsequence("before", "\"reads\": 6000", "6000 reads in");
    assertThat(
            shell.run(
                "echo before >o; burrow align -v1 ref.fa r.fq -o /dev/fd/3 3>>o 2>err; head -2 o"))
        .startsWith("before\n@HD");
    assertThat(
            shell.run(
                "cp r.fq a; ! burrow align ref.fa - -o a <a && ! burrow align ref.fa a >>a && cmp a r.fq"))
        .contains("a: is also an input", "standard output: is also an input");
    assertThat(shell.run("! burrow align ref.fa r.fq >/dev/full"))
        .contains("standard output: cannot write");
  }

  @Test
  void twoNamedPipesNeverWaitOnEachOther() throws Exception {
    assertThat(
            shell.run(
                """
        mkfifo f1 f2
        awk -v a=%s -v b=%s 'BEGIN { for (i = 0; i < 30000; i++) { print ">" i "\\n" b >"f2"; print ">" i "\\n" a >"f1" } }' &
        burrow align ref.fa f1 f2 -o /dev/null"""
                    .formatted(Lab.A.substring(0, 26), Lab.A.substring(0, 300))))
        .contains("60000 reads");
  }

  @Test
  void aKilledRunsFilesAreClearedButNotALiveOnes() throws Exception {
    assertThat(
            shell.run(
                """
        mkfifo stuck
        burrow repeats stuck -o out 2>err &
        exec 4>stuck
        burrow repeats ref.fa -o out 2>err && ls out | grep -c partial
        kill -9 $! && wait $! 2>err
        burrow repeats ref.fa -o out 2>err && ! ls out | grep -c partial"""))
        .matches("[1-9][0-9]*\n0\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "search ref.fa -f <(tr '\\0' A </dev/zero)| limit of 2000000 bytes",
        "align ref.fa r.fq -H <(tr '\\0' @ </dev/zero)| limit of 1048576 bytes",
        "align ref.fa <(echo @r; yes ACGT)| limit of 2000000 bases",
        "align ref.fa <(echo @r; yes '')| limit of 16000000 bytes",
        "align ref.fa <(printf 'BAM\\1\\377\\377\\377\\177'; yes $'@CO\\t'$(seq -s, 30))| limit of 16777216 bytes",
        "repeats ref.fa -o masked --library <(seq -f '>%.0f' 100000000)| past its limit",
        "stats <(tr '\\0' '>' </dev/zero)| limit of 1048576 bytes"
      })
  void inputPastALimitIsRefusedUnderASmallHeap(String command, String limit) throws Exception {
    assertThat(shell.run("! BURROW_JAVA_OPTS=-Xmx96m burrow " + command))
        .contains(limit)
        .doesNotContain("\tat ");
  }

  @Test
  void zstdWithNoUsableTemporaryFolderIsOneLine() throws Exception {
    assertThat(shell.run("! TMPDIR=$PWD/absent burrow align ref.fa r.zst"))
        .contains("cannot load the zstd library")
        .doesNotContain("\tat ");
    assertThat(shell.run("TMPDIR=$PWD/absent burrow align ref.fa r.fq --sort -o o.bam"))
        .contains("6000 reads");
  }

  @Test
  void manyLanesAndTheMergeOfManyFilesFitASmallHeap() throws Exception {
    assertThat(
            shell.run(
                """
                set -e; export BURROW_JAVA_OPTS='-Xmx96m -XX:ActiveProcessorCount=32'
                mkdir many; head -30720 <(cat r.fq; sed 's/^@p/@q/' r.fq) | split -l 80 - many/
                burrow align -v1 -t2 ref.fa $(printf -- '--lane %s ' many/*) --sample s | grep -c '^@RG'
                """))
        .isEqualTo("384\n");
    for (int file = 0; file < 96; file++) {
      Path reads =
          Files.writeString(
              shell.folder().resolve("part.fq"), Lab.pairs("f" + file + "p", 10 + file, 300));
      Run.of(
              "align",
              "-I300",
              shell.folder().resolve("ref.fa"),
              reads,
              "-o",
              shell.folder().resolve("many/" + file + ".bam"))
          .records();
    }
    assertThat(
            shell.run(
                "BURROW_JAVA_OPTS='-Xmx128m -XX:ActiveProcessorCount=32' burrow merge -v1 -t32 ref.fa many/*.bam | grep -vc ^@"))
        .isEqualTo(96 * (10 + 105) + "\n");
  }
}
