package bio.burrow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code burrow} command. It turns every failure into one line and an exit code. */
@Command(
    name = "burrow",
    description = "Aligns sequencing reads to a genome, searches it, and annotates its repeats.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Version.class,
    footer = "%nExit codes: 0 done, 1 bad input or failed I/O, 2 bad usage.")
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a process that a closed pipe has killed. */
  private static final int PIPE_CLOSED = 141;

  private Main() {}

  public static void main(String[] args) {
    // System.out would hide a failed write.
    System.exit(run(args, new FileOutputStream(FileDescriptor.out), Console.standardError()));
  }

  static int run(String[] args, OutputStream out, Console console) {
    CommandLine command =
        new CommandLine(new Main())
            .addSubcommand(new IndexCommand(console))
            .addSubcommand(new AlignCommand(out, console))
            .addSubcommand(new SearchCommand(out, console))
            .addSubcommand(new MatchesCommand(out, console))
            .addSubcommand(new RepeatsCommand(console))
            .addSubcommand(new ExtractCommand(out, console))
            .addSubcommand(new CheckCommand(console))
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
            .setErr(console.writer())
            .setParameterExceptionHandler((problem, given) -> explainUsage(problem, console))
            .setExecutionExceptionHandler((problem, failed, parsed) -> explain(problem, console));
    if (args.length == 0) {
      console.writer().println("Version: " + Version.number());
      command.usage(console.writer());
      return BAD_USAGE;
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      console.error(
          "out of memory (" + e.getMessage() + "); use fewer threads, or a larger machine");
      return FAILED;
    }
  }

  private static int explainUsage(ParameterException problem, Console console) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    String hint = "";
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "; did you mean " + unmatched.getSuggestions().getFirst() + "?";
    }
    console.error(problem.getMessage() + hint + " (see " + command + " --help)");
    return BAD_USAGE;
  }

  private static int explain(Exception problem, Console console) throws Exception {
    if (problem instanceof Output.PipeClosed) {
      return PIPE_CLOSED;
    }
    if (problem instanceof IOException) {
      console.error(String.valueOf(problem.getMessage()));
      return FAILED;
    }
    throw problem;
  }
}
