package bio.burrow.cli.common;

import bio.burrow.files.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Refuses a command line whose options parse, but make no sense. */
public final class Usage {
  private final CommandSpec command;

  public Usage(CommandSpec command) {
    this.command = command;
  }

  public void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw refusal(message);
    }
  }

  public ParameterException refusal(String message) {
    return new ParameterException(command.commandLine(), message);
  }

  public long atLeast(long least, long value, String option) {
    refuseIf(value < least, option + " must be " + least + " or more, not " + value);
    return value;
  }

  public int within(int least, int most, int value, String option) {
    refuseIf(
        value < least || value > most,
        option + " must be from " + least + " to " + most + ", not " + value);
    return value;
  }

  public void refuseSharedFile(List<Path> outputs) throws IOException {
    Set<Path> places = new HashSet<>();
    for (Path output : outputs) {
      Path place = Output.placeOf(output);
      refuseIf(
          !places.add(place) && !place.startsWith("/dev/null"), "two outputs cannot share a file");
    }
  }

  /** The words that the user typed. */
  public List<String> arguments() {
    return command.root().commandLine().getParseResult().originalArgs();
  }

  /** The command as a header records it. */
  public String commandLine() {
    return "burrow " + String.join(" ", arguments());
  }
}
