package bio.burrow.cli.graph;

import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Threads;
import bio.burrow.graph.build.GraphSettings;
import bio.burrow.graph.kmer.Kmer;
import bio.burrow.io.ScratchFile;
import bio.burrow.io.Sizes;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.output.Output;
import bio.burrow.run.options.Checks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs and options of a command that counts k-mers. */
final class KmerFlags {
  private static final long USUAL_BUFFER_BYTES = 2L << 30;
  private static final long LEAST_BUFFER_BYTES = 1 << 20;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description = "FASTA or FASTQ, plain or compressed; - is standard input.")
  List<Path> inputs = new ArrayList<>();

  @Option(names = "-k", paramLabel = "K", description = "The length of a k-mer, from 3 to 63.")
  private @Nullable Integer k;

  @Option(
      names = "--min-count",
      paramLabel = "N",
      description = "Drops the k-mers seen fewer times, such as read errors. Default: 1.")
  private @Nullable Integer minCount;

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      converter = Memory.Size.class,
      description = "The packed k-mers to hold in memory before they spill to disk. Default: 2G.")
  private @Nullable Long memory;

  @Option(
      names = "--tmp-dir",
      paramLabel = "DIR",
      description = "Where they spill. Default: beside the output, or else $TMPDIR.")
  private @Nullable Path scratch;

  @Mixin private Threads threads = new Threads();

  boolean asksForKmers() {
    return k != null || minCount != null || memory != null || scratch != null;
  }

  GraphSettings settings(Path output) throws IOException {
    Checks.refuseIf(k == null, "-k is missing");
    long heap = Runtime.getRuntime().maxMemory();
    long bytes = Objects.requireNonNullElse(memory, Math.min(USUAL_BUFFER_BYTES, heap / 4));
    Checks.refuseIf(
        bytes < LEAST_BUFFER_BYTES || bytes > heap / 2,
        "--memory must be from 1M to " + Sizes.atMost(heap / 2) + " on this machine");
    GraphSettings settings =
        new GraphSettings(
            Checks.within(GraphSettings.LEAST_K, Kmer.LONGEST, Objects.requireNonNull(k), "-k"),
            (int) Checks.atLeast(1, Objects.requireNonNullElse(minCount, 1), "--min-count"),
            threads.orAllCores(),
            bytes,
            scratch != null ? scratch : Output.scratchFolder(output),
            GraphSettings.USUAL_PARTITIONS);
    if (scratch != null) {
      new ScratchFile(scratch).close();
    }
    return settings;
  }

  /** A missing last file should not cost the time of the others. */
  void checkInputs() throws IOException {
    Path standardInput = Path.of("-");
    Checks.refuseIf(
        Collections.frequency(inputs, standardInput) > 1, "standard input can be read only once");
    for (Path input : inputs) {
      if (!input.equals(standardInput)) {
        ByteSource.sizeOf(input);
      }
    }
  }
}
