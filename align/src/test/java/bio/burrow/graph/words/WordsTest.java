package bio.burrow.graph.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({"01, 4, 0000100110101111", "ACGT, 2, AACAGATCCGCTGGTT", "ba, 1, ba"})
  void theLeastSequence(String alphabet, int k, String expected) throws IOException {
    assertThat(sequence(alphabet, k, null, false)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"01, 1", "01, 2", "01, 12", "abc, 6", "ACGT, 1", "ACGT, 9", "0123456789, 3"})
  void everyWordStandsOnce(String alphabet, int k) throws IOException {
    for (Long seed : Arrays.asList(null, 1L, 2L)) {
      String linear = sequence(alphabet, k, seed, true);
      int words = (int) Math.pow(alphabet.length(), k);
      assertThat(linear).hasSize(words + k - 1).startsWith(sequence(alphabet, k, seed, false));
      assertThat(
              IntStream.range(0, words)
                  .mapToObj(at -> linear.substring(at, at + k))
                  .distinct()
                  .count())
          .isEqualTo(words);
    }
  }

  @Test
  void seedsReachAllSixteenBinaryCyclesOfOrderFour() throws IOException {
    Set<String> cycles = new HashSet<>();
    for (long seed = 0; seed < 300; seed++) {
      String twice = sequence("01", 4, seed * 7919, false).repeat(2);
      cycles.add(twice.substring(twice.indexOf("0000")).substring(0, 16));
    }
    assertThat(cycles).hasSize(16);
  }

  @Test
  void theGreedySuperstringIsThatOfTryingEveryPair() {
    Random random = new Random(8);
    for (int round = 0; round < 1000; round++) {
      List<String> strings =
          Stream.generate(
                  () ->
                      random
                          .ints(random.nextInt(9), 0, 2)
                          .mapToObj(Integer::toString)
                          .collect(Collectors.joining()))
              .limit(random.nextInt(10))
              .toList();
      String whole = GreedySuperstring.of(strings);
      assertThat(whole).isEqualTo(plainGreedy(strings));
      assertThat(strings).allMatch(whole::contains);
    }
  }

  private record Chain(String head, String tail, String text) {}

  private static String plainGreedy(List<String> strings) {
    List<Chain> chains =
        new ArrayList<>(
            strings.stream()
                .distinct()
                .filter(
                    one ->
                        strings.stream()
                            .noneMatch(other -> !other.equals(one) && other.contains(one)))
                .map(one -> new Chain(one, one, one))
                .toList());
    while (chains.size() > 1) {
      List<Chain> best =
          chains.stream()
              .flatMap(
                  one ->
                      chains.stream()
                          .filter(other -> other != one)
                          .map(other -> List.of(one, other)))
              .min(
                  Comparator.<List<Chain>>comparingInt(pair -> -overlap(pair))
                      .thenComparing(pair -> pair.get(0).tail)
                      .thenComparing(pair -> pair.get(1).head))
              .orElseThrow();
      chains.removeAll(best);
      chains.add(
          new Chain(
              best.get(0).head,
              best.get(1).tail,
              best.get(0).text + best.get(1).text.substring(overlap(best))));
    }
    return chains.isEmpty() ? "" : chains.getFirst().text;
  }

  private static int overlap(List<Chain> pair) {
    String head = pair.get(1).head;
    return IntStream.range(0, head.length())
        .filter(length -> pair.get(0).tail.endsWith(head.substring(0, length)))
        .max()
        .orElseThrow();
  }

  private static String sequence(String alphabet, int k, Long seed, boolean linear)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    DeBruijnSequence sequence = new DeBruijnSequence(alphabet, k, out);
    if (seed == null) {
      sequence.writeLeast();
    } else {
      sequence.writeRandom(seed);
    }
    sequence.finish(linear);
    return out.toString(StandardCharsets.US_ASCII).strip();
  }
}
