package bio.burrow.run.summary;

import bio.burrow.align.report.Methylation;
import bio.burrow.run.collect.Section;
import bio.burrow.run.duplicates.DuplicateCounts;
import bio.burrow.run.qc.Cycles;
import bio.burrow.run.qc.Depth;
import bio.burrow.run.qc.Figures;
import bio.burrow.run.qc.LongReadCounts;
import bio.burrow.run.qc.MethylationCounts;
import bio.burrow.run.qc.ReadCounts;
import bio.burrow.run.qc.ReadCounts.Kind;
import bio.burrow.run.qc.Tally;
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
  static Map<String, Object> of(List<Figures> figures, List<String> findings, Section section) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("findings", findings);
    Map<String, Object> sample = all(figures.getFirst());
    sample.putAll(section.totals());
    sample.putAll(section.details());
    fields.put("sample", sample);
    fields.put("lanes", figures.stream().skip(1).map(QcFields::all).toList());
    return fields;
  }

  /** Those that a summary has even without a report. */
  static Map<String, Number> counts(Tally tally) {
    Map<String, Number> figures = new LinkedHashMap<>();
    figures.put("reads", tally.reads());
    figures.put("mapped", tally.mapped());
    figures.put("mapped_percent", rounded(tally.mappedPercent()));
    figures.put("mapq_0", tally.mapq().at(0));
    figures.put("mapq_30_or_more", tally.mapq().from(Tally.CONFIDENT));
    figures.put("paired", tally.paired());
    figures.put("properly_paired", tally.proper());
    figures.put("properly_paired_percent", rounded(tally.properPercent()));
    figures.put("split", tally.split());
    figures.put("median_insert_size", tally.inserts().median());
    figures.put("aligned_bases", tally.alignedBases());
    figures.put("edits", tally.edits());
    figures.put("error_rate_percent", rounded(tally.errorPercent()));
    MethylationCounts cytosines = tally.methylation();
    if (cytosines.calledOutsideCpg() > 0) {
      figures.put("conversion_rate_percent", rounded(cytosines.conversionPercent()));
      for (Methylation.Context context : MethylationCounts.CONTEXTS) {
        figures.put(
            "methylated_" + context.name().toLowerCase(Locale.ROOT) + "_percent",
            rounded(cytosines.methylatedPercent(context)));
      }
    }
    return figures;
  }

  /** Those that are one number. */
  static Map<String, Number> totals(Figures figures) {
    ReadCounts reads = figures.reads();
    Map<String, Number> totals = counts(reads.tally());
    totals.put("bases", reads.of(Kind.BASES));
    totals.put("q30_bases", reads.of(Kind.Q30_BASES));
    totals.put("q30_percent", rounded(reads.q30Percent()));
    totals.put("gc_percent", rounded(reads.gcPercent()));
    totals.put("adapter_percent", rounded(reads.adapterPercent()));
    DuplicateCounts duplicates = figures.duplicates();
    if (duplicates != null) {
      totals.putAll(duplicates(duplicates, false));
    }
    totals.putAll(depth(figures.depth()));
    LongReadCounts longReads = reads.longReads();
    if (!longReads.isEmpty()) {
      totals.put("median_read_length", longReads.medianLength());
      totals.put("read_n50", longReads.n50());
      totals.put("longest_read", longReads.longest());
      totals.put("identity_percent", rounded(longReads.identityPercent()));
    }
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
    curves.put("insert_sizes", figures.reads().tally().inserts().toMap());
    curves.put("mapq", figures.reads().tally().mapq().toMap());
    SortedMap<Integer, Long> depths = figures.covered().toMap();
    depths.put(0, figures.depth().length() - figures.covered().from(1));
    curves.put("depths", depths);
    curves.put("gc_bias", rounded(figures.gcBias()));
    LongReadCounts longReads = figures.reads().longReads();
    if (!longReads.isEmpty()) {
      curves.put("read_lengths", longReads.readLengths());
      curves.put("identity_by_length", rounded(longReads.identityByLength()));
      curves.put("identity_by_quality", rounded(longReads.identityByQuality()));
    }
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

  private static Map<Integer, Double> rounded(Map<Integer, Double> curve) {
    Map<Integer, Double> copy = new TreeMap<>(curve);
    copy.replaceAll((key, value) -> rounded(value));
    return copy;
  }

  private static double rounded(double value) {
    return Section.rounded(value);
  }
}
