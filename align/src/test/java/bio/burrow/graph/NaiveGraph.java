package bio.burrow.graph;

import bio.burrow.index.Genomes;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A de Bruijn graph as a map of strings. */
record NaiveGraph(int k, Map<String, Integer> counts) {
  static NaiveGraph of(List<String> sequences, int k, int minCount) {
    Map<String, Integer> counts = new TreeMap<>();
    sequences.forEach(
        sequence -> kmersOf(sequence, k).forEach(kmer -> counts.merge(kmer, 1, Integer::sum)));
    counts.values().removeIf(count -> count < minCount);
    return new NaiveGraph(k, counts);
  }

  static List<String> kmersOf(String sequence, int k) {
    return IntStream.rangeClosed(0, sequence.length() - k)
        .mapToObj(at -> sequence.substring(at, at + k))
        .filter(kmer -> !kmer.contains("N"))
        .map(NaiveGraph::canonical)
        .toList();
  }

  static String canonical(String bases) {
    return Collections.min(List.of(bases, Genomes.reverseComplement(bases)));
  }

  /** The k-mers that start with these k - 1 bases. */
  List<String> after(String junction) {
    return Stream.of("A", "C", "G", "T")
        .map(base -> junction + base)
        .filter(kmer -> counts.containsKey(canonical(kmer)))
        .toList();
  }

  boolean branchesAt(String junction) {
    return after(junction).size() != 1 || after(Genomes.reverseComplement(junction)).size() != 1;
  }

  /** Euler's bound: half the loose ends of each component, and at least one. */
  int fewestStrings() {
    Set<String> seen = new HashSet<>();
    int strings = 0;
    for (String kmer : counts.keySet()) {
      Deque<String> open = new ArrayDeque<>(List.of(canonical(kmer.substring(1))));
      if (!seen.add(open.getFirst())) {
        continue;
      }
      int loose = 0;
      while (!open.isEmpty()) {
        String junction = open.pop();
        String other = Genomes.reverseComplement(junction);
        loose +=
            junction.equals(other)
                ? degree(junction) % 2
                : Math.abs(degree(junction) - degree(other));
        Stream.concat(after(junction).stream(), after(other).stream())
            .map(next -> canonical(next.substring(1)))
            .filter(seen::add)
            .forEach(open::push);
      }
      strings += Math.max(1, loose / 2);
    }
    return strings;
  }

  private int degree(String junction) {
    return after(junction).stream()
        .mapToInt(kmer -> kmer.equals(Genomes.reverseComplement(kmer)) ? 2 : 1)
        .sum();
  }
}
