package bio.burrow.search;

import bio.burrow.index.Genomes;
import bio.burrow.search.match.Hit;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The definition of a hit, by a full matrix for each start. */
final class NaiveSearch {
  private static final int NEVER = 1 << 20;

  private NaiveSearch() {}

  /** Each as {@link #describe} has it, sorted. */
  static List<String> hits(List<String> contigs, SearchPattern pattern, Tolerance tolerance) {
    List<String> hits = new ArrayList<>();
    for (int contig = 0; contig < contigs.size(); contig++) {
      for (Matcher stretch = Pattern.compile("[ACGT]+").matcher(contigs.get(contig));
          stretch.find(); ) {
        for (boolean reverse : tolerance.bothStrands() ? List.of(false, true) : List.of(false)) {
          for (int[] hit :
              hitsIn(stretch.group(), reverse ? pattern.reverseComplement() : pattern, tolerance)) {
            String bases = stretch.group().substring(hit[0], hit[1]);
            hits.add(
                describe(
                    new Hit(
                        "c" + contig,
                        stretch.start() + hit[0],
                        stretch.start() + hit[1],
                        reverse,
                        hit[2],
                        reverse ? Genomes.reverseComplement(bases) : bases,
                        "")));
          }
        }
      }
    }
    return hits.stream().sorted().toList();
  }

  /** All but the CIGAR, of which several may be right. */
  static String describe(Hit hit) {
    return hit.sequence()
        + ":"
        + hit.start()
        + "-"
        + hit.end()
        + (hit.reverse() ? "- " : "+ ")
        + hit.distance()
        + " "
        + hit.bases();
  }

  /** The start, the end and the distance of each. */
  private static List<int[]> hitsIn(String text, SearchPattern pattern, Tolerance tolerance) {
    int[] least = new int[text.length() + 2];
    int[] starts = new int[least.length];
    Arrays.fill(least, NEVER);
    for (int start = 0; start < text.length(); start++) {
      int limit = Math.min(text.length(), start + pattern.length() + tolerance.errors());
      int[] distances = distances(text.substring(start, limit), pattern, tolerance.edits());
      for (int end = start + 1; end <= limit; end++) {
        if (distances[end - start] <= least[end]) {
          least[end] = distances[end - start];
          starts[end] = start;
        }
      }
    }
    List<int[]> hits = new ArrayList<>();
    for (int end = 1; end <= text.length(); end++) {
      int after = end + 1;
      while (least[end] <= tolerance.errors() && least[after] == least[end]) {
        after++;
      }
      boolean minimum =
          least[end] == 0 || (least[end - 1] > least[end] && least[after] > least[end]);
      if (least[end] <= tolerance.errors() && (minimum || !tolerance.edits())) {
        hits.add(new int[] {starts[end], end, least[end]});
      }
    }
    return hits;
  }

  /** The distance of the pattern to each prefix of a text. */
  static int[] distances(String text, SearchPattern pattern, boolean edits) {
    int gap = edits ? 1 : NEVER;
    int[] row =
        IntStream.rangeClosed(0, text.length()).map(j -> Math.min(NEVER, j * gap)).toArray();
    for (int i = 0; i < pattern.length(); i++) {
      int[] above = row.clone();
      int change = pattern.isExact(i) ? NEVER : 1;
      int extraBase = pattern.opensBefore(i + 1) ? gap : NEVER;
      row[0] = Math.min(NEVER, above[0] + Math.max(gap, change));
      for (int j = 1; j < row.length; j++) {
        int pair =
            above[j - 1] + (pattern.accepts(i, "ACGT".indexOf(text.charAt(j - 1))) ? 0 : change);
        row[j] =
            Math.min(
                Math.min(NEVER, pair),
                Math.min(above[j] + Math.max(gap, change), row[j - 1] + extraBase));
      }
    }
    return row;
  }
}
