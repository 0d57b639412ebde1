package bio.burrow.search.genomes;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.index.Genomes;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import bio.burrow.io.Observer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MatchFinderTest {
  @Property(seed = "1")
  void eachKindEqualsBruteForce(@ForAll long seed, @ForAll ExactMatch.Kind kind)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 1 + random.nextInt(120));
    List<String> queries = new ArrayList<>(Genomes.awkward(random, 30));
    String copy = "A" + Reads.mutate(random, String.join("", contigs), 0.05);
    queries.add(copy + copy.substring(0, random.nextInt(copy.length())));
    queries.add(Genomes.reverseComplement(copy));
    assertLikeBruteForce(contigs, queries, kind, 1 + random.nextInt(random.nextBoolean() ? 8 : 40));
  }

  @Property(seed = "2", tries = 24)
  void tandemArraysEqualBruteForce(@ForAll long seed, @ForAll ExactMatch.Kind kind)
      throws IOException {
    Random random = new Random(seed);
    String unit = Genomes.random(random, 1 + random.nextInt(9));
    String array = unit.repeat(random.nextInt(300, 600) / unit.length());
    String broken =
        array
            + Genomes.random(random, 1 + random.nextInt(3), "ACGTN")
            + array.substring(random.nextInt(20));
    assertLikeBruteForce(
        List.of(broken, array),
        List.of(broken.substring(random.nextInt(30)), Genomes.reverseComplement(array)),
        kind,
        random.nextInt(10, 40));
  }

  private static void assertLikeBruteForce(
      List<String> contigs, List<String> queries, ExactMatch.Kind kind, int minLength)
      throws IOException {
    List<ExactMatch> found = new ArrayList<>();
    try (GenomeIndex index = Genomes.index(contigs, Layout.CACHE_LINE)) {
      new MatchFinder(index, Genomes.load(Genomes.fasta(queries)), minLength)
          .run(kind, 2, Observer.SILENT, found::add);
    }

    assertThat(found.stream().map(String::valueOf).sorted())
        .isEqualTo(
            bruteForce(contigs, queries, kind, minLength).map(String::valueOf).sorted().toList());
  }

  private static Stream<ExactMatch> bruteForce(
      List<String> contigs, List<String> queries, ExactMatch.Kind kind, int minLength) {
    String reference = ("$" + String.join("$", contigs) + "$").replaceAll("[^ACGT]", "\\$");
    List<ExactMatch> matches = new ArrayList<>();
    int origin = 1;
    for (String query : queries) {
      for (boolean reverse : List.of(false, true)) {
        String strand = "#" + (reverse ? Genomes.reverseComplement(query) : query) + "#";
        for (int[] match : maximal(reference, strand, minLength)) {
          String bases = strand.substring(match[1], match[1] + match[2]);
          if (kind != ExactMatch.Kind.MUM
              || (occursOnce(bases, reference) && occursOnce(bases, strand))) {
            int offset = reverse ? query.length() - (match[1] - 1) - match[2] : match[1] - 1;
            matches.add(new ExactMatch(match[0], origin + offset, match[2], reverse));
          }
        }
      }
      origin += query.length() + 1;
    }
    if (kind != ExactMatch.Kind.SMEM) {
      return matches.stream();
    }
    List<List<ExactMatch>> bySpan =
        List.copyOf(
            matches.stream()
                .collect(
                    Collectors.groupingBy(match -> List.of(match.queryStart(), match.length())))
                .values());
    ExactMatch[] spans = bySpan.stream().map(List::getFirst).toArray(ExactMatch[]::new);
    return bySpan.stream()
        .filter(
            same ->
                Arrays.stream(spans)
                    .noneMatch(span -> liesIn(same.getFirst(), span.queryStart(), span.length())))
        .flatMap(List::stream);
  }

  /** The two starts and the length of each. */
  private static List<int[]> maximal(String reference, String query, int minLength) {
    List<int[]> matches = new ArrayList<>();
    for (int i = 1; i < reference.length(); i++) {
      for (int j = 1; j < query.length(); j++) {
        int length = 0;
        while (reference.charAt(i - 1) != query.charAt(j - 1)
            && reference.charAt(i + length) == query.charAt(j + length)) {
          length++;
        }
        if (length >= minLength) {
          matches.add(new int[] {i, j, length});
        }
      }
    }
    return matches;
  }

  private static boolean occursOnce(String bases, String text) {
    return text.indexOf(bases) == text.lastIndexOf(bases);
  }

  private static boolean liesIn(ExactMatch match, long start, long length) {
    return length > match.length()
        && start <= match.queryStart()
        && start + length >= match.queryStart() + match.length();
  }
}
