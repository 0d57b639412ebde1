package bio.burrow.index.fm;

import bio.burrow.index.bits.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some searches that together find every match with a few errors (Kucherov, Salikhov and Tsur
 * 2016). The pattern is cut into one part more than there may be errors. Each search starts with a
 * part that has none, and allows errors only as the match grows long and its copies few. The
 * schemes for 2 to 4 errors are those of Renders and others (2024).
 */
record SearchScheme(List<Search> searches) {
  /** An order of the parts, and the least and the most errors so far at the end of each. */
  record Search(int[] parts, int[] least, int[] most) {}

  private record Shape(int parts, int length, boolean gaps, int textBits) {}

  /** About how many other words an error at one position makes. */
  private static final int WAYS_WITH_GAPS = 7;

  private static final Map<Shape, int[]> CUTS = new ConcurrentHashMap<>();

  private static final List<SearchScheme> KNOWN =
      Stream.of(
              "0,0,0",
              "01,00,01 10,01,01",
              "012,011,022 102,000,012 210,002,012",
              "0123,0000,0133 1023,0111,0133 2310,0002,0133 3210,0113,0133",
              "01234,00222,02244 12034,00000,01244 21034,01111,01244 34210,00003,01444 43210,01114,01444")
          .map(SearchScheme::parse)
          .toList();

  static SearchScheme of(int errors) {
    return errors < KNOWN.size() ? KNOWN.get(errors) : suffixFilter(errors);
  }

  /**
   * Where the parts of a pattern start, and the last ends. Each cut is moved for as long as that
   * lowers the matches to expect in a random text.
   */
  int[] cuts(int length, boolean gaps, long textLength) {
    int parts = searches.size();
    return CUTS.computeIfAbsent(
        new Shape(parts, length, gaps, Words.bitsFor(textLength)),
        shape -> {
          int[] cuts =
              IntStream.rangeClosed(0, parts)
                  .map(part -> (int) ((long) part * length / parts))
                  .toArray();
          for (boolean moved = parts <= KNOWN.size(); moved; ) {
            moved = false;
            for (int move = 2; move < 2 * parts; move++) {
              int[] other = cuts.clone();
              int cut = move / 2;
              other[cut] += move % 2 == 0 ? 1 : -1;
              if (other[cut - 1] < other[cut]
                  && other[cut] < other[cut + 1]
                  && cost(other, shape) < 0.999 * cost(cuts, shape)) {
                cuts = other;
                moved = true;
              }
            }
          }
          return cuts;
        });
  }

  private double cost(int[] cuts, Shape shape) {
    double total = 0;
    for (Search search : searches) {
      double[] byErrors = new double[searches.size()];
      byErrors[0] = 1;
      double copies = Math.scalb(1.0, shape.textBits);
      for (int i = 0; i < search.parts.length; i++) {
        for (int at = cuts[search.parts[i]]; at < cuts[search.parts[i] + 1]; at++, copies /= 4) {
          for (int errors = search.most[i]; errors >= 0; errors--) {
            byErrors[errors] +=
                errors == 0 ? 0 : byErrors[errors - 1] * (shape.gaps ? WAYS_WITH_GAPS : 3);
            total += byErrors[errors] * copies / (1 + copies);
          }
        }
        Arrays.fill(byErrors, 0, shape.gaps ? 0 : search.least[i], 0);
      }
    }
    return total;
  }

  /**
   * Some suffix of the parts has fewer errors than parts in each of its prefixes (Kärkkäinen and Na
   * 2007).
   */
  private static SearchScheme suffixFilter(int errors) {
    return new SearchScheme(
        IntStream.rangeClosed(0, errors)
            .mapToObj(
                first ->
                    new Search(
                        IntStream.rangeClosed(0, errors)
                            .map(i -> first + i <= errors ? first + i : errors - i)
                            .toArray(),
                        new int[errors + 1],
                        IntStream.rangeClosed(0, errors)
                            .map(i -> first + i <= errors ? i : errors)
                            .toArray()))
            .toList());
  }

  private static SearchScheme parse(String text) {
    return new SearchScheme(
        Stream.of(text.split(" "))
            .map(search -> search.split(","))
            .map(fields -> new Search(digits(fields[0]), digits(fields[1]), digits(fields[2])))
            .toList());
  }

  private static int[] digits(String text) {
    return text.chars().map(digit -> digit - '0').toArray();
  }
}
