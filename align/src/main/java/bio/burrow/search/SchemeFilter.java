package bio.burrow.search;

import bio.burrow.index.fm.BatchLocator;
import bio.burrow.index.fm.FmIndex;
import bio.burrow.index.fm.SchemeSearch;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/**
 * Lists the loci where a short pattern matches, by a {@link SchemeSearch}. {@link CandidateFilter}
 * is its plain twin, and takes the patterns that are long or have a run of Ns.
 */
final class SchemeFilter {
  private static final int LONGEST = 64;
  private static final int MOST_WILDCARDS = 5;

  private SchemeFilter() {}

  static boolean suits(SearchPattern pattern) {
    return pattern.length() <= LONGEST
        && IntStream.range(0, pattern.length())
                .filter(i -> pattern.set(i) == SearchPattern.ANY)
                .count()
            <= MOST_WILDCARDS;
  }

  /**
   * Reports where each match starts in the text of both strands, once. Returns false, having
   * reported nothing, if that takes more steps and rows than the budget.
   */
  static boolean run(
      FmIndex index, SearchPattern pattern, Tolerance tolerance, long budget, LongConsumer starts) {
    byte[] masks = new byte[pattern.length()];
    for (int i = 0; i < masks.length; i++) {
      masks[i] = (byte) (pattern.set(i) | (pattern.isExact(i) ? SchemeSearch.EXACT : 0));
    }
    SchemeSearch search = new SchemeSearch(index);
    search.add(0, masks, masks.length, tolerance.errors(), tolerance.edits());
    LongArrayList firsts = new LongArrayList();
    LongArrayList ends = new LongArrayList();
    long left =
        budget
            - search.run(
                (number, row, size, length, errors) -> {
                  firsts.add(row);
                  ends.add(row + size);
                },
                budget);
    // Matches that start alike share rows. Sorted apart, their bounds still give the union.
    Arrays.sort(firsts.elements(), 0, firsts.size());
    Arrays.sort(ends.elements(), 0, ends.size());
    BatchLocator locator = new BatchLocator(index);
    for (int from = 0, to = 0; from < firsts.size() && left >= 0; from = ++to) {
      while (to + 1 < firsts.size() && firsts.getLong(to + 1) <= ends.getLong(to)) {
        to++;
      }
      long rows = ends.getLong(to) - firsts.getLong(from);
      left -= rows;
      locator.add(firsts.getLong(from), (int) rows);
    }
    if (left >= 0) {
      locator.run((interval, position) -> starts.accept(position));
    }
    return left >= 0;
  }
}
