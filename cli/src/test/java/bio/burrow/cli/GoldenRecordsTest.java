package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shows each change in the alignments of any assay. {@code .ci/renew-golden} accepts them. */
class GoldenRecordsTest {
  private static final Path GOLDEN = Path.of("src/test/resources/golden");
  private static final Pattern PLAIN = Pattern.compile("\t6?0\t\\d+M\t=");

  /**
   * Of the test data's reads with no gap, no clip and a MAPQ of 0 or 60, one in so many is kept.
   */
  private static final int THINNING = 100;

  @TempDir Path folder;

  @Test
  void theRecordsOfTheTestDataAreThoseOnFile() throws IOException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    Run run =
        Run.of(
            "align", genome, Run.DATA.resolve("reads_1.fq.gz"), Run.DATA.resolve("reads_2.fq.gz"));
    assertGolden(
        "test_data",
        run.records().stream()
            .filter(
                line ->
                    !PLAIN.matcher(line).find() || line.split("\t")[0].hashCode() % THINNING == 0));
  }

  @ParameterizedTest
  @EnumSource
  void theRecordsOfEachAssayAreThoseOnFile(Library library) throws IOException {
    assertGolden(library.name(), records(library, library.flags));
  }

  @ParameterizedTest
  @EnumSource(names = {"RNA_PAIRED", "LONG_RNA"})
  void soAreThoseWithAnAnnotation(Library library) throws IOException {
    Path genes = Files.writeString(folder.resolve("genes.gtf"), Library.annotation(Library.EXONS));
    assertGolden(library + "_annotated", records(library, library.flags + " --gtf " + genes));
  }

  @Test
  void andThoseOfANonDirectionalLibrary() throws IOException {
    assertGolden("non_directional", records(Library.BISULFITE_PAIRED, "--non-directional"));
  }

  private Stream<String> records(Library library, String flags) throws IOException {
    Random random = new Random(1);
    List<String> genome = Library.genome(random);
    return Placed.run(folder, flags, genome, library.templates(random, genome)).records().stream();
  }

  private static void assertGolden(String name, Stream<String> records) throws IOException {
    Path file = GOLDEN.resolve(name.toLowerCase(Locale.ROOT) + ".sam");
    List<String> now =
        records
            .map(line -> line.replaceFirst("^((?:[^\t]*\t){9})[^\t]*\t[^\t]*", "$1*\t*"))
            .toList();
    if (Boolean.getBoolean("golden.renew")) {
      Files.write(file, now);
    }
    assertThat(file).hasContent(String.join("\n", now));
  }
}
