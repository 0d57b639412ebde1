package bio.burrow.run.targeted;

import bio.burrow.io.output.Cells;
import bio.burrow.run.collect.Histogram;
import bio.burrow.run.collect.Section;
import bio.burrow.run.qc.Tally;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** The figures of a target and of each of its regions, from runs of depth. */
final class RegionDepths {
  private static final int[] FOLDS = {10, 20, 30, 100};
  private static final int DEEPEST = 1 << 20;
  private static final int CALLABLE = 20;

  /** A region fails with less than the mean over this. */
  private static final int FAILING = 5;

  private static final int LISTED = 1000;

  /** A row of the report. */
  record Row(String name, String contig, long start, long end, double mean, double callable) {}

  private final Target target;
  private final Histogram covered = new Histogram(DEEPEST);

  // For each segment
  private final long[] sums;
  private final long[] callable;

  private long sum;
  private int segment;

  RegionDepths(Target target) {
    this.target = target;
    sums = new long[target.segments()];
    callable = new long[target.segments()];
  }

  void add(long start, long end, int depth) {
    for (long at = start, next; at < end; at = next) {
      while (target.end(segment) <= at) {
        segment++;
      }
      next = Math.min(end, target.end(segment));
      if (target.has(segment)) {
        covered.add(depth, next - at);
        sum += depth * (next - at);
        sums[segment] += depth * (next - at);
        callable[segment] += depth >= CALLABLE ? next - at : 0;
      }
    }
  }

  double mean() {
    return (double) sum / target.bases();
  }

  void write(OutputStream out) throws IOException {
    out.write(
        "#contig\tstart\tend\tname\tmean_depth\tpercent_20x\n".getBytes(StandardCharsets.UTF_8));
    for (BedFile.Region region : target.regions()) {
      Row row = rowOf(region);
      out.write(
          String.format(
                  Locale.ROOT,
                  "%s\t%d\t%d\t%s\t%.2f\t%.2f\n",
                  row.contig,
                  row.start,
                  row.end,
                  Cells.guarded(row.name),
                  row.mean,
                  row.callable)
              .getBytes(StandardCharsets.UTF_8));
    }
  }

  void report(Section section) {
    Histogram all = new Histogram(DEEPEST);
    all.add(covered);
    all.add(0, target.bases() - covered.from(1));
    section.totals().put("target_bases", target.bases());
    section.totals().put("target_mean_depth", Section.rounded(mean()));
    section.totals().put("target_median_depth", all.median());
    for (int fold : FOLDS) {
      section
          .totals()
          .put(
              "target_" + fold + "x_percent",
              Section.rounded(Tally.percent(all.from(fold), target.bases())));
    }
    int low = all.quantile(0.2);
    if (low > 0) {
      section.totals().put("fold_80", Section.rounded(mean() / low));
    }
    List<Row> rows =
        target.regions().stream()
            .map(this::rowOf)
            .sorted(Comparator.comparingDouble(Row::mean))
            .toList();
    List<String> failing =
        rows.stream()
            .filter(row -> row.mean == 0 || row.mean < mean() / FAILING)
            .map(Row::name)
            .toList();
    section.totals().put("failing_regions", failing.size());
    section.details().put("target_depths", all.toMap());
    section.details().put("regions", rows.subList(0, Math.min(LISTED, rows.size())));
    if (mean() < CALLABLE) {
      section
          .findings()
          .add(String.format(Locale.ROOT, "The mean depth on the target is only %.1f.", mean()));
    }
    if (!failing.isEmpty()) {
      section
          .findings()
          .add(
              failing.size()
                  + " of "
                  + rows.size()
                  + " regions have under a fifth of the target's mean depth: "
                  + Section.listed(failing)
                  + ".");
    }
  }

  private Row rowOf(BedFile.Region region) {
    int from = target.segmentAt(region.start());
    int to = target.segmentAt(region.end());
    long length = region.end() - region.start();
    long origin = region.contig().start();
    return new Row(
        region.name(),
        region.contig().name(),
        region.start() - origin,
        region.end() - origin,
        Section.rounded((double) Arrays.stream(sums, from, to).sum() / length),
        Section.rounded(Tally.percent(Arrays.stream(callable, from, to).sum(), length)));
  }
}
