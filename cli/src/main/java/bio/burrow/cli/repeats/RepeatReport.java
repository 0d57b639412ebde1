package bio.burrow.cli.repeats;

import bio.burrow.page.Json;
import bio.burrow.page.Page;
import bio.burrow.repeats.FamilySummary;
import bio.burrow.repeats.RepeatAnnotation;
import bio.burrow.repeats.RepeatSettings;
import bio.burrow.repeats.RepeatSummary;
import bio.burrow.run.summary.Release;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A repeat summary as JSON, and as a page. */
final class RepeatReport {
  /** The page lists the longest contigs, so that a draft assembly does not swell it. */
  private static final int LISTED_CONTIGS = 2000;

  private final String source;
  private final RepeatSettings settings;
  private final RepeatSummary summary;
  private final FamilySummary families;

  RepeatReport(String source, RepeatSettings settings, RepeatAnnotation.Overview overview) {
    this.source = source;
    this.settings = settings;
    this.summary = overview.exact();
    this.families = overview.families();
  }

  String headline() {
    String masked =
        String.format(
            Locale.ROOT, "%.2f%%", 100.0 * families.maskedBases() / summary.genome().bases());
    if (families.count() == 0) {
      return families.maskedBases() + summary.genome().maskedBases() == 0
          ? "This genome has no repeats"
          : "This genome has no repeat families, and " + masked + " of it is masked";
    }
    return String.format(
        Locale.ROOT,
        "%s of this genome is masked, and it has %,d repeat %s",
        masked,
        families.count(),
        families.count() == 1 ? "family" : "families");
  }

  Optional<String> doubling() {
    return families.looksDoubled()
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the assembly looks doubled, as if it held both haplotypes: %.0f%% of its single-copy sequence is there twice",
                families.twicePercent()))
        : Optional.empty();
  }

  void writeSummary(OutputStream out) throws IOException {
    Map<String, Object> fields = sharedFields();
    fields.put("contigs", summary.contigs());
    Json.write(fields, out);
  }

  void writePage(OutputStream out) throws IOException {
    Map<String, Object> fields = sharedFields();
    fields.put("lengthByCopies", summary.lengthByCopies());
    fields.put("density", summary.density());
    fields.put(
        "contigs",
        summary.contigs().stream()
            .sorted(Comparator.comparingLong(RepeatSummary.Totals::length).reversed())
            .limit(LISTED_CONTIGS)
            .toList());
    Page.write(
        RepeatReport.class, "report", List.of("families.js", "report.js"), headline(), fields, out);
  }

  private Map<String, Object> sharedFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("burrow", Release.number());
    fields.put("reference", source);
    fields.put("minLength", settings.minLength());
    fields.put("strand", settings.bothStrands() ? "both" : "forward");
    fields.put("minCopies", settings.minCopies());
    if (settings.maxCopies() < Long.MAX_VALUE) {
      fields.put("maxCopies", settings.maxCopies());
    }
    fields.put("families", families);
    fields.put("genome", summary.genome());
    fields.put("contigCount", summary.contigs().size());
    fields.put("maximalRepeats", summary.maximalRepeats());
    fields.put("supermaximalRepeats", summary.supermaximalRepeats());
    fields.put("tandemArrays", summary.tandemArrays());
    fields.put("reads", summary.reads());
    fields.put("longest", summary.longest());
    fields.put("motifs", summary.motifs());
    return fields;
  }
}
