package bio.burrow.io.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class InputSetTest {
  @TempDir Path folder;

  /**
   * It is more than memory holds, and the reader starts with the pipe that the writer opens last.
   */
  @Test
  void oneWriterMayFillAPipeBeforeItOpensTheOther() throws Exception {
    List<Path> pipes = List.of(folder.resolve("a"), folder.resolve("b"));
    assertThat(new ProcessBuilder("mkfifo", "a", "b").directory(folder.toFile()).start().waitFor())
        .isZero();
    byte[] content = new byte[3 * Backlog.MEMORY_BYTES];
    new Random(1).nextBytes(content);
    FutureTask<Path> writer =
        new FutureTask<>(
            () -> {
              Files.write(pipes.get(0), content);
              return Files.writeString(pipes.get(1), "last");
            });
    Thread.ofPlatform().daemon().start(writer);
    try (InputSet inputs = new InputSet(pipes);
        ByteSource last = inputs.open(pipes.get(1));
        ByteSource first = inputs.open(pipes.get(0))) {
      assertThat(last.asStream()).hasContent("last");
      assertThat(Arrays.mismatch(first.asStream().readAllBytes(), content)).isEqualTo(-1);
    }
    writer.get();
  }
}
