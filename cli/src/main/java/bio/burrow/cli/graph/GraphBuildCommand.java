package bio.burrow.cli.graph;

import bio.burrow.cli.common.Console;
import bio.burrow.graph.Graph;
import bio.burrow.graph.GraphSummary;
import bio.burrow.graph.GraphWriter;
import bio.burrow.graph.Neighbourhood;
import bio.burrow.graph.build.GraphBuilder;
import bio.burrow.graph.build.GraphSettings;
import bio.burrow.index.reference.ContigNames;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.index.reference.Region;
import bio.burrow.index.reference.RegionParser;
import bio.burrow.io.FileException;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.output.Output;
import bio.burrow.io.output.OutputSet;
import bio.burrow.run.options.Checks;
import bio.burrow.run.options.InvalidOptionException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code burrow graph build}. */
@Command(
    name = "build",
    description = "Builds the compacted de Bruijn graph of genomes or reads.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  burrow graph build r1.fq.gz r2.fq.gz -k 31 --min-count 2 -o reads.gfa",
      "  burrow graph build ref.fa -k 31 --around chr1:5001-6000 -o piece.gfa"
    })
final class GraphBuildCommand implements Callable<Integer> {
  private static final int USUAL_RADIUS = 3;

  private enum Format {
    GFA,
    FASTA
  }

  private final OutputStream standardOutput;
  private final Console console;

  @Mixin private KmerFlags kmers = new KmerFlags();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "A .gfa, or a .fa of the unitigs; add .gz to compress. Default: standard output.")
  private Path output = Path.of("-");

  @Option(
      names = "--format",
      paramLabel = "gfa|fasta",
      description = "Default: by the file's name, or else gfa.")
  private @Nullable Format format;

  @Option(
      names = "--histogram",
      paramLabel = "FILE",
      description = "Writes each count and how many k-mers have it, before --min-count.")
  private @Nullable Path histogram;

  @Option(
      names = "--around",
      paramLabel = "REGION|SEQUENCE",
      description = "Writes only the part near these bases, or near a region of the first INPUT.")
  private @Nullable String around;

  @Option(
      names = "--radius",
      paramLabel = "N",
      description = "How many links --around follows. Default: 3.")
  private @Nullable Integer radius;

  GraphBuildCommand(OutputStream standardOutput, Console console) {
    this.standardOutput = standardOutput;
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    GraphSettings settings = kmers.settings(output);
    Checks.refuseIf(radius != null && around == null, "--radius is for --around");
    int links =
        (int) Checks.atLeast(0, Objects.requireNonNullElse(radius, USUAL_RADIUS), "--radius");
    kmers.checkInputs();
    if (histogram != null) {
      Checks.refuseSharedOutput(List.of(output, histogram));
    }
    byte[] centre = around == null ? null : lettersOf(around, settings.k());
    try (OutputSet files = new OutputSet(standardOutput, kmers.inputs)) {
      OutputStream out = files.text(output);
      OutputStream counts =
          histogram == null ? OutputStream.nullOutputStream() : files.text(histogram);
      GraphBuilder builder = new GraphBuilder(settings, console);
      Graph graph = builder.build(kmers.inputs);
      describe(GraphSummary.of(graph));
      GraphWriter writer =
          new GraphWriter(
              graph, centre == null ? unitig -> true : near(graph, centre, links)::get, out);
      if (format() == Format.GFA) {
        writer.writeGfa();
      } else {
        writer.writeFasta();
      }
      for (Map.Entry<Integer, Long> row : builder.spectrum().entrySet()) {
        counts.write(
            (row.getKey() + " " + row.getValue() + "\n").getBytes(StandardCharsets.US_ASCII));
      }
      files.commit();
    }
    return 0;
  }

  private Format format() {
    return Objects.requireNonNullElse(
        format, Output.namesFasta(output) ? Format.FASTA : Format.GFA);
  }

  private byte[] lettersOf(String place, int k) throws IOException {
    if (place.length() >= k && place.matches("(?i)[ACGTUN]+")) {
      return place.getBytes(StandardCharsets.US_ASCII);
    }
    Path genome = kmers.inputs.getFirst();
    Checks.refuseIf(
        !Files.isRegularFile(genome),
        "--around takes " + k + " or more bases, or a region if the first INPUT is a FASTA file");
    try (ByteSource source = ByteSource.open(genome);
        Arena arena = Arena.ofShared()) {
      Checks.refuseIf(
          source.firstLetter() == '@', "with reads, --around takes " + k + " or more bases");
      Reference reference =
          ReferenceLoader.load(
              source,
              arena,
              Observer.SILENT,
              new ReferenceLoader.Demands(ContigNames.KEPT, Long.MAX_VALUE, size -> {}));
      Region region = new RegionParser(reference).parse(place);
      // A region shorter than k still means the k-mer that starts there.
      long end = Math.min(region.contig().end(), Math.max(region.end(), region.start() + k));
      byte[] letters = new byte[(int) (end - region.start())];
      reference.copyLetters(region.start(), end, letters);
      return letters;
    } catch (InvalidOptionException e) {
      throw e;
    } catch (IllegalArgumentException e) {
      throw new FileException(
          genome,
          "--around "
              + place
              + " is neither "
              + k
              + " or more bases nor a region: "
              + e.getMessage());
    }
  }

  private BitSet near(Graph graph, byte[] centre, int links) throws IOException {
    BitSet unitigs = Neighbourhood.of(graph, centre, links);
    if (unitigs.isEmpty()) {
      throw new IOException("--around: none of its k-mers is in the graph");
    }
    console.note("kept " + unitigs.cardinality() + " unitigs within " + links + " links");
    return unitigs;
  }

  private void describe(GraphSummary graph) {
    if (graph.kmers() == 0) {
      console.warn("the input has no k-mer to keep, so the graph is empty");
    }
    console.note(
        String.format(
            Locale.ROOT,
            "%,d k-mers in %,d unitigs of %,d bases; N50 %,d",
            graph.kmers(),
            graph.unitigs(),
            graph.bases(),
            graph.n50()));
    console.note(
        String.format(
            Locale.ROOT,
            "components: %,d; tips: %,d; bubbles: %,d",
            graph.components(),
            graph.tips(),
            graph.bubbles()));
  }
}
