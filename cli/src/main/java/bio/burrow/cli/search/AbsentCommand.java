package bio.burrow.cli.search;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import bio.burrow.search.tree.AbsentWords;
import bio.burrow.search.tree.SuffixTree;
import bio.burrow.search.tree.UniqueWords;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow absent}. */
@Command(
    name = "absent",
    description = "Lists the minimal absent words of a genome, or its shortest unique ones.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow absent ref.fa --max-length 12"})
public final class AbsentCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(paramLabel = "REF", description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Option(
      names = "--max-length",
      paramLabel = "N",
      description = "The longest word. With --unique it may be left out, and is then 65535.")
  private @Nullable Integer maxLength;

  @Option(
      names = "--unique",
      description =
          "Writes the length of the shortest unique word at each position, as a bedGraph.")
  private boolean unique;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  public AbsentCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.refuseIf(maxLength == null && !unique, "give --max-length, such as 12");
    int longest =
        Checks.within(
            1,
            unique ? UniqueWords.LONGEST : Integer.MAX_VALUE,
            Objects.requireNonNullElse(maxLength, UniqueWords.LONGEST),
            "--max-length");
    int count = threads.orAllCores();
    try (OutputSet files = new OutputSet(standardOutput, IndexNames.filesOf(reference))) {
      OutputStream out = files.text(output);
      try (GenomeIndex index = IndexFinder.forUser(count, console).open(reference)) {
        files.protect(index.file());
        MemoryLimit.ofMachine()
            .require(unique ? UniqueWords.bytesFor(index.reference()) : 0, reference, "--unique");
        index.load(console);
        SuffixTree tree = new SuffixTree(index);
        index.guard(
            unique
                ? () -> UniqueWords.write(tree, longest, count, out)
                : () -> AbsentWords.write(tree, longest, count, out));
      }
      files.commit();
    }
    return 0;
  }
}
