package bio.burrow.cli.index;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.output.OutputSet;
import bio.burrow.page.Json;
import bio.burrow.run.options.Checks;
import bio.burrow.stats.Composition;
import bio.burrow.stats.SuffixStats;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow stats}. */
@Command(
    name = "stats",
    description = "Describes a genome, and its index if it has one.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow stats ref.fa --full"})
public final class StatsCommand implements Callable<Integer> {
  private static final int HIGHEST_ORDER = 64;
  private static final int LONGEST_K = 10_000;

  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file. No index is built.")
  private Path reference = Path.of("");

  @Option(names = "--json", description = "JSON, with a row for every k.")
  private boolean json;

  @Option(
      names = "--full",
      description = "Sorts the suffixes, for entropy, repetitiveness and the unique k-mers.")
  private boolean full;

  @Option(
      names = "--max-order",
      paramLabel = "N",
      description = "The highest order of entropy. Default: 12.")
  private int maxOrder = 12;

  @Option(names = "--max-k", paramLabel = "N", description = "The longest k-mer. Default: 300.")
  private int maxK = 300;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private Path output = Path.of("-");

  @Mixin private Memory memory = new Memory();
  @Mixin private Threads threads = new Threads();

  public StatsCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Checks.within(0, HIGHEST_ORDER, maxOrder, "--max-order");
    Checks.within(1, LONGEST_K, maxK, "--max-k");

    StatsReport report = new StatsReport();
    try (OutputSet files = new OutputSet(standardOutput, IndexNames.filesOf(reference))) {
      OutputStream out = files.text(output);
      describe(report, files);
      if (json) {
        Json.write(report.fields(), out);
      } else {
        out.write(report.text().getBytes(StandardCharsets.UTF_8));
      }
      files.commit();
    }
    return 0;
  }

  private void describe(StatsReport report, OutputSet files) throws IOException {
    IndexFinder finder = IndexFinder.forUser(1, console);
    Optional<GenomeIndex> found =
        reference.toString().equals("-") ? Optional.empty() : finder.openIfAny(reference);
    Map<String, Long> sections = new LinkedHashMap<>();
    if (found.isPresent()) {
      try (GenomeIndex index = found.get()) {
        files.protect(index.file());
        sections.putAll(index.sectionSizes());
      }
    }
    MemoryLimit limit = memory.limit();
    int count = threads.orAllCores();
    finder.withReference(
        found.map(GenomeIndex::file).orElse(reference),
        limit,
        size ->
            limit.require(
                full
                    ? SuffixStats.leastBytes(size, count)
                    : 2 * (size.tableBytes() + size.packedBytes()),
                reference,
                "describing it"),
        genome -> {
          report.addComposition(Composition.of(genome));
          if (!sections.isEmpty()) {
            report.addSections(sections);
          }
          if (full) {
            SuffixStats stats = new SuffixStats(genome, count, limit, console);
            report.addForward(stats.forward(maxOrder), genome);
            report.addBoth(stats.both(maxK), genome);
          }
        });
  }
}
