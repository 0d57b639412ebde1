package bio.burrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs commands in bash, where burrow is the launcher with the jar that this build made. */
record Shell(Path folder) {
  static final Path ROOT = Run.DATA.getParent();

  /** The commands must succeed, and within two minutes. Returns all that they printed. */
  String run(String commands) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("timeout", "120", "bash", "-c", commands)
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("BURROW_JAR", ROOT.resolve("cli/target/burrow.jar").toString());
    builder.environment().merge("PATH", ROOT.toString(), (path, own) -> own + ":" + path);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
