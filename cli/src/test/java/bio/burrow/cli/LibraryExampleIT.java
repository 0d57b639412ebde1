package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the program in docs/library.md, and that of the last release's page, against the jar, in a
 * JVM with no flags.
 */
class LibraryExampleIT {
  private static final Path ROOT = Run.DATA.getParent();

  @ParameterizedTest
  @ValueSource(strings = {"docs/library.md", "cli/src/test/resources/library-page-9d08740.md"})
  void itPrintsWhatTheDocsSay(String file, @TempDir Path folder)
      throws IOException, InterruptedException {
    String page = Files.readString(ROOT.resolve(file));
    Files.writeString(folder.resolve("Example.java"), block(page, "java"));
    Path data = Files.createDirectory(folder.resolve("test-data"));
    for (String name : List.of("ref.fa.gz", "reads_1.fq.gz", "reads_2.fq.gz")) {
      Files.copy(Run.DATA.resolve(name), data.resolve(name));
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(
                java, "-cp", ROOT.resolve("cli/target/burrow.jar").toString(), "Example.java")
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    assertThat(process.getInputStream()).hasContent(block(page, "text"));
    assertThat(process.waitFor()).isZero();
    assertThat(folder.resolve("out.bam.bai")).isNotEmptyFile();
  }

  private static String block(String page, String language) {
    int start = page.indexOf("```" + language + "\n") + language.length() + 4;
    return page.substring(start, page.indexOf("```", start));
  }
}
