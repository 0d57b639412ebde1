package bio.burrow.cli.search;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.store.Circles;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.input.RecordCutter;
import bio.burrow.io.output.OutputSet;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.run.options.Checks;
import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.Tolerance;
import bio.burrow.search.pcr.PrimerPair;
import bio.burrow.search.pcr.PrimerTable;
import bio.burrow.search.pcr.ProductWriter;
import bio.burrow.search.pcr.Reaction;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow pcr}. */
@Command(
    name = "pcr",
    description = "Finds the products of primer pairs.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  burrow pcr ref.fa -f primers.tsv --mismatches 2 --three-prime 3 --fasta products.fa"
    })
public final class PcrCommand implements Callable<Integer> {
  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(paramLabel = "REF", description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Option(
      names = {"-f", "--file"},
      required = true,
      paramLabel = "FILE",
      description = "A table of a name, a forward and a reverse primer, with or without a header.")
  private Path file = Path.of("");

  @Option(
      names = {"-m", "--mismatches"},
      paramLabel = "K",
      description = "The most in each primer. Default: 0.")
  private int mismatches;

  @Option(
      names = "--three-prime",
      paramLabel = "N",
      description = "The last N bases of each primer must match. Default: 0.")
  private int threePrime;

  @Option(
      names = "--max-size",
      paramLabel = "N",
      description = "The longest product, with its primers. Default: 4000.")
  private int maxSize = 4000;

  @Option(
      names = "--circular",
      paramLabel = "NAME",
      split = ",",
      description = "These contigs are circular.")
  private List<String> circular = new ArrayList<>();

  @Option(
      names = "--multiplex",
      description = "All primers are in one tube, so any two may give a product.")
  private boolean multiplex;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description = "Writes the products' sequences too.")
  private @Nullable Path fasta;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Rows of BED6+. Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Threads threads = new Threads();

  public PcrCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.atLeast(0, mismatches, "--mismatches");
    Checks.within(0, RecordCutter.MAX_BASES, threePrime, "--three-prime");
    Checks.atLeast(1, maxSize, "--max-size");
    Checks.refuseSharedOutput(Stream.of(output, fasta).filter(Objects::nonNull).toList());
    Tolerance tolerance =
        new Tolerance(
            mismatches,
            false,
            threePrime == 0 ? ExactMask.NONE : ExactMask.parse("last:" + threePrime),
            true);
    List<Path> read =
        Stream.concat(IndexNames.filesOf(reference).stream(), Stream.of(file)).toList();
    try (OutputSet files = new OutputSet(standardOutput, read)) {
      OutputStream rows = files.text(output);
      OutputStream sequences = fasta == null ? null : files.text(fasta);
      List<PrimerPair> pairs;
      try (ByteSource table = ByteSource.open(file)) {
        pairs = PrimerTable.read(table, tolerance);
      }
      try (GenomeIndex index =
          Circles.mark(
              IndexFinder.forUser(threads.orAllCores(), console).open(reference),
              circular,
              reference)) {
        files.protect(index.file());
        index.load(console);
        ProductWriter products = new ProductWriter(index.reference(), rows, sequences);
        index.guard(() -> amplify(index, pairs, tolerance, products));
        files.commit();
        pairs.stream()
            .filter(pair -> !products.hasProduct(pair))
            .forEach(pair -> console.warn(pair.name() + " has no product"));
      }
    }
    return 0;
  }

  private void amplify(
      GenomeIndex index, List<PrimerPair> pairs, Tolerance tolerance, ProductWriter products)
      throws IOException {
    Reaction all = new Reaction(index.reference());
    try (OrderedPool<Reaction> pool =
        new OrderedPool<>(
            threads.orAllCores(),
            multiplex ? all::pour : tube -> tube.amplify(maxSize, products))) {
      for (PrimerPair pair : pairs) {
        pool.submit(() -> Reaction.of(index, pair, tolerance));
      }
      pool.drain();
    }
    all.amplify(maxSize, products);
  }
}
