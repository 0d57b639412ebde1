package bio.burrow.run.options;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The PL of a read group, which SAM limits to a list, and its PM. */
public final class Platform {
  /** Stands for the one that the preset is for. */
  static final String AUTO = "auto";

  private static final List<String> VALID =
      List.of(
          "CAPILLARY DNBSEQ ELEMENT HELICOS ILLUMINA IONTORRENT LS454 ONT PACBIO SINGULAR SOLID ULTIMA"
              .split(" "));

  private static final Map<String, String> BY_INSTRUMENT =
      Map.of(
          "ILLUMINA", "(illumina|solexa|(nova|next|hi|mi|mini|i)seq).*",
          "ONT", "(oxford|nanopore|(min|grid|prometh)ion).*",
          "PACBIO", "(pacbio|sequel|revio|vega).*",
          "DNBSEQ", "(dnbseq|mgi|bgi).*",
          "ELEMENT", "(element|aviti).*",
          "IONTORRENT", "ion\\W?(torrent|proton|s5).*");

  private Platform() {}

  /**
   * The fields for what the user gave, which may be an instrument. Contigs have none, and -x splice
   * does not tell.
   */
  static List<String> fields(String given, String preset) {
    if (given.equalsIgnoreCase(AUTO)) {
      return switch (preset) {
        case "ont2d", "map-ont", "lr:hq" -> List.of("PL:ONT");
        case "pacbio", "map-pb", "map-hifi", "splice:hq" -> List.of("PL:PACBIO");
        case "splice", "intractg", "asm5", "asm10", "asm20" -> List.of();
        default -> List.of("PL:ILLUMINA");
      };
    }
    String upper = given.toUpperCase(Locale.ROOT);
    if (VALID.contains(upper)) {
      return List.of("PL:" + upper);
    }
    return BY_INSTRUMENT.entrySet().stream()
        .filter(maker -> given.toLowerCase(Locale.ROOT).matches(maker.getValue()))
        .map(maker -> List.of("PL:" + maker.getKey(), "PM:" + given))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidOptionException(
                    "--platform takes an instrument such as NovaSeq, or one of "
                        + String.join(", ", VALID)));
  }
}
