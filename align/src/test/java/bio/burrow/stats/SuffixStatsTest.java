package bio.burrow.stats;

import static bio.burrow.index.Genomes.reverseComplement;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import bio.burrow.index.Genomes;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.ReferenceLoader;
import bio.burrow.io.MemoryLimit;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SuffixStatsTest {
  private static final int ORDERS = 5;
  private static final int MAX_K = 14;

  static IntStream seeds() {
    return IntStream.range(0, Math.min(120, 3 * Integer.getInteger("property.tries", 120)));
  }

  @Test
  void theWorkedExamples() throws IOException {
    assertThat(forward("CACAACACACCA").distinctSubstrings()).isEqualTo(55);
    assertThat(forward("ACAACACAACAAC").lzFactors()).isEqualTo(6);
    assertThat(forward("CAGAGA").bwtRuns()).isEqualTo(5);
    assertThat(forward("CTAATAATG").longestRepeat().length()).isEqualTo(4);
    assertThat(Contiguity.of(new long[] {2, 8, 3, 4, 3})).isEqualTo(new Contiguity(20, 2, 8, 4, 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachFigureIsThatOfBruteForce(int seed) throws IOException {
    Random random = new Random(seed * 7919L);
    List<String> contigs =
        Stream.generate(() -> contig(random)).limit(1 + random.nextInt(3)).toList();
    String text = String.join("N", contigs);
    List<String> stretches = Stream.of(text.split("[NR]+")).toList();
    Reference genome = load(contigs);
    SuffixStats stats = new SuffixStats(genome, 2, MemoryLimit.NONE, Observer.SILENT);
    SuffixStats.Forward forward = stats.forward(ORDERS);
    SuffixStats.Both both = stats.both(MAX_K);

    assertThat(Composition.of(genome).gc()).isEqualTo(text.replaceAll("[^GC]", "").length());
    assertThat(Composition.of(genome).ambiguous()).isEqualTo(text.replaceAll("[^R]", "").length());
    assertThat(forward.bwtRuns()).isEqualTo(bwtRuns(stretches));
    assertThat(forward.lzFactors()).isEqualTo(lzFactors(stretches));
    assertThat(forward.distinctSubstrings())
        .isEqualTo(
            IntStream.rangeClosed(1, text.length())
                .map(k -> count(stretches, k, false).size())
                .sum());
    for (int order = 0; order <= ORDERS; order++) {
      assertThat(forward.entropies().get(order)).isCloseTo(entropy(stretches, order), within(1e-9));
    }
    for (int k = 1; k <= MAX_K; k++) {
      Collection<Long> counts = count(stretches, k, true).values();
      assertThat(both.kmers().get(k - 1))
          .isEqualTo(
              new KmerCensus.Row(
                  k,
                  counts.stream().mapToLong(count -> count).sum(),
                  counts.size(),
                  Collections.frequency(counts, 1L)));
    }
    assertLongest(forward.longestRepeat(), stretches, false, "N" + text);
    assertLongest(both.longestRepeat(), stretches, true, "N" + text);
  }

  private static void assertLongest(
      LongestRepeat repeat, List<String> stretches, boolean both, String axis) {
    int length = repeat.length();
    assertThat(count(stretches, length + 1, both).values()).allMatch(count -> count == 1);
    if (length > 0) {
      assertThat(repeat.copies().stream().map(LongestRepeat.Copy::start)).doesNotHaveDuplicates();
      assertThat(
              repeat.copies().stream()
                  .map(
                      copy -> {
                        String bases =
                            axis.substring((int) copy.start(), (int) copy.start() + length);
                        return copy.reverse() ? reverseComplement(bases) : bases;
                      })
                  .distinct())
          .hasSize(1);
    }
  }

  private static Map<String, Long> count(List<String> stretches, int k, boolean canonical) {
    return stretches.stream()
        .flatMap(
            stretch ->
                IntStream.rangeClosed(0, stretch.length() - k)
                    .mapToObj(at -> stretch.substring(at, at + k)))
        .map(kmer -> canonical ? Collections.min(List.of(kmer, reverseComplement(kmer))) : kmer)
        .collect(Collectors.groupingBy(kmer -> kmer, Collectors.counting()));
  }

  private static double entropy(List<String> stretches, int order) {
    Map<String, Long> words = count(stretches, order + 1, false);
    Map<String, Long> contexts = new HashMap<>();
    words.forEach((word, count) -> contexts.merge(word.substring(0, order), count, Long::sum));
    double nats =
        words.entrySet().stream()
            .mapToDouble(
                word ->
                    word.getValue()
                        * Math.log(
                            (double) contexts.get(word.getKey().substring(0, order))
                                / word.getValue()))
            .sum();
    return nats / Math.log(2) / String.join("", stretches).length();
  }

  private static long bwtRuns(List<String> stretches) {
    String text =
        IntStream.range(0, stretches.size())
            .mapToObj(i -> stretches.get(i) + (char) i)
            .collect(Collectors.joining());
    int[] bwt =
        IntStream.range(0, text.length())
            .boxed()
            .sorted(Comparator.comparing(text::substring))
            .mapToInt(at -> text.charAt(Math.floorMod(at - 1, text.length())))
            .toArray();
    return IntStream.range(0, bwt.length)
        .filter(row -> row == 0 || bwt[row] != bwt[row - 1])
        .count();
  }

  private static long lzFactors(List<String> stretches) {
    StringBuilder past = new StringBuilder();
    long factors = 0;
    for (String stretch : stretches) {
      for (int at = 0, end; at < stretch.length(); at = end, factors++) {
        end = at + 1;
        while (end < stretch.length() && past.indexOf(stretch.substring(at, end + 1)) >= 0) {
          end++;
        }
        past.append(stretch, at, end);
      }
      past.append('$');
    }
    return factors;
  }

  private static String contig(Random random) {
    StringBuilder contig = new StringBuilder(Genomes.random(random, 1 + random.nextInt(8)));
    for (int i = random.nextInt(5); i > 0; i--) {
      String piece = Genomes.random(random, 1 + random.nextInt(7));
      contig.append(
          switch (random.nextInt(5)) {
            case 0 -> piece.repeat(random.nextInt(9));
            case 1 -> piece + reverseComplement(piece);
            case 2 -> (random.nextBoolean() ? "NN" : "R") + piece;
            case 3 -> contig.substring(random.nextInt(contig.length()));
            default -> "AT".repeat(random.nextInt(9));
          });
    }
    return contig.toString();
  }

  private static SuffixStats.Forward forward(String contig) throws IOException {
    return new SuffixStats(load(List.of(contig)), 1, MemoryLimit.NONE, Observer.SILENT)
        .forward(ORDERS);
  }

  private static Reference load(List<String> contigs) throws IOException {
    try (ByteSource source =
        Genomes.source(Genomes.fasta(contigs).getBytes(StandardCharsets.US_ASCII))) {
      return ReferenceLoader.load(source, Arena.ofAuto(), Observer.SILENT);
    }
  }
}
