package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Shows each change in alignments as a diff. To accept one, run {@code mvn test -Dquick
 * -Dgolden.renew -Dtest=GoldenRecordsTest -Dsurefire.failIfNoSpecifiedTests=false}.
 */
class GoldenRecordsTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden.sam");
  private static final Pattern PLAIN = Pattern.compile("\t6?0\t\\d+M\t=");

  /** Of the reads with no gap, no clip and a MAPQ of 0 or 60, one in so many is kept. */
  private static final int THINNING = 100;

  @Test
  void theRecordsOfTheTestDataAreThoseOnFile(@TempDir Path folder) throws IOException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    List<String> records =
        Run.of(
                "align",
                genome,
                Run.DATA.resolve("reads_1.fq.gz"),
                Run.DATA.resolve("reads_2.fq.gz"))
            .records();
    List<String> kept =
        records.stream()
            .filter(
                line ->
                    !PLAIN.matcher(line).find() || line.split("\t")[0].hashCode() % THINNING == 0)
            .map(line -> line.replaceFirst("^((?:[^\t]*\t){9})[^\t]*\t[^\t]*", "$1*\t*"))
            .toList();
    if (Boolean.getBoolean("golden.renew")) {
      Files.write(GOLDEN, kept);
    }
    assertThat(GOLDEN).hasContent(String.join("\n", kept));
  }
}
