package bio.burrow.search;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.align.Reads;
import bio.burrow.index.Genomes;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.search.match.Hit;
import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import htsjdk.samtools.CigarElement;
import htsjdk.samtools.TextCigarCodec;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SearchTest {
  @Test
  void workedExampleOfEditDistance() {
    Tolerance exact = new Tolerance(0, true, ExactMask.NONE, false);
    assertThat(
            NaiveSearch.distances("CAACG", SearchPattern.of("p", "ACAC", new byte[0], exact), true))
        .endsWith(3);
  }

  @Property(seed = "1")
  void theIndexTheScanAndBruteForceAgree(@ForAll long seed, @ForAll boolean edits)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 1 + random.nextInt(150));
    ExactMask mask =
        random.nextInt(3) == 0
            ? ExactMask.parse(List.of("last:3", "1-2", "2,4-5").get(random.nextInt(3)))
            : ExactMask.NONE;
    Tolerance tolerance = new Tolerance(random.nextInt(5), edits, mask, random.nextInt(4) > 0);
    boolean plain = random.nextBoolean();
    List<SearchPattern> patterns =
        Stream.generate(
                () ->
                    SearchPattern.of(
                        "p",
                        letters(random, String.join("", contigs), plain),
                        new byte[0],
                        tolerance))
            .limit(1 + random.nextInt(6))
            .toList();
    List<List<Hit>> scanned = scan(contigs, patterns, tolerance);

    try (GenomeIndex index = Genomes.index(contigs, Layout.values()[random.nextInt(2)])) {
      for (int i = 0; i < patterns.size(); i++) {
        SearchPattern pattern = patterns.get(i);
        assertThat(scanned.get(i).stream().map(NaiveSearch::describe).sorted())
            .as(pattern.letters())
            .isEqualTo(NaiveSearch.hits(contigs, pattern, tolerance));
        scanned.get(i).forEach(hit -> assertThat(costOf(hit, pattern)).isEqualTo(hit.distance()));
        for (long budget : new long[] {0, 1 << 20}) {
          List<Hit> indexed = new ArrayList<>();
          new IndexedHits(index, pattern, tolerance, budget).forEach(indexed::add);
          assertThat(indexed).as(pattern.letters()).isEqualTo(scanned.get(i));
        }
      }
    }
  }

  /** The text is longer than any piece of work, and the minimum is flat across all of them. */
  @Test
  @Tag("slow")
  void hitsAreNeitherLostNorDoubledBetweenPiecesOfWork() throws IOException {
    List<String> contigs = List.of("A".repeat(300_000));
    for (int edits = 0; edits < 2; edits++) {
      Tolerance tolerance = new Tolerance(edits, true, ExactMask.NONE, true);
      List<SearchPattern> patterns =
          Stream.of("AAAAAA", "AAACAA")
              .map(letters -> SearchPattern.of("p", letters, new byte[0], tolerance))
              .toList();
      assertThat(scan(contigs, patterns, tolerance))
          .map(List::size)
          .containsExactly(300_000 - 5, edits);
      assertThat(scan(contigs, patterns.subList(0, 1), tolerance).getFirst()).hasSize(300_000 - 5);
    }
  }

  @Test
  void twoSitesFarApartCostNoMoreThanTheSites() throws IOException {
    String contig = Genomes.random(new Random(2), 50_000);
    Tolerance tolerance = new Tolerance(1, false, ExactMask.NONE, true);
    String letters = contig.substring(100, 112) + "N".repeat(5000) + contig.substring(5112, 5124);
    SearchPattern pattern = SearchPattern.of("p", letters, new byte[0], tolerance);
    try (GenomeIndex index = Genomes.index(List.of(contig), Layout.CACHE_LINE)) {
      List<Long> diagonals = new ArrayList<>();
      assertThat(new CandidateFilter(index.fm(), pattern, tolerance).run(500, diagonals::add))
          .isTrue();
      assertThat(diagonals).contains(101L);
    }
  }

  /**
   * A read of Ns matches everywhere, and such a pattern must not be left to fill a worker's memory.
   */
  @ParameterizedTest
  @ValueSource(strings = {"N", "A", "AC", "ACGGT"})
  void theBoundOnTheSizeOfTheHitsHolds(String unit) throws IOException {
    Tolerance tolerance = new Tolerance(2, true, ExactMask.NONE, true);
    SearchPattern pattern = SearchPattern.of("p", unit.repeat(40), new byte[0], tolerance);
    String contig = Genomes.random(new Random(3), 9000) + unit.repeat(100);
    try (GenomeIndex index = Genomes.index(List.of(contig), Layout.CACHE_LINE)) {
      IndexedHits hits = new IndexedHits(index, pattern, tolerance);
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      HitFormat.bed(false).write(pattern, hits, Long.MAX_VALUE, text);
      assertThat((long) text.size()).isBetween(1L, hits.mostBytes());
    }
  }

  private static List<List<Hit>> scan(
      List<String> contigs, List<SearchPattern> patterns, Tolerance tolerance) throws IOException {
    List<List<Hit>> hits =
        Stream.<List<Hit>>generate(ArrayList::new).limit(patterns.size()).toList();
    try (ByteSource source =
        Genomes.source(Genomes.fasta(contigs).getBytes(StandardCharsets.US_ASCII))) {
      new Scan(patterns, tolerance)
          .run(source, 2, Observer.SILENT, (pattern, hit) -> hits.get(pattern).add(hit));
    }
    return hits;
  }

  /** A changed piece of the text, which may be a palindrome or have wildcards and a run of Ns. */
  private static String letters(Random random, String text, boolean plain) {
    int start = random.nextInt(text.length());
    String piece =
        text.substring(
            start,
            Math.min(text.length(), start + 3 + random.nextInt(random.nextInt(6) == 0 ? 140 : 25)));
    piece = Reads.mutate(random, piece, random.nextDouble(0.1)).replaceAll("[^ACGT]", "A");
    piece += random.nextInt(8) == 0 ? Genomes.reverseComplement(piece) : "";
    StringBuilder letters = new StringBuilder(piece + "A".repeat(Math.max(0, 5 - piece.length())));
    for (int count = plain ? 0 : random.nextInt(4); count > 0; count--) {
      int at = random.nextInt(letters.length());
      int run = Math.min(letters.length() - at, random.nextBoolean() ? 1 : 9);
      letters.replace(at, at + run, Genomes.random(random, run, run > 1 ? "N?" : "RYKMSWBDHVn"));
    }
    return letters.toString();
  }

  private static int costOf(Hit hit, SearchPattern pattern) {
    int letter = 0;
    int base = 0;
    int cost = 0;
    for (CigarElement element : TextCigarCodec.decode(hit.cigar())) {
      for (int i = 0; i < element.getLength(); i++) {
        boolean takesLetter = element.getOperator().consumesReadBases();
        boolean takesBase = element.getOperator().consumesReferenceBases();
        boolean matches =
            takesLetter
                && takesBase
                && pattern.accepts(letter, "ACGT".indexOf(hit.bases().charAt(base)));
        assertThat(
                matches || (takesLetter ? !pattern.isExact(letter) : pattern.opensBefore(letter)))
            .isTrue();
        cost += matches ? 0 : 1;
        letter += takesLetter ? 1 : 0;
        base += takesBase ? 1 : 0;
      }
    }
    assertThat(List.of(letter, base)).containsExactly(pattern.length(), hit.bases().length());
    return cost;
  }
}
