package bio.burrow.cli.search;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import bio.burrow.search.genomes.ExactMatch;
import bio.burrow.search.genomes.MatchFinder;
import bio.burrow.search.genomes.MatchWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow matches}. */
@Command(
    name = "matches",
    description = "Finds the exact matches of a query genome with a reference, on both strands.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  burrow matches ref.fa query.fa --kind mum --plot dots.svg -o matches.paf"
    })
public final class MatchesCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "QUERY",
      description = "FASTA, plain or compressed; - is standard input.")
  private Path query = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "mem|mum|smem",
      description = "Maximal exact, maximal unique or supermaximal matches. Default: mem.")
  private ExactMatch.Kind kind = ExactMatch.Kind.MEM;

  @Option(
      names = {"-l", "--min-length"},
      paramLabel = "L",
      description = "The shortest match. Default: 20.")
  private int minLength = 20;

  @Option(names = "--format", paramLabel = "paf|mummer", description = "Default: paf.")
  private MatchWriter.Format format = MatchWriter.Format.PAF;

  @Option(names = "--plot", paramLabel = "FILE.svg", description = "Draws a dot plot as well.")
  private @Nullable Path plot;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A file, which appears only once it is whole. Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  public MatchesCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.atLeast(1, minLength, "-l");
    Checks.refuseSharedOutput(plot == null ? List.of(output) : List.of(output, plot));
    IndexFinder finder = IndexFinder.forUser(threads.orAllCores(), console);
    finder.withReference(
        query,
        MemoryLimit.NONE,
        size -> {},
        other -> {
          try (GenomeIndex index = finder.open(reference)) {

            index.load(console);
            index.guard(() -> write(index, other));
          }
        });
    return 0;
  }

  private void write(GenomeIndex index, Reference other) throws IOException {
    List<Path> read = new ArrayList<>(List.of(index.file()));
    read.addAll(IndexNames.filesOf(reference));
    read.addAll(IndexNames.filesOf(query));
    try (OutputSet files = new OutputSet(standardOutput, read)) {
      OutputStream out = files.text(output);
      OutputStream picture = plot == null ? null : files.text(plot);
      MatchWriter writer = new MatchWriter(index.reference(), other, format, out);
      DotPlot dots = new DotPlot(index.reference(), other);
      MatchFinder.Sink both =
          match -> {
            writer.accept(match);
            dots.add(match);
          };
      new MatchFinder(index, other, minLength)
          .run(kind, threads.orAllCores(), console, picture == null ? writer : both);
      writer.finish();

      if (picture != null) {
        picture.write(
            dots.toSvg(String.valueOf(reference.getFileName()), String.valueOf(query.getFileName()))
                .getBytes(StandardCharsets.UTF_8));
      }
      files.commit();
    }
  }
}
