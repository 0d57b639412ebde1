package bio.burrow.cli;

import bio.burrow.cli.align.AlignCommand;
import bio.burrow.cli.align.IgnoredFlags;
import bio.burrow.cli.align.MergeCommand;
import bio.burrow.cli.align.Minimap2Flags;
import bio.burrow.cli.align.SheetCommand;
import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Version;
import bio.burrow.cli.graph.GraphCommand;
import bio.burrow.cli.index.CheckCommand;
import bio.burrow.cli.index.ExtractCommand;
import bio.burrow.cli.index.IndexCommand;
import bio.burrow.cli.index.StatsCommand;
import bio.burrow.cli.pack.PackCommand;
import bio.burrow.cli.pack.UnpackCommand;
import bio.burrow.cli.repeats.RepeatsCommand;
import bio.burrow.cli.search.AbsentCommand;
import bio.burrow.cli.search.MatchesCommand;
import bio.burrow.cli.search.PcrCommand;
import bio.burrow.cli.search.SearchCommand;
import bio.burrow.io.output.Descriptors;
import bio.burrow.io.output.Output;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.run.options.InvalidOptionException;
import bio.burrow.run.summary.Release;
import htsjdk.samtools.util.Log;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The {@code burrow} command. It turns every failure into one line and an exit code. */
@Command(
    name = "burrow",
    description = "Aligns sequencing reads to a genome, searches it, and annotates its repeats.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    footer = "%nExit codes: 0 done, 1 bad input or failed I/O, 2 bad usage.")
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  /** What a shell reports for a process that a closed pipe has killed. */
  private static final int PIPE_CLOSED = 141;

  private static final char REPLACEMENT = 0xFFFD;

  private Main() {}

  public static void main(String[] args) throws IOException {
    // The other commands' work is bounded by the genome.
    if (args.length > 0 && Set.of("align", "mem", "merge", "repeats", "search").contains(args[0])) {
      HeapTrimmer.start();
    }

    VectorModule.loadIfAsked();
    System.exit(run(args, Descriptors.standardOutput(), Console.standardError()));
  }

  static int run(String[] args, OutputStream out, Console console) {
    // htsjdk would tell the user which deflater it has found.
    Log.setGlobalLogLevel(Log.LogLevel.ERROR);
    CommandLine command =
        commands(args.length == 0 ? "" : args[0], out, console)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setOverwrittenOptionsAllowed(true)
            .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
            .setErr(console.writer())
            .setParameterExceptionHandler((problem, given) -> explainUsage(problem, console))
            .setExecutionExceptionHandler(
                (problem, failed, parsed) ->
                    problem instanceof InvalidOptionException
                        ? explainUsage(
                            new ParameterException(failed, String.valueOf(problem.getMessage())),
                            console)
                        : explain(problem, console));
    if (args.length == 0) {
      command.usage(console.writer());
      // Last, since pipelines take all that follows the word for the version.
      console.writer().println("Version: " + Release.number());
      return BAD_USAGE;
    }
    for (String word : args) {
      // The JVM has put this character for each byte that it could not decode.
      if (word.indexOf(REPLACEMENT) >= 0) {
        console.error("the argument '" + word + "' is not UTF-8");
        return BAD_USAGE;
      }
    }
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      console.error(
          "out of memory (" + e.getMessage() + "); use fewer threads, or allow the job more");
      return FAILED;
    }
  }

  /** Every command, for the man pages and the shell completion. */
  public static CommandLine commands() {
    return commands("", OutputStream.nullOutputStream(), Console.standardError());
  }

  /** Reading a command's annotations takes time, so a name that is known spares the others. */
  private static CommandLine commands(String wanted, OutputStream out, Console console) {
    Map<String, Supplier<Object>> makers = new LinkedHashMap<>();
    makers.put("index", () -> new IndexCommand(console));
    makers.put("align", () -> new AlignCommand(out, console));
    makers.put("merge", () -> new MergeCommand(out, console));
    makers.put("sheet", () -> new SheetCommand(out));
    makers.put("search", () -> new SearchCommand(out, console));
    makers.put("matches", () -> new MatchesCommand(out, console));
    makers.put("pcr", () -> new PcrCommand(out, console));
    makers.put("absent", () -> new AbsentCommand(out, console));
    makers.put("repeats", () -> new RepeatsCommand(console));
    makers.put("graph", () -> GraphCommand.withSubcommands(out, console));
    makers.put("stats", () -> new StatsCommand(out, console));
    makers.put("extract", () -> new ExtractCommand(out, console));
    makers.put("pack", () -> new PackCommand(out, console));
    makers.put("unpack", () -> new UnpackCommand(out));
    makers.put("check", () -> new CheckCommand(console));
    Supplier<Object> known = makers.get(wanted.equals("mem") ? "align" : wanted);
    CommandLine root = new CommandLine(new Main());
    for (Supplier<Object> maker : known == null ? makers.values() : List.of(known)) {
      Object made = maker.get();
      root.addSubcommand(withHelp(made instanceof CommandLine line ? line : new CommandLine(made)));
    }
    return root;
  }

  /** In bwa mem, -h and -V have other meanings. */
  private static CommandLine withHelp(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    boolean aligns = command.getCommand() instanceof AlignCommand;
    if (aligns) {
      IgnoredFlags.addTo(spec);
    }
    spec.addOption(
        OptionSpec.builder(aligns ? new String[] {"--help"} : new String[] {"-h", "--help"})
            .usageHelp(true)
            .description("Shows this help.")
            .build());
    command.getSubcommands().values().forEach(Main::withHelp);
    return command;
  }

  private static int explainUsage(ParameterException problem, Console console) {
    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
    String hint = "";
    if (problem instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      hint = "; did you mean " + unmatched.getSuggestions().getFirst() + "?";
    }
    hint = Minimap2Flags.cureFor(problem).orElse(hint);
    console.error(problem.getMessage() + hint + " (see " + command + " --help)");
    return BAD_USAGE;
  }

  private static int explain(Exception problem, Console console) throws Exception {
    if (problem instanceof UncheckedIOException) {
      return explain(OrderedPool.rethrow(problem), console);
    }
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
