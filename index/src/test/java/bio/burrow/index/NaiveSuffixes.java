package bio.burrow.index;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The suffix array by plain comparison. Each '$' is a letter of its own, and starts no suffix. */
public final class NaiveSuffixes {
  private NaiveSuffixes() {}

  public static int[] sort(String text) {
    int[] positions =
        IntStream.range(0, text.length()).filter(i -> text.charAt(i) != '$').toArray();
    IntArrays.mergeSort(
        positions,
        (a, b) -> {
          int shared = lcp(text, a, b);
          int order = text.charAt(a + shared) - text.charAt(b + shared);
          return order != 0 ? order : a - b;
        });
    return positions;
  }

  public static int lcp(String text, int first, int second) {
    int shared = 0;
    while (text.charAt(first + shared) == text.charAt(second + shared)
        && text.charAt(first + shared) != '$') {
      shared++;
    }
    return shared;
  }

  public static List<Long> occurrences(String text, String pattern) {
    List<Long> positions = new ArrayList<>();
    for (int at = text.indexOf(pattern); at >= 0; at = text.indexOf(pattern, at + 1)) {
      positions.add((long) at);
    }
    return positions;
  }
}
