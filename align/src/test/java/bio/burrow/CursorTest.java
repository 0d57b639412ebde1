package bio.burrow;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CursorTest {
  private static Searcher open(List<String> contigs) throws IOException {
    Path folder = Files.createTempDirectory("burrow");
    try {
      return Searcher.open(Files.writeString(folder.resolve("ref.fa"), Genomes.fasta(contigs)));
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        files.forEach(file -> file.toFile().delete());
      }
      Files.delete(folder);
    }
  }

  private static List<Cursor.Place> placesOf(String word, List<String> contigs) {
    List<Cursor.Place> places = new ArrayList<>();
    for (int contig = 0; contig < contigs.size() && word.matches("[ACGT]+"); contig++) {
      for (int at = 0; at < contigs.get(contig).length(); at++) {
        for (boolean reverse : List.of(false, true)) {
          if (contigs
              .get(contig)
              .startsWith(reverse ? Genomes.reverseComplement(word) : word, at)) {
            places.add(new Cursor.Place("c" + contig, at, reverse));
          }
        }
      }
    }
    return places;
  }

  @Property(tries = 15)
  void aCursorCountsAndLocatesWhatAScanFinds(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 60);
    String text = Genomes.bothStrands(contigs);
    try (Searcher searcher = open(contigs)) {
      assertThat(searcher.cursor().count()).isEqualTo(text.replace("$", "").length());
      for (int i = 0; i < 30; i++) {
        int start = random.nextInt(text.length());
        String word =
            text.substring(start, Math.min(text.length(), start + 1 + random.nextInt(12)));
        int middle = random.nextInt(word.length());
        Cursor cursor =
            searcher
                .cursor()
                .right(word.substring(middle))
                .left(word.substring(0, middle).toLowerCase(Locale.ROOT));
        List<Cursor.Place> found = new ArrayList<>();
        cursor.locate(found::add);
        assertThat(found)
            .hasSize((int) cursor.count())
            .containsExactlyInAnyOrderElementsOf(placesOf(word, contigs));
      }
      String query =
          Genomes.random(random, 10)
              + text.substring(random.nextInt(text.length())).replace('$', 'N')
              + Genomes.fibonacci(30);
      assertThat(searcher.matchingStatistics(query))
          .containsExactly(
              IntStream.range(0, query.length())
                  .map(
                      at ->
                          (int)
                              IntStream.rangeClosed(at + 1, query.length())
                                  .takeWhile(end -> text.contains(query.substring(at, end)))
                                  .count())
                  .toArray());
    }
  }

  @Property(tries = 15)
  void theTreeHasALeafForEachSuffixAndANodeWhereTwoPart(@ForAll long seed) throws IOException {
    List<String> contigs = new ArrayList<>(Genomes.awkward(new Random(seed), 25));
    contigs.add(seed % 2 == 0 ? Genomes.fibonacci(55) : Genomes.thueMorse(64));
    List<String> suffixes =
        Stream.of(Genomes.bothStrands(contigs).split("\\$"))
            .flatMap(stretch -> IntStream.range(0, stretch.length()).mapToObj(stretch::substring))
            .sorted()
            .toList();
    Set<String> inner = new TreeSet<>(Set.of(""));
    for (int i = 1; i < suffixes.size(); i++) {
      int shared =
          Arrays.mismatch(suffixes.get(i - 1).toCharArray(), suffixes.get(i).toCharArray());
      inner.add(shared < 0 ? suffixes.get(i) : suffixes.get(i).substring(0, shared));
    }
    try (Searcher searcher = open(contigs)) {
      List<SuffixNode> nodes = below(searcher.suffixTree()).toList();
      assertThat(nodes.stream().filter(SuffixNode::isLeaf).map(SuffixNode::label))
          .containsExactlyElementsOf(suffixes);
      assertThat(nodes.stream().filter(node -> !node.isLeaf()).map(SuffixNode::label))
          .containsExactlyElementsOf(inner);
      List<SuffixNode> walked = new ArrayList<>();
      searcher.walk(9, walked::add);
      assertThat(walked)
          .containsExactlyInAnyOrderElementsOf(
              nodes.stream().filter(node -> !node.isLeaf() && node.depth() <= 9).toList());
      for (SuffixNode node : walked.subList(1, walked.size())) {
        assertThat(node.suffixLink().orElseThrow().label()).isEqualTo(node.label().substring(1));
        assertThat(node.count())
            .isEqualTo(placesOf(node.label(), contigs).size())
            .isEqualTo(node.children().stream().mapToLong(SuffixNode::count).sum());
      }
    }
  }

  private static Stream<SuffixNode> below(SuffixNode node) {
    return Stream.concat(Stream.of(node), node.children().stream().flatMap(CursorTest::below));
  }

  @Property(tries = 50)
  void theLongestCommonSubstringIsTheFirstOfItsLength(@ForAll long seed) {
    Random random = new Random(seed);
    String first = String.join("N", Genomes.awkward(random, 20));
    String second = String.join("N", Genomes.awkward(random, 20));
    String best = "";
    for (int from = 0; from < second.length(); from++) {
      for (int to = from + best.length() + 1;
          to <= second.length()
              && second.substring(from, to).matches("[ACGT]+")
              && first.contains(second.substring(from, to));
          to++) {
        best = second.substring(from, to);
      }
    }
    assertThat(Searcher.longestCommonSubstring(first.toLowerCase(Locale.ROOT), second))
        .isEqualTo(best);
  }
}
