package bio.burrow.cli;

import java.io.OutputStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code burrow graph}, which only holds its subcommands. */
@Command(name = "graph", description = "De Bruijn graphs, superstrings and de Bruijn sequences.")
final class GraphCommand {
  private GraphCommand() {}

  static CommandLine withSubcommands(OutputStream out, Console console) {
    return new CommandLine(new GraphCommand())
        .addSubcommand(new GraphBuildCommand(out, console))
        .addSubcommand(new SuperstringCommand(out, console))
        .addSubcommand(new SequenceCommand(out));
  }
}
