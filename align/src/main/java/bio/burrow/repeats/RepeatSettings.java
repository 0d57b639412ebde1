package bio.burrow.repeats;

import bio.burrow.index.reference.FastaWriter;
import bio.burrow.index.reference.Reference;
import java.util.Arrays;
import java.util.function.LongPredicate;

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
  public record Masking(boolean hard, boolean keepsInput) {
    FastaWriter.Style styleOf(Reference reference, LongPredicate isMasked) {
      return (start, letters, length) -> {
        byte[] spelt = Arrays.copyOf(letters, length);
        if (keepsInput) {
          reference.spelling().apply(start, spelt, length);
        }
        for (int i = 0; i < length; i++) {
          boolean masked = isMasked.test(start + i);
          if (masked || spelt[i] >= 'a') {
            letters[i] = (byte) (masked && hard ? 'N' : letters[i] + 'a' - 'A');
          }
        }
      };
    }
  }

  boolean admits(long copies) {
    return copies >= minCopies && copies <= maxCopies;
  }
}
