package bio.burrow.cli.index;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code burrow check}. */
@Command(
    name = "check",
    description = "Verifies an index: each checksum, then its BWT against its reference.",
    sortOptions = false)
public final class CheckCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "REF", description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Mixin private Threads threads = new Threads();

  public CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    int workers = threads.orAllCores();
    try (GenomeIndex index = IndexFinder.forUser(workers, console).openExisting(reference)) {
      index.check(workers, console);
      console.note(
          index.file() + " is sound: its checksums hold, and its BWT gives back its reference");
    }
    return 0;
  }
}
