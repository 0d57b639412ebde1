package bio.burrow.cli.align;

import bio.burrow.cli.common.Console;
import bio.burrow.cli.common.Page;
import bio.burrow.cli.common.Usage;
import bio.burrow.cli.common.Version;
import bio.burrow.files.OutputSet;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.IndexNames;
import bio.burrow.index.work.Workers;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.qc.Diagnosis;
import bio.burrow.qc.Figures;
import bio.burrow.qc.QualityControl;
import bio.burrow.sam.RecordTarget;
import bio.burrow.sam.RunDescription;
import bio.burrow.sam.SamHeaders;
import bio.burrow.sam.duplicates.DuplicateCounts;
import bio.burrow.sam.duplicates.Duplicates;
import bio.burrow.sam.duplicates.MetricsFile;
import bio.burrow.sam.output.Onlookers;
import bio.burrow.sam.output.RecordWriter;
import bio.burrow.sam.output.SamFormat;
import bio.burrow.sam.sort.Sorting;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The records' file, and those that describe it. They are opened early, so that a wrong name costs
 * no work.
 */
final class AlignFiles {
  /** Writes records to a target and finishes it. */
  interface Job {
    AlignmentRun.Result run(RecordTarget target) throws IOException;
  }

  /**
   * What the records are of.
   *
   * @param genome as the user named it
   * @param merged whether they come from other files
   */
  record Subject(
      SAMFileHeader header, Reference reference, Path genome, RunDescription run, boolean merged) {}

  private final OutputFlags output;
  private final QualityFlags quality;
  private final OutputSet files;
  private final Console console;
  private final OutputStream records;
  private final OutputStream summary;
  private final OutputStream metrics;
  private final OutputStream report;
  private final Map<MultiqcPlots, OutputStream> plots = new EnumMap<>(MultiqcPlots.class);

  /** The other files are those that the command writes itself. */
  AlignFiles(
      OutputFlags output,
      QualityFlags quality,
      List<Path> others,
      OutputSet files,
      Usage usage,
      Console console)
      throws IOException {
    this.output = output;
    this.quality = quality;
    this.files = files;
    this.console = console;
    quality.check(output.sorts, usage);
    usage.refuseSharedFile(
        Stream.of(
                output.files().stream(),
                others.stream(),
                Stream.ofNullable(quality.metrics),
                Stream.ofNullable(quality.report))
            .flatMap(paths -> paths)
            .toList());
    records = files.raw(output.records());
    summary = open(output.summary);
    metrics = open(quality.metrics);
    report = open(quality.report);
    if (quality.report != null
        && output.summary != null
        && output.summary.toString().endsWith("_mqc.json")) {
      for (MultiqcPlots plot : MultiqcPlots.values()) {
        plots.put(plot, files.text(plot.beside(output.summary)));
      }
    }
  }

  /** Runs a job, describes what it wrote, and gives all files their names. */
  AlignmentRun.Result write(Subject subject, Workers workers, Job job) throws IOException {
    SAMFileHeader header = subject.header;
    Reference reference = subject.reference;
    if (output.format() == SamFormat.CRAM) {
      IndexNames.fastaOf(subject.genome).ifPresent(fasta -> SamHeaders.pointTo(header, fasta));
    }
    Sorting room = output.room();
    int eighths = 8 - (quality.marksDuplicates ? 1 : 0) - (quality.report == null ? 0 : 1);
    RecordWriter.Target target =
        output.recordFile(room.eighths(eighths)).open(records, files, header, console);
    try (Duplicates duplicates =
            quality.marksDuplicates
                ? new Duplicates(
                    header,
                    subject.run,
                    quality.duplicateOptions(),
                    room.eighths(1),
                    workers.count())
                : null;
        QualityControl control =
            quality.report == null
                ? null
                : new QualityControl(
                    header, reference, duplicates, room.eighths(1), workers.count());
        RecordWriter writer =
            new RecordWriter(
                header, reference, target, new Onlookers(duplicates, control), workers, console)) {
      AlignmentRun.Result result = job.run(writer);
      String sample = sampleOf(header);
      SummaryFile table =
          subject.merged
              ? new SummaryFile("burrow_merged", "Burrow: merged", sample)
              : new SummaryFile("burrow", "Burrow", sample);
      table.add(result);
      Map<String, Number> ofLibrary = duplicates == null ? Map.of() : describe(duplicates, sample);
      table.addColumns(ofLibrary);
      if (control != null) {
        describe(control.finish(sample), ofLibrary, subject.run, table);
      }
      if (output.summary != null) {
        table.write(summary);
      }
      files.commit();
      return result;
    }
  }

  private Map<String, Number> describe(Duplicates duplicates, String sample) throws IOException {
    SortedMap<String, DuplicateCounts> libraries = duplicates.byLibrary();
    MetricsFile.write(libraries, sample, metrics);

    console.note(
        Math.round(1000 * duplicates.total().share()) / 10.0
            + "% of the mapped reads are duplicates");
    return QcFields.duplicates(duplicates.total(), libraries.size() == 1);
  }

  private void describe(
      List<Figures> figures, Map<String, Number> ofLibrary, RunDescription run, SummaryFile table)
      throws IOException {
    List<String> findings = Diagnosis.of(figures, run);
    Map<String, Object> fields = QcFields.of(figures, findings, ofLibrary);
    table.addColumns(QcFields.totals(figures.getFirst()));
    table.addQuality(fields);
    for (Map.Entry<MultiqcPlots, OutputStream> plot : plots.entrySet()) {
      plot.getKey()
          .write(
              SummaryFile.harmless(figures.getFirst().name()), figures.getFirst(), plot.getValue());
    }
    String headline =
        findings.isEmpty()
            ? "Nothing looks wrong"
            : findings.size() == 1
                ? "One thing looks wrong"
                : findings.size() + " things look wrong";
    Page.write(
        AlignFiles.class,
        "qc",
        List.of("qc.js"),
        headline,
        new TreeMap<>(Map.of("burrow", Version.number(), "qc", fields)),
        report);
    findings.forEach(console::note);
  }

  /** The SM that the read groups share, or else what a file's name says. */
  private String sampleOf(SAMFileHeader header) {
    List<String> samples =
        header.getReadGroups().stream()
            .map(SAMReadGroupRecord::getSample)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    return samples.size() == 1
        ? samples.getFirst()
        : SummaryFile.stemOf(
            Stream.of(output.summary, quality.report, output.records())
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow());
  }

  private OutputStream open(@Nullable Path file) throws IOException {
    return file == null ? OutputStream.nullOutputStream() : files.text(file);
  }
}
