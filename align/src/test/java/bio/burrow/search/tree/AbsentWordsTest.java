package bio.burrow.search.tree;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class AbsentWordsTest {
  private static Map<String, Integer> counts(String text, int maxLength) {
    Map<String, Integer> counts = new HashMap<>(Map.of("", 2));
    for (int from = 0; from < text.length(); from++) {
      for (int to = from + 1;
          to <= Math.min(text.length(), from + maxLength) && text.charAt(to - 1) != '$';
          to++) {
        counts.merge(text.substring(from, to), 1, Integer::sum);
      }
    }
    return counts;
  }

  private static void check(List<String> contigs, int maxLength, Layout layout) throws IOException {
    Map<String, Integer> counts = counts(Genomes.bothStrands(contigs), maxLength);
    List<String> absent =
        counts.keySet().stream()
            .filter(word -> word.length() < maxLength)
            .flatMap(word -> Stream.of("A", "C", "G", "T").map(word::concat))
            .filter(word -> !counts.containsKey(word) && counts.containsKey(word.substring(1)))
            .sorted()
            .toList();
    List<String> unique = new ArrayList<>();
    for (int number = 0; number < contigs.size(); number++) {
      String contig = contigs.get(number);
      for (int at = 0; at < contig.length(); at++) {
        int length = 1;
        while (at + length < contig.length()
            && counts.getOrDefault(contig.substring(at, at + length), 0) > 1) {
          length++;
        }
        if (counts.getOrDefault(contig.substring(at, at + length), 0) == 1) {
          unique.add("c" + number + " " + at + " " + length);
        }
      }
    }
    try (GenomeIndex index = Genomes.index(contigs, layout)) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      AbsentWords.write(new SuffixTree(index), maxLength, 2, out);
      assertThat(out.toString(StandardCharsets.UTF_8).lines().sorted().toList()).isEqualTo(absent);
      out.reset();
      UniqueWords.write(new SuffixTree(index), maxLength, 2, out);
      assertThat(
              out.toString(StandardCharsets.UTF_8)
                  .lines()
                  .map(line -> line.split("\t"))
                  .flatMap(
                      row ->
                          IntStream.range(Integer.parseInt(row[1]), Integer.parseInt(row[2]))
                              .mapToObj(at -> row[0] + " " + at + " " + row[3]))
                  .toList())
          .isEqualTo(unique);
    }
  }

  @Property(tries = 25)
  void theWordsAreThoseOfTheirDefinitions(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    check(
        Genomes.awkward(random, 80),
        1 + random.nextInt(random.nextBoolean() ? 5 : 60),
        Layout.values()[random.nextInt(2)]);
  }

  @Test
  void soAreThoseOfTheWorstCases() throws IOException {
    for (String word :
        List.of(Genomes.fibonacci(233), Genomes.thueMorse(256), "A".repeat(40), "A")) {
      check(List.of(word), 300, Layout.CACHE_LINE);
    }
  }

  @Test
  @Tag("slow")
  void aLargeTreeIsWalkedInParts() throws IOException {
    check(List.of(Genomes.random(new Random(3), 140_000)), 9, Layout.CACHE_LINE);
  }
}
