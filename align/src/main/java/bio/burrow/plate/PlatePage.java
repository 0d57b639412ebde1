package bio.burrow.plate;

import bio.burrow.io.FileException;
import bio.burrow.page.Page;
import bio.burrow.run.summary.Release;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One page that compares the samples of a plate, from their summaries. A figure is an outlier if
 * its modified z-score is over 3.5 (Iglewicz and Hoaglin 1993), and it also differs from the median
 * by enough to matter.
 */
final class PlatePage {
  private static final double MOST_DEVIATIONS = 3.5;
  private static final double DEVIATIONS_A_MAD = 1.4826;
  private static final int FEWEST_SAMPLES = 4;

  /**
   * A figure, and the least difference that matters: in its own unit, or as a share of the median.
   */
  private record Column(String key, String title, double leastDifference, double leastShare) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("reads", "Reads", 0, 0.5),
          new Column("mapped_percent", "Mapped %", 3, 0),
          new Column("error_rate_percent", "Errors %", 0.3, 0),
          new Column("median_insert_size", "Insert", 0, 0.2),
          new Column("duplicate_percent", "Duplicates %", 5, 0),
          new Column("mean_depth", "Depth", 0, 0.5));

  private record Row(
      String name,
      String page,
      @Nullable String failure,
      Map<String, Double> figures,
      List<String> outliers,
      int findings) {}

  private PlatePage() {}

  static void write(
      List<Plate.Outcome> outcomes, Function<SampleSheet.Sample, Path> summaryOf, OutputStream out)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    for (Plate.Outcome outcome : outcomes) {
      SampleSheet.Sample sample = outcome.sample();
      rows.add(
          outcome.failure() == null
              ? rowOf(sample, summaryOf.apply(sample))
              : new Row(sample.name(), "", outcome.failure(), Map.of(), List.of(), 0));
    }
    List<Column> used =
        COLUMNS.stream()
            .filter(column -> rows.stream().anyMatch(row -> row.figures.containsKey(column.key)))
            .toList();
    Map<String, Double> medians = new TreeMap<>();
    used.forEach(
        column ->
            medians.put(
                column.key,
                markOutliers(
                    rows.stream().filter(row -> row.figures.containsKey(column.key)).toList(),
                    column)));
    long failed = rows.stream().filter(row -> row.failure != null).count();
    long odd = rows.stream().filter(row -> !row.outliers.isEmpty()).count();
    String headline =
        rows.size()
            + (rows.size() == 1 ? " sample: " : " samples: ")
            + (failed > 0 ? failed + " failed, and " : "")
            + (odd == 0 ? "none stands out" : odd == 1 ? "one stands out" : odd + " stand out");
    Page.write(
        PlatePage.class,
        "plate",
        List.of("plate.js"),
        headline,
        new TreeMap<>(
            Map.of(
                "burrow", Release.number(), "columns", used, "medians", medians, "samples", rows)),
        out);
  }

  private static Row rowOf(SampleSheet.Sample sample, Path summary) throws IOException {
    try (Reader text = Files.newBufferedReader(summary)) {
      JsonObject all = JsonParser.parseReader(text).getAsJsonObject();
      JsonObject own =
          all.getAsJsonObject("data").entrySet().iterator().next().getValue().getAsJsonObject();
      Map<String, Double> figures = new TreeMap<>();
      COLUMNS.stream()
          .filter(column -> own.has(column.key))
          .forEach(column -> figures.put(column.key, own.get(column.key).getAsDouble()));
      // Single reads have no insert.
      figures.remove("median_insert_size", 0.0);
      return new Row(
          sample.name(),
          sample.key() + ".html",
          null,
          figures,
          new ArrayList<>(),
          all.getAsJsonObject("qc").getAsJsonArray("findings").size());
    } catch (JsonParseException | IllegalStateException e) {
      throw new FileException(summary, "is damaged; delete it, and the sample will run again");
    }
  }

  /** Returns the median. */
  private static double markOutliers(List<Row> rows, Column column) {
    double[] values =
        rows.stream().mapToDouble(row -> row.figures.getOrDefault(column.key, 0.0)).toArray();
    double median = median(DoubleStream.of(values));
    double spread =
        DEVIATIONS_A_MAD * median(DoubleStream.of(values).map(value -> Math.abs(value - median)));
    double reach =
        Math.max(
            MOST_DEVIATIONS * spread, Math.max(column.leastDifference, column.leastShare * median));
    for (int i = 0; values.length >= FEWEST_SAMPLES && i < values.length; i++) {
      // Counts cannot fall far enough below a median for a z-score, so a tenth of it stands out
      // too.
      if (Math.abs(values[i] - median) > reach
          || (column.leastShare > 0 && 10 * values[i] < median)) {
        rows.get(i).outliers.add(column.key);
      }
    }
    return median;
  }

  private static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
