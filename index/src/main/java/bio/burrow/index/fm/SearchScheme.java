package bio.burrow.index.fm;

import java.util.List;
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
