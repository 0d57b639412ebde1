package bio.burrow.run.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the bases of a read are, in fgbio's notation: {@code 6M8S+T} is a UMI of 6, then 8 to skip,
 * and the rest is template.
 */
public record ReadStructure(List<Segment> segments) {
  private static final Pattern SEGMENT = Pattern.compile("([1-9]\\d{0,5}|\\+)([TMSB])");
  private static final Pattern FORM =
      Pattern.compile(
          "(?:[1-9]\\d{0,5}[MSB]){0,9}(?:\\+T|[1-9]\\d{0,5}T(?:[1-9]\\d{0,5}[MSB]){0,9}(?:\\+S)?)");

  /**
   * The bases {@code [start, end)} of a read.
   *
   * @param kind T for template, M for a UMI, B for the sample's barcode, or S to skip
   */
  public record Segment(char kind, int start, int end) {}

  static List<ReadStructure> parseAll(String text) {
    List<ReadStructure> all =
        Stream.of(text.toUpperCase(Locale.ROOT).split(",", -1))
            .map(String::strip)
            .map(ReadStructure::parse)
            .toList();
    Checks.refuseIf(all.size() > 2, "--umi takes one read structure, or two for pairs");
    Checks.refuseIf(
        all.stream().allMatch(each -> each.umiLength() == 0),
        "--umi '" + text + "' has no UMI, which is an M");
    return all;
  }

  int umiLength() {
    return segments.stream()
        .filter(each -> each.kind == 'M')
        .mapToInt(each -> each.end - each.start)
        .sum();
  }

  private static ReadStructure parse(String text) {
    Checks.refuseIf(
        !FORM.matcher(text).matches(),
        "--umi '"
            + text
            + "' is no read structure: give lengths with M, S or B, and one T, as in 6M8S+T");
    List<Segment> segments = new ArrayList<>();
    SEGMENT
        .matcher(text)
        .results()
        .forEach(
            each -> {
              int start = segments.isEmpty() ? 0 : segments.getLast().end;
              segments.add(
                  new Segment(
                      each.group(2).charAt(0),
                      start,
                      each.group(1).equals("+")
                          ? Integer.MAX_VALUE
                          : start + Integer.parseInt(each.group(1))));
            });
    return new ReadStructure(List.copyOf(segments));
  }
}
