package bio.burrow.cli.graph;

import bio.burrow.cli.common.Console;
import java.io.OutputStream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code burrow graph}, which only holds its subcommands. */
@Command(
    name = "graph",
    description =
        "De Bruijn graphs, superstrings, de Bruijn sequences, and drawings of suffix structures.")
public final class GraphCommand {
  private GraphCommand() {}

  public static CommandLine withSubcommands(OutputStream out, Console console) {
    return new CommandLine(new GraphCommand())
        .addSubcommand(new GraphBuildCommand(out, console))
        .addSubcommand(new SuperstringCommand(out, console))
        .addSubcommand(new SequenceCommand(out))
        .addSubcommand(new DrawCommand.Tree(out))
        .addSubcommand(new DrawCommand.Dawg(out));
  }
}
