package bio.burrow.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class ConsoleTest {
  private final StringWriter text = new StringWriter();
  private long seconds;

  @Test
  void aLogGetsALineNowAndThen() {
    run(false);
    assertThat(text.toString().lines())
        .containsExactly(
            "burrow: aligning: 30%, 70.0 s left",
            "burrow: aligning: 60%, 40.0 s left",
            "burrow: aligning: 90%, 10.0 s left",
            "burrow: done");
  }

  @Test
  void aTerminalGetsABarThatTheNextMessageErases() {
    run(true);
    assertThat(text.toString())
        .contains("aligning [############------------] 50%")
        .endsWith("\r\033[Kburrow: done\n")
        .hasLineCount(101);
  }

  private void run(boolean terminal) {
    Console console =
        new Console(new PrintWriter(text, true), terminal, () -> TimeUnit.SECONDS.toNanos(seconds));
    for (; seconds < 100; seconds++) {
      console.progress("aligning", seconds, 100);
    }
    console.note("done");
  }
}
