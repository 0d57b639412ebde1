package bio.burrow.index.fm;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.NaiveSuffixes;
import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FmIndexTest {
  @Property(tries = 40, seed = "1")
  void lettersRanksAndPositionsEqualThoseOfANaiveSort(@ForAll long seed, @ForAll Layout layout)
      throws IOException {
    List<String> contigs = Genomes.awkward(new Random(seed), 200);
    String text = Genomes.bothStrands(contigs);
    int[] separators =
        IntStream.range(1, text.length())
            .filter(i -> text.charAt(i) == '$' && text.charAt(i - 1) != '$')
            .toArray();
    int[] rows =
        IntStream.concat(Arrays.stream(separators), Arrays.stream(NaiveSuffixes.sort(text)))
            .toArray();
    try (GenomeIndex index = Genomes.index(contigs, layout)) {
      FmIndex fm = index.fm();
      assertThat(fm.rows()).isEqualTo(rows.length);
      long[] counts = new long[5];
      for (int row = 0; row < rows.length; row++) {
        int letter = "ACGT$".indexOf(text.charAt(rows[row] - 1));
        assertThat(fm.bwt().letter(row)).isEqualTo(letter);
        counts[letter]++;
        for (int base = 0; base < 4; base++) {
          assertThat(fm.bwt().rank(base, row + 1)).isEqualTo(counts[base]);
        }
        if (row >= separators.length) {
          assertThat(fm.locate(row)).isEqualTo(rows[row]);
        }
      }
    }
  }

  @Property(seed = "2")
  void aMatchGrownEitherWayIsLocatedAtEachOccurrence(@ForAll long seed, @ForAll Layout layout)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 200);
    String text = Genomes.bothStrands(contigs);
    List<List<Long>> expected = new ArrayList<>();
    try (GenomeIndex index = Genomes.index(contigs, layout)) {
      BatchLocator locator = new BatchLocator(index.fm());
      for (int i = 0; i < 150; i++) {
        String pattern = pieceOf(text, random, 12);
        BiInterval match = growFromTheMiddle(index.fm(), pattern, random.nextInt(pattern.length()));
        locator.add(match.row(), (int) match.size());
        expected.add(NaiveSuffixes.occurrences(text, pattern));
        locator.add(match.reverseRow(), (int) match.size());
        expected.add(NaiveSuffixes.occurrences(text, Genomes.reverseComplement(pattern)));
      }
      List<List<Long>> found =
          Stream.<List<Long>>generate(ArrayList::new).limit(expected.size()).toList();
      locator.run((interval, position) -> found.get(interval).add(position));
      found.forEach(Collections::sort);
      assertThat(found).isEqualTo(expected);
    }
  }

  @Property(tries = 40, seed = "3")
  void batchedSearchesStopWhereSingleOnesDo(@ForAll long seed, @ForAll Layout layout)
      throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 1500);
    String text = Genomes.bothStrands(contigs);
    try (GenomeIndex index = Genomes.index(contigs, layout)) {
      BatchSearch.Match[] matches = new BatchSearch.Match[300];
      List<String> expected = new ArrayList<>();
      for (int i = 0; i < matches.length; i++) {
        byte[] codes = codes(Genomes.random(random, 3) + pieceOf(text, random, 40));
        int minLength = 1 + random.nextInt(Math.min(codes.length, 14));
        int rare = 1 + random.nextInt(5);
        matches[i] = new BatchSearch.Match();
        matches[i].set(codes, codes.length, minLength, codes.length, rare);
        expected.add(searchAlone(index.fm(), codes, minLength, rare));
      }
      new BatchSearch(index.fm()).run(matches, matches.length);
      assertThat(
              Arrays.stream(matches).map(m -> describe(m.length(), m.row(), m.size(), m.absent())))
          .isEqualTo(expected);
    }
  }

  @Property(tries = 30, seed = "4")
  void aUniqueLengthIsUniqueAndNearlyTheShortest(@ForAll long seed) throws IOException {
    List<String> contigs = Genomes.awkward(new Random(seed), 200);
    String text = Genomes.bothStrands(contigs);
    try (GenomeIndex index = Genomes.index(contigs, Layout.CACHE_LINE)) {
      for (int at = 0; at < text.length() / 2; at += UniqueLengths.STRIDE) {
        int position = at;
        int shared =
            IntStream.range(0, text.length())
                .filter(other -> other != position)
                .map(other -> NaiveSuffixes.lcp(text, position, other))
                .max()
                .orElseThrow();
        if (text.charAt(at) == '$' || shared >= UniqueLengths.LONGEST) {
          assertThat(index.uniqueLengths().at(at)).isEqualTo(UniqueLengths.NEVER);
        } else {
          assertThat(index.uniqueLengths().at(at))
              .isBetween(shared + 1, Math.max(12, shared * 4 / 3 + 1));
        }
      }
    }
  }

  @Test
  void ranksHoldAcrossSuperblocks() {
    LongArrayList lines = new LongArrayList();
    LongArrayList superblocks = new LongArrayList();
    Bwt.Encoder encoder = new CacheLineBwt.LineEncoder(lines::add, superblocks::add);
    int rows = 2 << 22;
    for (int row = 0; row < rows; row++) {
      encoder.add(row % 7 == 0 ? 2 : 0, row % 3 == 0 ? 1 : 0);
    }
    encoder.finish();
    assertThat((long) superblocks.size()).isEqualTo(CacheLineBwt.superblockWordsFor(rows));
    Bwt bwt =
        new CacheLineBwt(
            MemorySegment.ofArray(lines.toLongArray()),
            superblocks.toLongArray(),
            new SortedPositions(new long[0]));
    for (int row : new int[] {(1 << 22) - 1, 1 << 22, (1 << 22) + 65, rows - 1, rows}) {
      assertThat(bwt.rank(2, row)).isEqualTo(Math.ceilDiv(row, 7));
      assertThat(bwt.rank(0, row)).isEqualTo(row - Math.ceilDiv(row, 7));
      assertThat(bwt.sampledRows().rank(row)).isEqualTo(Math.ceilDiv(row, 3));
    }
  }

  private static String searchAlone(FmIndex fm, byte[] codes, int minLength, int rare) {
    BiInterval match = fm.everything();
    int length = 0;
    while (length < minLength || (match.size() > rare && length < codes.length)) {
      BiInterval longer = fm.extendLeft(match, codes[codes.length - 1 - length]);
      if (longer.size() == 0) {
        return length < minLength
            ? describe(minLength - 1, 0, 0, true)
            : describe(length, match.row(), match.size(), true);
      }
      match = longer;
      length++;
    }
    return describe(length, match.row(), match.size(), false);
  }

  private static String describe(int length, long row, long size, boolean absent) {
    return length
        + " bases, "
        + size
        + " rows from "
        + (size == 0 ? 0 : row)
        + ", absent "
        + absent;
  }

  private static BiInterval growFromTheMiddle(FmIndex fm, String pattern, int middle) {
    byte[] codes = codes(pattern);
    BiInterval match = fm.everything();
    for (int left = middle, right = middle; left > 0 || right < codes.length; ) {
      match = right < codes.length ? fm.extendRight(match, codes[right++]) : match;
      match = left > 0 ? fm.extendLeft(match, codes[--left]) : match;
    }
    return match;
  }

  private static String pieceOf(String text, Random random, int maxLength) {
    int start = random.nextInt(text.length());
    int end = Math.min(text.indexOf('$', start), start + 1 + random.nextInt(maxLength));
    return start == end ? "A" : text.substring(start, end);
  }

  private static byte[] codes(String bases) {
    byte[] codes = new byte[bases.length()];
    for (int i = 0; i < codes.length; i++) {
      codes[i] = Bases.code((byte) bases.charAt(i));
    }
    return codes;
  }
}
