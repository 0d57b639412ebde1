package bio.burrow.cli.align;

import bio.burrow.align.bisulfite.MethylationCounts;
import bio.burrow.align.report.Methylation;
import bio.burrow.cli.common.Json;
import bio.burrow.cli.common.Version;
import bio.burrow.files.Cells;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.Tally;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The figures of an alignment as JSON, laid out as a table of MultiQC's custom content. */
final class SummaryFile {
  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final Map<String, Number> row = new LinkedHashMap<>();

  static String stemOf(Path file) {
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
    fields.put("description", "Reads aligned by Burrow. The figures are of primary records.");
    fields.put("plot_type", "table");
    fields.put("pconfig", new TreeMap<>(Map.of("id", id + "_table", "title", "Burrow: alignment")));
    fields.put("data", Map.of(harmless(sample), row));
    fields.put("burrow_version", Version.number());
  }

  void add(AlignmentRun.Result result) {
    Map<String, String> models = new TreeMap<>();
    result.inserts().forEach((group, model) -> models.put(group, model.toOption()));
    Map<String, Double> divergences = new TreeMap<>();
    result
        .divergences()
        .forEach((group, divergence) -> divergences.put(group, divergence.percent()));
    row.putAll(figures(result.tally()));
    fields.put("insert_models", models);
    fields.put("divergence_percent", divergences);
    fields.put("mapq_histogram", result.tally().byQuality());
    fields.put("insert_size_histogram", result.tally().byInsertSize());
  }

  /** A column that is there already keeps its value. */
  void addColumns(Map<String, Number> columns) {
    columns.forEach(row::putIfAbsent);
  }

  void addQuality(Map<String, Object> quality) {
    fields.put("qc", quality);
  }

  void write(OutputStream out) throws IOException {
    Json.write(fields, out);
  }

  private static Map<String, Number> figures(Tally tally) {
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("reads", tally.reads());
    figures.put("mapped", tally.mappedWith(0));
    figures.put("mapped_percent", Json.percent(tally.mappedWith(0), tally.reads()));
    figures.put("mapq_0", tally.byQuality()[0]);
    figures.put("mapq_30_or_more", tally.mappedWith(Tally.CONFIDENT));
    figures.put("paired", tally.paired());
    figures.put("properly_paired", tally.proper());
    figures.put("split", tally.split());
    figures.put("median_insert_size", medianInsert(tally));
    figures.put("aligned_bases", tally.alignedBases());
    figures.put("edits", tally.edits());
    figures.put("error_rate_percent", Json.percent(tally.edits(), tally.alignedBases()));
    MethylationCounts cytosines = tally.methylation();
    if (cytosines.calledOutsideCpg() > 0) {
      figures.put(
          "conversion_rate_percent",
          Json.percent(cytosines.convertedOutsideCpg(), cytosines.calledOutsideCpg()));
      for (Methylation.Context context : MethylationCounts.CONTEXTS) {
        figures.put(
            "methylated_" + context.name().toLowerCase(Locale.ROOT) + "_percent",
            Json.percent(cytosines.methylated(context), cytosines.called(context)));
      }
    }
    return figures;
  }

  private static int medianInsert(Tally tally) {
    long reads = 0;
    for (Map.Entry<Integer, Long> pairs : tally.byInsertSize().entrySet()) {
      reads += 2 * pairs.getValue();
      if (2 * reads >= tally.proper()) {
        return pairs.getKey();
      }
    }
    return 0;
  }
}
