package bio.burrow.cli.align;

import bio.burrow.qc.Cycles;
import bio.burrow.qc.Depth;
import bio.burrow.qc.Figures;
import bio.burrow.qc.ReadCounts;
import bio.burrow.qc.ReadCounts.Kind;
import bio.burrow.sam.duplicates.DuplicateCounts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The quality figures under their names in JSON, from which the page draws too. */
final class QcFields {
  private QcFields() {}

  /** Takes the sample's figures and then its lanes'. */
  static Map<String, Object> of(
      List<Figures> figures, List<String> findings, Map<String, Number> ofLibrary) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("findings", findings);
    Map<String, Object> sample = all(figures.getFirst());
    sample.putAll(ofLibrary);
    fields.put("sample", sample);
    fields.put("lanes", figures.stream().skip(1).map(QcFields::all).toList());
    return fields;
  }

  /** Those that are one number. */
  static Map<String, Number> totals(Figures figures) {
    ReadCounts reads = figures.reads();
    Map<String, Number> totals = new LinkedHashMap<>();
    for (Kind kind :
        List.of(
            Kind.READS,
            Kind.BASES,
            Kind.Q30_BASES,
            Kind.MAPPED,
            Kind.PAIRED,
            Kind.PROPERLY_PAIRED,
            Kind.ALIGNED_BASES,
            Kind.EDITS)) {
      totals.put(kind.name().toLowerCase(Locale.ROOT), reads.of(kind));
    }
    totals.put("q30_percent", rounded(reads.percent(Kind.Q30_BASES, Kind.BASES)));
    totals.put("gc_percent", rounded(reads.gcPercent()));
    totals.put("mapped_percent", rounded(reads.percent(Kind.MAPPED, Kind.READS)));
    totals.put(
        "properly_paired_percent", rounded(reads.percent(Kind.PROPERLY_PAIRED, Kind.PAIRED)));
    totals.put("error_rate_percent", rounded(reads.percent(Kind.EDITS, Kind.ALIGNED_BASES)));
    totals.put("adapter_percent", rounded(reads.percent(Kind.WITH_ADAPTER, Kind.READS)));
    totals.put("median_insert_size", reads.inserts().median());
    DuplicateCounts duplicates = figures.duplicates();
    if (duplicates != null) {
      totals.putAll(duplicates(duplicates, false));
    }
    totals.putAll(depth(figures.depth()));
    return totals;
  }

  /** A size can be told only for one whole library. */
  static Map<String, Number> duplicates(DuplicateCounts counts, boolean oneLibrary) {
    Map<String, Number> totals = new LinkedHashMap<>();
    totals.put("duplicates", counts.flaggedReads());
    totals.put("duplicate_percent", rounded(100 * counts.share()));
    totals.put(
        "optical_duplicate_pairs", counts.of(DuplicateCounts.Kind.READ_PAIR_OPTICAL_DUPLICATES));
    if (oneLibrary) {
      counts.librarySize().ifPresent(size -> totals.put("library_size", size));
    }
    return totals;
  }

  /** Each is a number for each of some numbers. */
  static Map<String, Map<Integer, ? extends Number>> curves(Figures figures) {
    Map<String, Map<Integer, ? extends Number>> curves = new LinkedHashMap<>();
    for (int read = 1; read <= 2; read++) {
      Cycles cycles = figures.reads().cycles().get(read - 1);
      curves.put("quality_by_cycle_" + read, byCycle(cycles.meanQualities()));
      curves.put("mismatch_percent_by_cycle_" + read, byCycle(cycles.mismatchPercents()));
      curves.put("adapter_percent_by_cycle_" + read, byCycle(cycles.adapterPercents()));
    }
    curves.put("insert_sizes", figures.reads().inserts().toMap());
    curves.put("mapq", figures.reads().mapq().toMap());
    SortedMap<Integer, Long> depths = figures.covered().toMap();
    depths.put(0, figures.depth().length() - figures.covered().from(1));
    curves.put("depths", depths);
    Map<Integer, Double> bias = new TreeMap<>(figures.gcBias());
    bias.replaceAll((gc, times) -> rounded(times));
    curves.put("gc_bias", bias);
    return curves;
  }

  private static Map<String, Object> all(Figures figures) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", figures.name());
    fields.putAll(totals(figures));
    fields.putAll(curves(figures));
    fields.put("contigs", figures.contigs().stream().map(QcFields::contig).toList());
    return fields;
  }

  private static Map<String, Object> contig(Depth depth) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", depth.name());
    fields.put("length", depth.length());
    fields.putAll(depth(depth));
    return fields;
  }

  private static Map<String, Number> depth(Depth depth) {
    Map<String, Number> fields = new LinkedHashMap<>();
    fields.put("mean_depth", rounded(depth.mean()));
    fields.put("median_depth", depth.median());
    fields.put("covered_percent", rounded(depth.coveredPercent()));
    fields.put("even_percent", rounded(depth.evenPercent()));
    return fields;
  }

  private static Map<Integer, Double> byCycle(double[] values) {
    Map<Integer, Double> curve = new TreeMap<>();
    for (double value : values) {
      curve.put(curve.size() + 1, rounded(value));
    }
    return curve;
  }

  private static double rounded(double value) {
    return Math.round(1e4 * value) / 1e4;
  }
}
