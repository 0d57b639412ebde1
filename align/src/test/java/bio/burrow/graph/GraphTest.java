package bio.burrow.graph;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.graph.build.GraphBuilder;
import bio.burrow.graph.build.GraphSettings;
import bio.burrow.index.Genomes;
import bio.burrow.io.Observer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GraphTest {
  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, Math.min(200, 3 * Integer.getInteger("property.tries", 200)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itAgreesWithAMapOfStrings(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    int k = 3 + (seed % 2 == 0 ? seed / 2 % 8 : seed / 2 % 61);
    int minCount = seed % 5 == 0 ? 2 : 1;
    List<String> sequences = awkwardSequences(random, k);
    NaiveGraph naive = NaiveGraph.of(sequences, k, minCount);
    GraphBuilder builder =
        new GraphBuilder(
            new GraphSettings(k, minCount, 3, 0, folder, 1 + random.nextInt(30)), Observer.SILENT);
    Graph graph = builder.build(List.of(fasta(sequences)));
    String gfa = gfa(graph, unitig -> true);
    List<String> unitigs = rows(gfa, "S").map(row -> row[2]).toList();

    assertThat(unitigs.stream().flatMap(unitig -> NaiveGraph.kmersOf(unitig, k).stream()).sorted())
        .containsExactlyElementsOf(naive.counts().keySet());
    rows(gfa, "S")
        .forEach(
            row ->
                assertThat(row[4])
                    .isEqualTo(
                        "KC:i:"
                            + NaiveGraph.kmersOf(row[2], k).stream()
                                .mapToInt(naive.counts()::get)
                                .sum()));
    unitigs.forEach(unitig -> assertMaximal(unitig, naive));
    assertThat(
            rows(gfa, "L").map(row -> link(end(row[1], row[2]) ^ 1, end(row[3], row[4]))).sorted())
        .containsExactlyElementsOf(overlaps(unitigs, k));
    assertThat(builder.spectrum())
        .isEqualTo(
            NaiveGraph.of(sequences, k, 1).counts().values().stream()
                .collect(Collectors.groupingBy(count -> count, Collectors.counting())));
    assertThat(gfa(build(sequences.reversed(), k, minCount), unitig -> true)).isEqualTo(gfa);

    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new EulerStrings(graph).write(out);
    List<String> strings =
        out.toString(StandardCharsets.US_ASCII)
            .lines()
            .filter(line -> line.charAt(0) != '>')
            .toList();
    assertThat(strings.stream().flatMap(string -> NaiveGraph.kmersOf(string, k).stream()).sorted())
        .containsExactlyElementsOf(naive.counts().keySet());
    assertThat(strings).hasSize(naive.fewestStrings());
  }

  @Test
  void aContigLongerThanAChunkCountsEachKmerOnce() throws IOException {
    Random random = new Random(1);
    String contig =
        Stream.generate(() -> "" + "ACGT".charAt(random.nextInt(4)))
            .limit(600_000)
            .collect(Collectors.joining());
    assertThat(rows(gfa(build(List.of(contig), 31, 1), unitig -> true), "S").toList())
        .singleElement()
        .satisfies(row -> assertThat(row).contains(NaiveGraph.canonical(contig), "KC:i:599970"));
  }

  @Test
  void aVariantIsABubbleAndAnErrorNearAnEndIsATip() throws IOException {
    Random random = new Random(2);
    String left = Genomes.random(random, 100);
    String middle = Genomes.random(random, 100);
    String right = Genomes.random(random, 100);
    String apart = Genomes.random(random, 40);
    Graph graph =
        build(
            List.of(left + "A" + middle + "G" + right, left + "C" + middle + "TTT", apart), 21, 1);
    assertThat(GraphSummary.of(graph)).isEqualTo(new GraphSummary(326, 7, 466, 100, 2, 1, 1));
    byte[] centre =
        ("N" + reverseComplement(left.substring(10, 40))).getBytes(StandardCharsets.US_ASCII);
    assertThat(
            IntStream.range(0, 5)
                .map(radius -> Neighbourhood.of(graph, centre, radius).cardinality()))
        .containsExactly(1, 3, 4, 6, 6);
    assertThat(rows(gfa(graph, Neighbourhood.of(graph, centre, 1)::get), "L")).hasSize(2);
  }

  /** No branch inside it, and at each end a branch or a k-mer that it already has. */
  private static void assertMaximal(String unitig, NaiveGraph naive) {
    int k = naive.k();
    for (int at = 1; at + k <= unitig.length(); at++) {
      assertThat(naive.branchesAt(unitig.substring(at, at + k - 1))).isFalse();
    }
    for (String strand : List.of(unitig, reverseComplement(unitig))) {
      String junction = strand.substring(strand.length() - k + 1);
      if (!naive.branchesAt(junction)) {
        assertThat(NaiveGraph.kmersOf(unitig, k))
            .contains(NaiveGraph.canonical(naive.after(junction).getFirst()));
      }
    }
  }

  private static Set<String> overlaps(List<String> unitigs, int k) {
    List<String> entered =
        unitigs.stream().flatMap(unitig -> Stream.of(unitig, reverseComplement(unitig))).toList();
    Set<String> links = new TreeSet<>();
    for (int end = 0; end < entered.size(); end++) {
      String leaving = entered.get(end ^ 1);
      for (int other = 0; other < entered.size(); other++) {
        if (leaving.regionMatches(leaving.length() - k + 1, entered.get(other), 0, k - 1)) {
          links.add(link(end, other));
        }
      }
    }
    return links;
  }

  private static int end(String name, String strand) {
    return 2 * (Integer.parseInt(name) - 1) + (strand.equals("+") ? 0 : 1);
  }

  private static String link(int one, int other) {
    return Math.min(one, other) + " " + Math.max(one, other);
  }

  /** Cycles, hairpins, palindromes, runs of one letter, Ns and shared pieces. */
  private static List<String> awkwardSequences(Random random, int k) {
    List<String> sequences = new ArrayList<>();
    String shared = Genomes.random(random, k + random.nextInt(k));
    for (int i = random.nextInt(6); i >= 0; i--) {
      String piece = Genomes.random(random, 1 + random.nextInt(3 * k));
      String unit = Genomes.random(random, 1 + random.nextInt(3));
      sequences.add(
          switch (random.nextInt(7)) {
            case 0 -> piece.repeat(2 + k / piece.length());
            case 1 -> piece + reverseComplement(piece);
            case 2 -> unit.repeat(300);
            case 3 -> piece + "N" + shared;
            case 4 -> shared + piece + shared;
            case 5 -> (piece + reverseComplement(piece)).repeat(3);
            default -> piece + reverseComplement(shared) + unit.repeat(k);
          });
    }
    return sequences;
  }

  private Graph build(List<String> sequences, int k, int minCount) throws IOException {
    return new GraphBuilder(new GraphSettings(k, minCount, 1, 1 << 20, folder, 4), Observer.SILENT)
        .build(List.of(fasta(sequences)));
  }

  private Path fasta(List<String> sequences) throws IOException {
    return Files.writeString(folder.resolve("in.fa"), Genomes.fasta(sequences));
  }

  private static String gfa(Graph graph, IntPredicate wanted) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new GraphWriter(graph, wanted, out).writeGfa();
    return out.toString(StandardCharsets.US_ASCII);
  }

  private static Stream<String[]> rows(String gfa, String kind) {
    return gfa.lines().filter(line -> line.startsWith(kind)).map(line -> line.split("\t"));
  }
}
