package bio.burrow.cli.align;

import bio.burrow.align.Preset;
import bio.burrow.align.ReadKind;
import bio.burrow.align.bisulfite.Protocol;
import bio.burrow.cli.common.Usage;
import bio.burrow.dp.Scoring;
import bio.burrow.index.input.RecordCutter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of {@code burrow align} for reads and genomes of other kinds. */
final class AssayFlags {
  @Option(
      names = "-x",
      paramLabel = "PRESET",
      converter = KindName.class,
      description =
          "sr, the default, for ordinary short reads; short for 20 to 50 bases, end to end; ont2d or pacbio (map-ont, map-pb) for noisy long reads; map-hifi; intractg (asm5) for contigs.")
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

  ReadKind kind() {
    return ReadKind.named(preset).orElseThrow();
  }

  /** A read's score must fit an int, with room to spare. */
  int maxBases(Scoring scoring) {
    return kind().isLong()
        ? Math.min(RecordCutter.MOST_BASES, (1 << 30) / scoring.match())
        : RecordCutter.MAX_BASES;
  }

  boolean isConverted() {
    return bisulfite || pbat || nonDirectional;
  }

  Protocol protocol() {
    return nonDirectional ? Protocol.NON_DIRECTIONAL : pbat ? Protocol.PBAT : Protocol.DIRECTIONAL;
  }

  void applyTo(Preset.Builder preset, Usage usage) {
    usage.refuseIf(pbat && nonDirectional, "give either --pbat or --non-directional");
    preset.converted(isConverted());
  }

  /** Takes any name of a preset. */
  static final class KindName implements ITypeConverter<String> {
    @Override
    public String convert(String text) {
      return ReadKind.named(text)
          .map(kind -> text)
          .orElseThrow(
              () ->
                  new TypeConversionException(
                      "'"
                          + text
                          + "' is none of "
                          + Stream.of(ReadKind.values())
                              .flatMap(kind -> kind.names().stream())
                              .toList()));
    }
  }
}
