package bio.burrow.index.suffix;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.NaiveSuffixes;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.Observer;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuffixSorterTest {
  private record Sorted(IntList positions, IntList lcps, IntList leftLetters) {}

  /** The stream leaves out the suffix "$", which is first in each of these examples. */
  @ParameterizedTest
  @CsvSource({
    "banana, abn, 5 3 1 0 4 2, 0 1 3 0 0 2, nnb$aa",
    "ctaataatg, acgt, 2 5 3 6 0 8 1 4 7, 0 3 1 2 0 0 0 4 1, ttaa$tcaa"
  })
  void workedExamples(String word, String letters, String positions, String lcps, String bwt)
      throws IOException {
    Sorted sorted = sortForward(asBases(word, letters));
    assertThat(join(sorted.positions.intStream().map(position -> position - 1)))
        .isEqualTo(positions);
    assertThat(join(sorted.lcps.intStream())).isEqualTo(lcps);
    assertThat(
            sorted
                .leftLetters
                .intStream()
                .mapToObj(code -> code == Bases.OTHER ? "$" : letters.substring(code, code + 1))
                .collect(Collectors.joining()))
        .isEqualTo(bwt);
  }

  /** Five letters need two bases each, and the suffixes at even offsets keep their order. */
  @Test
  void workedExampleOfFiveLetters() throws IOException {
    StringBuilder bases = new StringBuilder();
    "yabbadabbado"
        .chars()
        .forEach(c -> bases.append(List.of("AA", "AC", "AG", "AT", "CA").get("abdoy".indexOf(c))));
    IntStream positions = sortForward(bases.toString()).positions.intStream();
    assertThat(join(positions.filter(p -> p % 2 == 1).map(p -> p / 2)))
        .isEqualTo("1 6 4 9 3 8 2 7 5 10 11 0");
  }

  @Test
  void workedExampleOfDistinctSubstrings() throws IOException {
    assertThat(12 * 13 / 2 - sortForward(asBases("babaabababba", "ab")).lcps.intStream().sum())
        .isEqualTo(55);
  }

  @Property(seed = "1")
  void theStreamEqualsANaiveSortUnderAnySettings(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 1 + random.nextInt(400));
    if (seed % 4 == 0) {
      // Keys hold lengths only where stretches are short on average.
      contigs =
          List.of(
              contigs.getFirst().replaceAll("[NR]", "A"),
              contigs.getLast().replaceAll("[NR]", "C") + Genomes.random(random, 2000));
    }
    SortSettings settings =
        new SortSettings(
            1 + random.nextInt(3),
            200 << random.nextInt(8),
            20 << random.nextInt(8),
            32 << random.nextInt(4),
            random.nextBoolean(),
            random.nextBoolean() ? Long.MAX_VALUE : 0);
    assertSortedLikeNaive(contigs, settings);
  }

  @Test
  @Tag("slow")
  void aTextWithLongerPrefixesAndManySeparators() throws IOException {
    Random random = new Random(2);
    List<String> contigs = new ArrayList<>(Collections.nCopies(300, "AAAAAAAC"));
    contigs.add(Genomes.random(random, 150_000, "AAAAAAAACCCGGGTTTTTTTTN"));
    contigs.add(Genomes.random(random, 150_000));
    assertSortedLikeNaive(contigs, new SortSettings(2, 100_000, 5000, 256, true, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {10, 1000, 100_000})
  @Tag("slow")
  void longRepeatsWhoseTiesAreMany(int bucketSuffixes) throws IOException {
    List<String> contigs =
        List.of("C".repeat(3000), Genomes.fibonacci(12_000), "ACCGT".repeat(500) + "A");
    assertSortedLikeNaive(
        contigs, new SortSettings(2, 9000, bucketSuffixes, 32, true, Long.MAX_VALUE));
  }

  @ParameterizedTest
  @ValueSource(ints = {32, 64, 128, 256, 1024, 4096})
  void aCoverShiftsAnyTwoPositionsIntoItself(int period) {
    DifferenceCover cover = new DifferenceCover(period);
    long first = (1L << 33) + 7;
    for (long second = 0; second < period; second++) {
      int shift = cover.shift(first, second);
      assertThat(shift).isBetween(0, period - 1);
      assertThat(cover.positionOf(cover.sampleAt(first + shift))).isEqualTo(first + shift);
      assertThat(cover.positionOf(cover.sampleAt(second + shift))).isEqualTo(second + shift);
      long byClass = second + cover.shiftOfClass(cover.classOf(second));
      assertThat(cover.positionOf(cover.sampleAt(byClass))).isEqualTo(byClass);
    }
  }

  @Property(tries = 30, seed = "3")
  void rangeMinimaEqualAScan(@ForAll long seed) {
    Random random = new Random(seed);
    int[] values = random.ints(1 + random.nextInt(5000)).toArray();
    RangeMinimum minima = new RangeMinimum(new Ints(MemorySegment.ofArray(values)), Arena.ofAuto());
    for (int i = 0; i < 200; i++) {
      int from = random.nextInt(values.length);
      int to = random.nextInt(from, values.length) + 1;
      assertThat(minima.minimum(from, to))
          .isEqualTo(Arrays.stream(values, from, to).min().orElseThrow());
    }
  }

  private static void assertSortedLikeNaive(List<String> contigs, SortSettings settings)
      throws IOException {
    String plain = Genomes.bothStrands(contigs);
    Sorted sorted =
        sort(Text.bothStrands(Genomes.load(Genomes.fasta(contigs)), Arena.ofAuto()), settings);
    int[] expected = NaiveSuffixes.sort(plain);
    int cap = settings.exactLcp() ? Integer.MAX_VALUE : settings.period() + 1;
    int[] lcps = new int[expected.length];
    Arrays.setAll(
        lcps,
        i -> i == 0 ? 0 : Math.min(cap, NaiveSuffixes.lcp(plain, expected[i - 1], expected[i])));
    assertThat(sorted.positions.toIntArray()).isEqualTo(expected);
    assertThat(sorted.lcps.intStream().map(lcp -> Math.min(cap, lcp)).toArray()).isEqualTo(lcps);
    assertThat(sorted.leftLetters.toIntArray())
        .isEqualTo(
            Arrays.stream(expected).map(p -> "ACGT$".indexOf(plain.charAt(p - 1))).toArray());
  }

  private static Sorted sortForward(String bases) throws IOException {
    Reference reference = Genomes.load(Genomes.fasta(List.of(bases)));
    return sort(
        new Text(reference.bases(), reference.stretches(), reference.length()),
        new SortSettings(1, 1000, 1000, 32, true, 0));
  }

  private static Sorted sort(Text text, SortSettings settings) throws IOException {
    Sorted sorted = new Sorted(new IntArrayList(), new IntArrayList(), new IntArrayList());
    SuffixSorter.sort(
        text,
        settings,
        Observer.SILENT,
        block -> {
          for (int i = 0; i < block.size(); i++) {
            sorted.positions.add((int) block.position(i));
            sorted.lcps.add(block.lcp(i));
            sorted.leftLetters.add(block.leftLetter(i));
          }
        });
    return sorted;
  }

  private static String asBases(String word, String letters) {
    return word.chars()
        .mapToObj(c -> "" + "ACGT".charAt(letters.indexOf(c)))
        .collect(Collectors.joining());
  }

  private static String join(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }
}
