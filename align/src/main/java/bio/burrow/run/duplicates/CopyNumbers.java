package bio.burrow.run.duplicates;

import java.util.Arrays;

/**
 * How many of a library's templates with no UMI share their ends. Where primers fix the ends,
 * nearly all lie in a few deep sets. A sheared library that is read too deeply has many more,
 * shallower ones.
 */
final class CopyNumbers {
  private static final double NEARLY_ALL = 0.75;

  /** A set is deep from the square root of the number of deep sets on, within these bounds. */
  private static final int LEAST_DEPTH = 10;

  private static final int SURE_DEPTH = 100;

  private final long[] sets = new long[SURE_DEPTH + 1];
  private final long[] templates = new long[SURE_DEPTH + 1];

  void add(long copies) {
    int depth = (int) Math.min(copies, SURE_DEPTH);
    sets[depth]++;
    templates[depth] += copies;
  }

  boolean areOfAmplicons() {
    long all = Arrays.stream(templates).sum();
    long deepSets = 0;
    long inDeepSets = 0;
    for (int depth = SURE_DEPTH; depth >= LEAST_DEPTH; depth--) {
      deepSets += sets[depth];
      inDeepSets += templates[depth];
      if (inDeepSets > NEARLY_ALL * all) {
        return depth == SURE_DEPTH || deepSets <= depth * depth;
      }
    }
    return false;
  }
}
