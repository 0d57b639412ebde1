package bio.burrow.cli.index;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Memory;
import bio.burrow.cli.common.Threads;
import bio.burrow.index.reference.ContigNames;
import bio.burrow.index.store.BwaFiles;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexBuilder;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.Layout;
import bio.burrow.io.FileException;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.output.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow index}. */
@Command(
    name = "index",
    description = "Builds the index of a genome.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow index ref.fa.gz -p ref --memory 8G"})
public final class IndexCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(
      paramLabel = "REF.fa",
      description =
          "The genome as FASTA, plain or compressed, or a bwa prefix; - is standard input.")
  private Path named = Path.of("");

  @Option(
      names = {"-p", "--prefix"},
      paramLabel = "PREFIX",
      description = "Writes PREFIX.burrow. Default: the FASTA's name.")
  private @Nullable String prefix;

  @Option(
      names = "--compact",
      description = "Half the size, and slower to align with. The records are the same.")
  private boolean compact;

  @Option(
      names = "--bisulfite",
      description = "Also writes PREFIX.burrow.bisulfite, twice as large, for align --bisulfite.")
  private boolean bisulfite;

  @Option(
      names = "--rename-contigs",
      description = "Puts _ for each character that SAM forbids in a contig's name.")
  private boolean renames;

  @Option(
      names = "-a",
      paramLabel = "ALGORITHM",
      description = "As in bwa index. It has no effect.")
  private @Nullable String algorithm;

  @Option(names = "-b", paramLabel = "N", description = "As in bwa index. It has no effect.")
  private @Nullable String blockSize;

  @Option(names = "-6", description = "As in bwa index. It has no effect.")
  private boolean sixtyFour;

  @Mixin private Memory memory = new Memory();

  @Mixin private Threads threads = new Threads();

  public IndexCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    if (algorithm != null) {
      console.note("-a has no effect: one algorithm serves every genome");
    }
    if (blockSize != null) {
      console.note("-b has no effect: --memory bounds the blocks");
    }
    if (sixtyFour) {
      console.note("-6 has no effect: the index has one name, and its positions are 64 bits wide");
    }
    Path fasta = BwaFiles.orItself(named);
    if (prefix == null && !Files.isRegularFile(fasta)) {
      if (!fasta.toString().equals("-")) {
        ByteSource.sizeOf(fasta);
      }
      throw new FileException(fasta, "is a stream, so name the index with -p PREFIX");
    }
    Path target = Path.of((prefix == null ? fasta.toString() : prefix) + IndexFinder.SUFFIX);
    Output.refuseInputs(target, List.of(fasta));
    IndexBuilder builder =
        new IndexBuilder(
            compact ? Layout.COMPACT : Layout.CACHE_LINE,
            renames ? ContigNames.RENAMED : ContigNames.REFUSED,
            threads.orAllCores(),
            memory.limit(),
            console);
    builder.build(fasta, target);
    announce(target, start);
    if (bisulfite) {
      Path converted = Path.of(target + IndexFinder.CONVERTED_SUFFIX);
      try (GenomeIndex plain = GenomeIndex.open(target)) {
        builder.buildConverted(plain, converted);
      }
      announce(converted, start);
    }
    return 0;
  }

  private void announce(Path file, long start) throws IOException {
    String time = Console.duration((System.nanoTime() - start) / 1e9);
    console.note(
        String.format(Locale.ROOT, "wrote %s (%,d bytes) in %s", file, Files.size(file), time));
  }
}
