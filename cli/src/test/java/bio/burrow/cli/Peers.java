package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** Other programs that tests need. A missing one skips the test, and fails it in CI. */
final class Peers {
  private Peers() {}

  static File find(String program) {
    Optional<File> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(folder -> new File(folder, program))
            .filter(File::canExecute)
            .findFirst();
    if (System.getenv("CI") == null) {
      Assumptions.assumeTrue(found.isPresent(), program + " is not on PATH");
    }
    return found.orElseThrow(() -> new AssertionError(program + " is not on PATH"));
  }

  /** Runs one, which must succeed, and returns all that it printed. */
  static String run(String program, Object... arguments) throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(find(program)), Stream.of(arguments)).map(String::valueOf).toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
