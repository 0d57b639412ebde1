package bio.burrow.repeats;

/**
 * What to look for.
 *
 * @param minLength L: the shortest repeat, and the window of the coverage
 * @param maxLoci the most that a row lists
 * @param kmerLength the window of the mappability
 */
public record RepeatSettings(
    int minLength,
    boolean bothStrands,
    long minCopies,
    long maxCopies,
    int maxLoci,
    int kmerLength,
    Masking masking) {

  /**
   * Whether masked bases become N and not lower case, and whether the lower case of the input
   * stays.
   */
  public record Masking(boolean hard, boolean keepsInput) {}

  boolean admits(long copies) {
    return copies >= minCopies && copies <= maxCopies;
  }
}
