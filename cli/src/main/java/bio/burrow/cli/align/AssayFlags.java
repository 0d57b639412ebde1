package bio.burrow.cli.align;

import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.run.options.AssayOptions;
import bio.burrow.run.options.Checks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code burrow align} for reads and genomes of other kinds. */
final class AssayFlags {
  @Option(
      names = "-x",
      paramLabel = "PRESET",
      description =
          "sr, the default, for ordinary short reads; short for 20 to 50 bases, end to end; ont2d or pacbio (map-ont, map-pb) for noisy long reads; lr:hq and map-hifi for accurate ones; intractg (asm5), asm10 and asm20 for contigs; splice:sr and splice for short and long reads of RNA.")
  String preset = "sr";

  @Option(
      names = "--bisulfite",
      description =
          "The reads are of a directional bisulfite or EM-seq library. Builds a converted index if there is none.")
  private boolean bisulfite;

  @Option(
      names = "--pbat",
      description =
          "The same for a library that reads the complements of the converted strands first.")
  private boolean pbat;

  @Option(names = "--non-directional", description = "The same for one that reads either first.")
  private boolean nonDirectional;

  @Option(
      names = "--circular",
      paramLabel = "NAME",
      split = ",",
      description = "These contigs are circular, so reads and pairs may cross their origin.")
  List<String> circular = new ArrayList<>();

  @Option(
      names = "--no-assay-check",
      description =
          "Goes on even if the first reads plainly need --bisulfite, --pbat, --non-directional or --clip-adapters.")
  boolean skipsCheck;

  AssayOptions options(@Nullable Path annotation) {
    Checks.refuseIf(pbat && nonDirectional, "give either --pbat or --non-directional");
    Protocol protocol =
        nonDirectional
            ? Protocol.NON_DIRECTIONAL
            : pbat ? Protocol.PBAT : bisulfite ? Protocol.DIRECTIONAL : null;
    return new AssayOptions(preset, protocol, circular, !skipsCheck, annotation);
  }
}
