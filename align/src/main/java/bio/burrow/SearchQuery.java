package bio.burrow;

import bio.burrow.search.pattern.ExactMask;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;

/** A pattern to search for, and the errors that it may have. It is immutable. */
public final class SearchQuery {
  private final String letters;
  private final Tolerance tolerance;
  private final SearchPattern pattern;

  private SearchQuery(String letters, Tolerance tolerance) {
    if (tolerance.errors() < 0) {
      throw new IllegalArgumentException("the errors cannot be negative");
    }
    this.letters = letters;
    this.tolerance = tolerance;
    pattern = SearchPattern.of("", letters, new byte[0], tolerance);
  }

  /**
   * An exact search on both strands.
   *
   * @param pattern IUPAC letters in either case, and ? for N
   * @throws IllegalArgumentException if it is empty or has another letter
   */
  public static SearchQuery of(String pattern) {
    return new SearchQuery(pattern, new Tolerance(0, false, ExactMask.NONE, true));
  }

  /**
   * Allows substitutions, in place of any errors allowed so far.
   *
   * @throws IllegalArgumentException unless they are fewer than the pattern's letters
   */
  public SearchQuery withMismatches(int count) {
    return new SearchQuery(
        letters, new Tolerance(count, false, tolerance.exact(), tolerance.bothStrands()));
  }

  /** The same for substitutions, insertions and deletions. */
  public SearchQuery withEdits(int count) {
    return new SearchQuery(
        letters, new Tolerance(count, true, tolerance.exact(), tolerance.bothStrands()));
  }

  /**
   * Allows no error at some positions.
   *
   * @param positions counted from 1, as in "1,5-8", "21-" or "last:3"
   * @throws IllegalArgumentException if the pattern has no such positions
   */
  public SearchQuery withExactMask(String positions) {
    return new SearchQuery(
        letters,
        new Tolerance(
            tolerance.errors(),
            tolerance.edits(),
            ExactMask.parse(positions),
            tolerance.bothStrands()));
  }

  /** Leaves out the hits of the reverse complement. */
  public SearchQuery onForwardStrand() {
    return new SearchQuery(
        letters, new Tolerance(tolerance.errors(), tolerance.edits(), tolerance.exact(), false));
  }

  SearchPattern pattern() {
    return pattern;
  }

  Tolerance tolerance() {
    return tolerance;
  }
}
