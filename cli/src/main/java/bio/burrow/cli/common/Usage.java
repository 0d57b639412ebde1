package bio.burrow.cli.common;

import bio.burrow.files.Output;
import bio.burrow.index.input.ByteSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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

  /** Refuses a file that is named twice, by any names or links, and one that is not there. */
  public void refuseSharedInput(List<Path> inputs) throws IOException {
    Map<Object, Path> byIdentity = new HashMap<>();
    for (Path input : inputs) {
      Object identity = input;
      if (!ByteSource.isStandardInput(input) && ByteSource.sizeOf(input) > 0) {
        identity =
            Objects.requireNonNullElse(
                Files.readAttributes(input, BasicFileAttributes.class).fileKey(),
                input.toRealPath());
      }
      Path earlier = byIdentity.put(identity, input);
      refuseIf(
          earlier != null,
          earlier + " is named twice" + (input.equals(earlier) ? "" : ", also as " + input));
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
