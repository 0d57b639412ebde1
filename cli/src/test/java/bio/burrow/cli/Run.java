package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.cli.common.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** One run of the command inside this JVM. */
record Run(int exitCode, String out, String err) {
  static final Path DATA = Path.of("..", "test-data").toAbsolutePath().normalize();

  static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    return writingTo(out, arguments).withOutput(out.toString(StandardCharsets.UTF_8));
  }

  static Run writingTo(OutputStream out, Object... arguments) {
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int exitCode = Main.run(words, out, new Console(new PrintWriter(err, true), false, () -> 0));
    return new Run(exitCode, "", err.toString());
  }

  static OutputStream failingAfter(int bytes, String reason) {
    return new OutputStream() {
      private int written;

      @Override
      public void write(int value) throws IOException {
        if (++written > bytes) {
          throw new IOException(reason);
        }
      }
    };
  }

  /** The SAM lines after the header, of a run that must have succeeded. */
  List<String> records() {
    assertThat(exitCode).as(err).isZero();
    return out.lines().filter(line -> !line.startsWith("@")).toList();
  }

  void assertFailed(int expectedCode, String... parts) {
    assertThat(exitCode).as(err).isEqualTo(expectedCode);
    assertThat(err.lines())
        .singleElement()
        .asString()
        .startsWith("burrow: error: ")
        .contains(parts);
  }

  private Run withOutput(String text) {
    return new Run(exitCode, text, err);
  }
}
