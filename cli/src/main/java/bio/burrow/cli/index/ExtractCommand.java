package bio.burrow.cli.index;

import bio.burrow.cli.common.Console;
import bio.burrow.index.reference.FastaWriter;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Region;
import bio.burrow.index.reference.RegionParser;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.IndexFinder;
import bio.burrow.index.store.IndexNames;
import bio.burrow.io.FileException;
import bio.burrow.io.output.OutputSet;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code burrow extract}. */
@Command(
    name = "extract",
    description = "Writes the genome, or regions of it, as FASTA, from the index alone.",
    sortOptions = false,
    footer = {"%nExample:", "  burrow extract ref.fa.burrow chr1:10,001-10,500 chrM"})
public final class ExtractCommand implements Callable<Integer> {
  /** As samtools faidx has it. */
  private static final int REGION_LINE_LENGTH = 60;

  private final OutputStream standardOutput;
  private final Console console;

  @Parameters(
      index = "0",
      paramLabel = "REF",
      description = "A FASTA file, an index prefix or an index file.")
  private Path reference = Path.of("");

  @Parameters(
      index = "1..*",
      paramLabel = "REGION",
      description = "NAME, NAME:FROM or NAME:FROM-TO, as in samtools faidx. Default: everything.")
  private List<String> regions = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "The FASTA file, which appears only once it is whole. Default: standard output.")
  private Path output = Path.of("-");

  public ExtractCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    int cores = Runtime.getRuntime().availableProcessors();
    try (GenomeIndex index = IndexFinder.forUser(cores, console).open(reference);
        OutputSet files = new OutputSet(standardOutput, IndexNames.filesOf(reference))) {
      files.protect(index.file());
      OutputStream out = files.text(output);
      index.guard(() -> extract(index, out));
      files.commit();
    }
    return 0;
  }

  private void extract(GenomeIndex index, OutputStream out) throws IOException {
    Reference genome = index.reference();
    FastaWriter writer = new FastaWriter(genome, genome.spelling()::apply, out);
    List<Region> parsed = parseRegions(genome);
    index.checkReference();
    if (parsed.isEmpty()) {
      writer.writeAll();
    }
    for (int i = 0; i < parsed.size(); i++) {
      Region region = parsed.get(i);
      if (region.overhangs()) {
        console.warn(
            "region "
                + regions.get(i)
                + " is cut at its contig's end, "
                + region.contig().length());
      }
      writer.write(
          regions.get(i).getBytes(StandardCharsets.UTF_8),
          region.start(),
          region.end(),
          REGION_LINE_LENGTH);
    }
  }

  /** All are parsed before any is written, so that a mistake leaves no partial output. */
  private List<Region> parseRegions(Reference genome) throws FileException {
    RegionParser parser = new RegionParser(genome);
    List<Region> parsed = new ArrayList<>();
    for (String region : regions) {
      try {
        parsed.add(parser.parse(region));
      } catch (IllegalArgumentException e) {
        throw new FileException(reference, "region " + region + ": " + e.getMessage());
      }
    }
    return parsed;
  }
}
