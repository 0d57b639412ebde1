package bio.burrow.index.fm;

import static org.assertj.core.api.Assertions.assertThat;

import bio.burrow.index.Genomes;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.store.Layout;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SchemeSearchTest {
  @Property(seed = "1")
  void itFindsExactlyThePlacesWithinSomeMismatches(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> contigs = Genomes.awkward(random, 300);
    String text = Genomes.bothStrands(contigs);
    try (GenomeIndex index = Genomes.index(contigs, Layout.values()[random.nextInt(2)])) {
      SchemeSearch search = new SchemeSearch(index.fm());
      for (int errors = 0; errors < 7; errors++) {
        byte[] masks = new byte[errors + 1 + random.nextInt(20)];
        for (int i = 0, at = random.nextInt(text.length()); i < masks.length; i++) {
          masks[i] =
              (byte)
                  (random.nextInt(6) == 0
                      ? random.nextInt(16)
                      : maskOf(text.charAt((at + i) % text.length())));
        }
        Map<Long, Integer> found = new TreeMap<>();
        search.add(0, masks, masks.length, errors, false);
        search.run(
            (pattern, row, size, length, own) ->
                LongStream.range(row, row + size)
                    .forEach(each -> found.put(index.fm().locate(each), own)));
        assertThat(found).isEqualTo(scan(text, masks, errors));
      }
    }
  }

  @Test
  void eachSchemeCoversEveryWayToShareOutItsErrors() {
    for (int errors = 0; errors < 6; errors++) {
      int base = errors + 1;
      for (int code = 0; code < Math.pow(base, base); code++) {
        int digits = code;
        int[] shares =
            IntStream.range(0, base)
                .map(part -> digits / (int) Math.pow(base, part) % base)
                .toArray();
        if (IntStream.of(shares).sum() <= errors) {
          assertThat(SearchScheme.of(errors).searches())
              .as(Arrays.toString(shares))
              .anyMatch(search -> covers(search, shares));
        }
      }
    }
  }

  private static boolean covers(SearchScheme.Search search, int[] shares) {
    for (int i = 0, sum = 0; i < shares.length; i++) {
      sum += shares[search.parts()[i]];
      if (sum < search.least()[i] || sum > search.most()[i]) {
        return false;
      }
    }
    return true;
  }

  private static int maskOf(char letter) {
    return letter == '$' ? 0 : 1 << "ACGT".indexOf(letter);
  }

  private static Map<Long, Integer> scan(String text, byte[] masks, int most) {
    Map<Long, Integer> places = new TreeMap<>();
    for (int start = 0; start + masks.length <= text.length(); start++) {
      String window = text.substring(start, start + masks.length);
      int errors =
          (int)
              IntStream.range(0, masks.length)
                  .filter(i -> (masks[i] & maskOf(window.charAt(i))) == 0)
                  .count();
      if (errors <= most && !window.contains("$")) {
        places.put((long) start, errors);
      }
    }
    return places;
  }
}
