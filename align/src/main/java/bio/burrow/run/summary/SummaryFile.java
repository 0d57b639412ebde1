package bio.burrow.run.summary;

import bio.burrow.align.mapq.MapqEstimate;
import bio.burrow.io.output.Cells;
import bio.burrow.page.Json;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Histogram;
import bio.burrow.run.qc.Tally;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The figures of an alignment as JSON, laid out as a table of MultiQC's custom content. */
public final class SummaryFile {
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<String, Number> row = new LinkedHashMap<>();

  public static String stemOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(_mqc)?\\.json$|\\.html$", "");
  }

  /** MultiQC puts a name into its page and its tables as it is. */
  static String harmless(String sample) {
    return Cells.guarded(sample.replaceAll("[<>&\"'`\\p{Cc}]", "_"));
  }

  /** Starts a table whose one row is a sample's. */
  SummaryFile(String id, String title, String sample) {
    fields.put("id", id);
    fields.put("section_name", title);
    fields.put("description", "Reads aligned by Burrow, counted as in samtools stats.");
    fields.put("plot_type", "table");
    fields.put("pconfig", new TreeMap<>(Map.of("id", id + "_table", "title", "Burrow: alignment")));
    fields.put("data", Map.of(harmless(sample), row));
    fields.put("burrow_version", Release.number());
  }

  void add(Tally tally, AlignmentStats result) {
    Map<String, String> models = new TreeMap<>();
    result.inserts().forEach((group, model) -> models.put(group, model.toOption()));
    Map<String, Double> divergences = new TreeMap<>();
    result
        .divergences()
        .forEach((group, divergence) -> divergences.put(group, divergence.percent()));
    row.putAll(QcFields.counts(tally));
    fields.put("insert_models", models);
    fields.put("divergence_percent", divergences);
    Histogram mapq = tally.mapq();
    fields.put(
        "mapq_histogram",
        IntStream.range(0, Math.max(MapqEstimate.MAX_QUALITY + 1, mapq.size()))
            .mapToObj(mapq::at)
            .toList());
    fields.put("insert_size_histogram", tally.inserts().toMap());
  }

  void addColumns(Map<String, Number> columns) {
    row.putAll(columns);
  }

  void addQuality(Map<String, Object> quality) {
    fields.put("qc", quality);
  }

  void write(OutputStream out) throws IOException {
    Json.write(fields, out);
  }
}
