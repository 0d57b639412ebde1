package bio.burrow.cli.repeats;

import bio.burrow.cli.common.Json;
import bio.burrow.cli.common.Page;
import bio.burrow.cli.common.Version;
import bio.burrow.repeats.RepeatSettings;
import bio.burrow.repeats.RepeatSummary;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** A repeat summary as JSON, and as a page. */
final class RepeatReport {
  /** The page lists the longest contigs, so that a draft assembly does not swell it. */
  private static final int LISTED_CONTIGS = 2000;

  private final String source;
  private final RepeatSettings settings;
  private final RepeatSummary summary;

  RepeatReport(String source, RepeatSettings settings, RepeatSummary summary) {
    this.source = source;
    this.settings = settings;
    this.summary = summary;
  }

  String headline() {
    RepeatSummary.Totals genome = summary.genome();
    return String.format(
        Locale.ROOT,
        "%.2f%% of this genome lies in exact repeats of %d bases or more",
        100.0 * genome.repeatBases() / genome.bases(),
        settings.minLength());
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
    Page.write(RepeatReport.class, "report", headline(), fields, out);
  }

  private Map<String, Object> sharedFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("burrow", Version.number());
    fields.put("reference", source);
    fields.put("minLength", settings.minLength());
    fields.put("strand", settings.bothStrands() ? "both" : "forward");
    fields.put("minCopies", settings.minCopies());
    if (settings.maxCopies() < Long.MAX_VALUE) {
      fields.put("maxCopies", settings.maxCopies());
    }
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
