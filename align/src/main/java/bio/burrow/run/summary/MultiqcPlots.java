package bio.burrow.run.summary;

import bio.burrow.page.Json;
import bio.burrow.run.qc.Figures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The plots of the quality figures for MultiQC, which takes one section from each file. */
enum MultiqcPlots {
  QUALITY("quality_by_cycle", "Quality by cycle", "Cycle", "Mean quality"),
  MISMATCHES("mismatch_percent_by_cycle", "Mismatches by cycle", "Cycle", "% of aligned bases"),
  ADAPTERS("adapter_percent_by_cycle", "Adapter content", "Cycle", "% of reads"),
  INSERTS("insert_sizes", "Insert sizes", "Bases", "Proper pairs"),
  MAPQ("mapq", "Mapping quality", "MAPQ", "Reads"),
  DEPTH("depths", "Depth", "Depth", "Positions"),
  GC("gc_bias", "GC bias", "% GC in 100 bases", "Times the mean reads");

  private final String curve;
  private final String title;
  private final String across;
  private final String up;

  MultiqcPlots(String curve, String title, String across, String up) {
    this.curve = curve;
    this.title = title;
    this.across = across;
    this.up = up;
  }

  /** Its file, beside the summary. */
  Path beside(Path summary) {
    return summary.resolveSibling(
        SummaryFile.stemOf(summary) + "." + name().toLowerCase(Locale.ROOT) + "_mqc.json");
  }

  void write(String sample, Figures figures, OutputStream out) throws IOException {
    Map<String, Object> lines = new LinkedHashMap<>();
    QcFields.curves(figures)
        .forEach(
            (name, points) -> {
              if (name.startsWith(curve) && !points.isEmpty()) {
                lines.put(name.endsWith("_2") ? sample + " read 2" : sample, padded(points));
              }
            });
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", "burrow_" + curve);
    fields.put("parent_id", "burrow_qc_plots");
    fields.put("parent_name", "Burrow: quality");
    fields.put("section_name", title);
    fields.put("plot_type", "linegraph");
    fields.put(
        "pconfig",
        new TreeMap<>(
            Map.of(
                "id",
                "burrow_" + curve + "_plot",
                "title",
                "Burrow: " + title,
                "xlab",
                across,
                "ylab",
                up)));
    fields.put("data", lines);
    Json.write(fields, out);
  }

  /** JSON's keys are text, which newer versions of MultiQC sort as such. */
  private static Map<String, Number> padded(Map<Integer, ? extends Number> points) {
    String format = "%0" + Collections.max(points.keySet()).toString().length() + "d";
    Map<String, Number> padded = new TreeMap<>();
    points.forEach((x, y) -> padded.put(String.format(Locale.ROOT, format, x), y));
    return padded;
  }
}
