package bio.burrow.cli.common;

import picocli.CommandLine.Model.CommandSpec;

/** The command as the user typed it. */
public final class TypedCommand {
  private TypedCommand() {}

  /** As a header records it. */
  public static String of(CommandSpec spec) {
    return "burrow " + String.join(" ", spec.root().commandLine().getParseResult().originalArgs());
  }
}
