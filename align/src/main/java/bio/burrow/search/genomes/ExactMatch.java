package bio.burrow.search.genomes;

/** Equal bases of two genomes. Each start is the leftmost base on its genome's forward strand. */
public record ExactMatch(long referenceStart, long queryStart, long length, boolean reverse) {
  /** Which matches are wanted. */
  public enum Kind {
    /** Every match that cannot be extended. */
    MEM,
    /** Those that occur once in the reference's forward strand and once in their query strand. */
    MUM,
    /** Those that lie inside no longer one, on the query. */
    SMEM
  }
}
