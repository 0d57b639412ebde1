package bio.burrow.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refuses a command line whose options parse, but make no sense. */
final class Usage {
  private final CommandSpec command;

  Usage(CommandSpec command) {
    this.command = command;
  }

  void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new ParameterException(command.commandLine(), message);
    }
  }

  long atLeast(long least, long value, String option) {
    refuseIf(value < least, option + " must be " + least + " or more, not " + value);
    return value;
  }

  int within(int least, int most, int value, String option) {
    refuseIf(
        value < least || value > most,
        option + " must be from " + least + " to " + most + ", not " + value);
    return value;
  }

  /** The words that the user typed. */
  List<String> arguments() {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  /** The command as a header records it. */
  String commandLine() {
    return "burrow " + String.join(" ", arguments());
  }
}
