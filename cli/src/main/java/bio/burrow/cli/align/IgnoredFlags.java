package bio.burrow.cli.align;

import bio.burrow.io.Observer;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The options of bwa mem that mean nothing here. Each is accepted, with a notice. */
public final class IgnoredFlags {
  private static final String SEEDS =
      "seeds grow until they are rare, and a read gets more of them while it is in doubt";
  private static final String CHAINS =
      "a candidate is dropped only once it cannot come near the best";

  private record Flag(String name, Class<?> type, String reason) {}

  private static final List<Flag> FLAGS =
      List.of(
          new Flag("-K", double.class, "the records never depend on the batches or the threads"),
          new Flag("-r", double.class, SEEDS),
          new Flag("-y", double.class, SEEDS),
          new Flag("-D", double.class, CHAINS),
          new Flag("-W", int.class, CHAINS),
          new Flag(
              "-m",
              int.class,
              "a read is sought beside the 32 best hits of its mate in each round"),
          new Flag("-V", boolean.class, "no XR tag is written"));

  private IgnoredFlags() {}

  public static void addTo(CommandSpec command) {
    for (Flag flag : FLAGS) {
      command.addOption(OptionSpec.builder(flag.name).type(flag.type).hidden(true).build());
    }
  }

  static void notice(CommandSpec command, Observer observer) {
    for (Flag flag : FLAGS) {
      if (command.commandLine().getParseResult().hasMatchedOption(flag.name)) {
        observer.note(flag.name + " has no effect: " + flag.reason);
      }
    }
  }
}
