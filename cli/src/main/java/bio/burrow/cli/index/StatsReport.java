package bio.burrow.cli.index;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.page.Json;
import bio.burrow.stats.Composition;
import bio.burrow.stats.Contiguity;
import bio.burrow.stats.KmerCensus;
import bio.burrow.stats.LongestRepeat;
import bio.burrow.stats.SuffixStats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The figures of {@code burrow stats}, gathered as text and as the fields of its JSON. */
final class StatsReport {
  /** Past this k the text has only the common lengths of k-mers and reads. */
  private static final int EVERY_K = 32;

  private static final Set<Integer> COMMON_LENGTHS =
      Set.of(36, 40, 50, 63, 75, 100, 125, 150, 200, 250, 300, 500, 1000, 2000, 5000);

  private final Map<String, Object> fields = new LinkedHashMap<>();
  private final StringBuilder text = new StringBuilder();
  private Map<String, Object> part = fields;

  Map<String, Object> fields() {
    return fields;
  }

  String text() {
    return text.toString();
  }

  void addComposition(Composition genome) {
    Contiguity lengths = genome.lengths();
    text.append("Genome, one strand\n");
    add("contigs", "Contigs", genome.contigs());
    add("length", "Length", lengths.total());
    add("longest_contig", "Longest contig", lengths.longest());
    add("shortest_contig", "Shortest contig", lengths.shortest());
    add("n50", "N50", lengths.n50());
    add("l50", "L50", lengths.l50());
    add("gc_percent", "GC, % of A, C, G and T", Json.percent(genome.gc(), genome.bases()));
    add("n_bases", "N", genome.unknown());
    add("n_percent", "N, %", Json.percent(genome.unknown(), lengths.total()));
    add("other_iupac", "Other IUPAC letters", genome.ambiguous());
  }

  void addSections(Map<String, Long> sizes) {
    begin("index_section_bytes", "Index sections in bytes; the BWT is of both strands");
    sizes.forEach((name, bytes) -> add(name.replace(' ', '_'), name, bytes));
  }

  void addForward(SuffixStats.Forward stats, Reference genome) {
    begin("forward_strand", "Forward strand");
    add("bwt_runs", "BWT runs", stats.bwtRuns());
    add("lz77_factors", "LZ77 factors, no overlap", stats.lzFactors());
    add("distinct_substrings", "Distinct substrings", stats.distinctSubstrings());
    addRepeat(stats.longestRepeat(), genome);
    part.put("entropy_bits_by_order", stats.entropies());
    for (int order = 0; order < stats.entropies().size(); order++) {
      line("H" + order + ", bits a base", stats.entropies().get(order));
    }
  }

  void addBoth(SuffixStats.Both stats, Reference genome) {
    begin("both_strands", "Both strands; a string and its reverse complement are one");
    addRepeat(stats.longestRepeat(), genome);
    print(
        "\n  %5s %15s %15s %14s %15s\n",
        "k", "Distinct", "Unique", "% of distinct", "% of positions");
    List<Map<String, Object>> rows = new ArrayList<>();
    for (KmerCensus.Row kmers : stats.kmers()) {
      double ofDistinct = Json.percent(kmers.unique(), kmers.distinct());
      double ofPositions = Json.percent(kmers.unique(), kmers.positions());
      Map<String, Object> row = new LinkedHashMap<>();
      row.put("k", kmers.k());
      row.put("positions", kmers.positions());
      row.put("distinct", kmers.distinct());
      row.put("unique", kmers.unique());
      row.put("unique_percent_of_distinct", ofDistinct);
      row.put("unique_percent_of_positions", ofPositions);
      rows.add(row);
      if (kmers.positions() > 0
          && (kmers.k() <= EVERY_K
              || COMMON_LENGTHS.contains(kmers.k())
              || kmers.k() == stats.kmers().size())) {
        print(
            "  %5d %,15d %,15d %14.2f %15.2f\n",
            kmers.k(), kmers.distinct(), kmers.unique(), ofDistinct, ofPositions);
      }
    }
    part.put("kmers", rows);
  }

  private void addRepeat(LongestRepeat repeat, Reference genome) {
    add("longest_repeat", "Longest repeat", repeat.length());
    List<String> loci = new ArrayList<>();
    for (LongestRepeat.Copy copy : repeat.copies()) {
      Contig contig = genome.contigs().get(genome.contigAt(copy.start()));
      long start = copy.start() - contig.start();
      loci.add(
          contig.name()
              + ":"
              + (start + 1)
              + "-"
              + (start + repeat.length())
              + (copy.reverse() ? "(-)" : "(+)"));
      print("    at %s\n", loci.getLast());
    }
    part.put("longest_repeat_loci", loci);
  }

  private void begin(String key, String title) {
    part = new LinkedHashMap<>();
    fields.put(key, part);
    print("\n%s\n", title);
  }

  private void add(String key, String label, Number value) {
    part.put(key, value);
    line(label, value);
  }

  private void line(String label, Number value) {
    print(value instanceof Double ? "  %-26s %25.4f\n" : "  %-26s %,25d\n", label, value);
  }

  private void print(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values));
  }
}
