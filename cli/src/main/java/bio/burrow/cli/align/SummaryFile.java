package bio.burrow.cli.align;

import bio.burrow.cli.common.Json;
import bio.burrow.cli.common.Version;
import bio.burrow.files.Cells;
import bio.burrow.pipeline.AlignmentRun;
import bio.burrow.pipeline.Tally;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMReadGroupRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The figures of an alignment as JSON, laid out as a table of MultiQC's custom content. */
final class SummaryFile {
  private SummaryFile() {}

  /** The SM that the read groups share, or else what the summary's name says. */
  static String sampleOf(SAMFileHeader header, Path summary) {
    List<String> samples =
        header.getReadGroups().stream()
            .map(SAMReadGroupRecord::getSample)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    String name =
        samples.size() == 1
            ? samples.getFirst()
            : String.valueOf(summary.getFileName()).replaceFirst("(_mqc)?\\.json$", "");
    // MultiQC puts the name into its page and its tables as it is.
    return Cells.guarded(name.replaceAll("[<>&\"'`\\p{Cc}]", "_"));
  }

  static void write(AlignmentRun.Result result, String sample, OutputStream out)
      throws IOException {
    Tally tally = result.tally();
    Map<String, String> models = new TreeMap<>();
    result.inserts().forEach((group, model) -> models.put(group, model.toOption()));
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", "burrow");
    fields.put("section_name", "Burrow");
    fields.put("description", "Reads aligned by Burrow. The figures are of primary records.");
    fields.put("plot_type", "table");
    fields.put(
        "pconfig", new TreeMap<>(Map.of("id", "burrow_table", "title", "Burrow: alignment")));
    fields.put("data", Map.of(sample, figures(tally)));
    fields.put("burrow_version", Version.number());
    fields.put("insert_models", models);
    fields.put("mapq_histogram", tally.byQuality());
    fields.put("insert_size_histogram", tally.byInsertSize());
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
