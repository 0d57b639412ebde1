package bio.burrow.search.pattern;

/**
 * What counts as a hit.
 *
 * @param edits whether an error may be an insertion or a deletion, besides a mismatch
 */
public record Tolerance(int errors, boolean edits, ExactMask exact, boolean bothStrands) {
  /** How far a hit's ends can lie from where they would with no gaps. */
  public int slack() {
    return edits ? errors : 0;
  }
}
