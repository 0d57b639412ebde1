package bio.burrow.run.summary;

import bio.burrow.page.Page;
import bio.burrow.run.collect.AlignmentStats;
import bio.burrow.run.collect.Collector;
import bio.burrow.run.collect.CollectorPlan;
import bio.burrow.run.collect.JobContext;
import bio.burrow.run.collect.Section;
import bio.burrow.run.duplicates.Duplicates;
import bio.burrow.run.options.CollectorOptions;
import bio.burrow.run.qc.Diagnosis;
import bio.burrow.run.qc.Figures;
import bio.burrow.run.qc.QualityControl;
import bio.burrow.run.qc.ReadCounter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes the JSON summary, the report and the plots for MultiQC, from what the collectors before it
 * have gathered.
 */
public final class SummaryFiles implements Collector {
  private final JobContext job;
  private final CollectorOptions options;
  private final SummaryFile table;

  private SummaryFiles(JobContext job, CollectorOptions options, boolean merged) {
    this.job = job;
    this.options = options;
    this.table =
        merged
            ? new SummaryFile("burrow_merged", "Burrow: merged", job.sample())
            : new SummaryFile("burrow", "Burrow", job.sample());
  }

  /** A merge has a table of its own in MultiQC. */
  public static CollectorPlan plan(CollectorOptions options, boolean merged) {
    List<Path> outputs =
        Stream.concat(
                Stream.of(options.summary(), options.report()).filter(Objects::nonNull),
                plotsOf(options).values().stream())
            .toList();
    return new CollectorPlan(outputs, 0, (job, room) -> new SummaryFiles(job, options, merged));
  }

  @Override
  public void finish(AlignmentStats stats) throws IOException {
    table.add(job.earlier(ReadCounter.class).orElseThrow().tally(), stats);
    Section section = new Section();
    job.earlier(Duplicates.class)
        .ifPresent(
            duplicates ->
                section
                    .totals()
                    .putAll(
                        QcFields.duplicates(
                            duplicates.total(), duplicates.byLibrary().size() == 1)));
    job.collectors().forEach(collector -> collector.report(section));
    table.addColumns(section.totals());
    Optional<QualityControl> control = job.earlier(QualityControl.class);
    if (control.isPresent()) {
      writeReport(control.get().figures(job.sample()), section);
    }
    if (options.summary() != null) {
      table.write(job.output(options.summary()));
    }
  }

  private static Map<MultiqcPlots, Path> plotsOf(CollectorOptions options) {
    Map<MultiqcPlots, Path> plots = new EnumMap<>(MultiqcPlots.class);
    Path summary = options.summary();
    if (options.report() != null && summary != null && summary.toString().endsWith("_mqc.json")) {
      Stream.of(MultiqcPlots.values()).forEach(plot -> plots.put(plot, plot.beside(summary)));
    }
    return plots;
  }

  private void writeReport(List<Figures> figures, Section section) throws IOException {
    List<String> findings =
        new ArrayList<>(
            job.earlier(Diagnosis.class).orElseThrow().findingsIn(figures, options.analysis()));
    findings.addAll(section.findings());
    Map<String, Object> fields = QcFields.of(figures, findings, section);
    table.addColumns(QcFields.totals(figures.getFirst()));
    table.addQuality(fields);
    for (Map.Entry<MultiqcPlots, Path> plot : plotsOf(options).entrySet()) {
      plot.getKey()
          .write(
              SummaryFile.harmless(job.sample()), figures.getFirst(), job.output(plot.getValue()));
    }
    String headline =
        findings.isEmpty()
            ? "Nothing looks wrong"
            : findings.size() == 1
                ? "One thing looks wrong"
                : findings.size() + " things look wrong";
    Page.write(
        SummaryFiles.class,
        "qc",
        List.of("qc.js"),
        headline,
        new TreeMap<>(Map.of("burrow", Release.number(), "qc", fields)),
        job.output(options.report()));
    findings.forEach(job.observer()::note);
  }
}
