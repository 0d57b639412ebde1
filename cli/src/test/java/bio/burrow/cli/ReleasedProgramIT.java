package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a class that was compiled against the first release, and calls all of its API. */
class ReleasedProgramIT {
  private static final Path RELEASE = Path.of("src/test/resources/release-1").toAbsolutePath();

  @Test
  void itPrintsWhatItDidThen(@TempDir Path folder) throws IOException, InterruptedException {
    Path genome = Files.copy(Run.DATA.resolve("ref.fa.gz"), folder.resolve("ref.fa.gz"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "-cp", "target/burrow.jar:" + RELEASE, "Client", genome.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    assertThat(process.getInputStream())
        .hasContent(Files.readString(RELEASE.resolve("output.txt")));
    assertThat(process.waitFor()).isZero();
  }
}
