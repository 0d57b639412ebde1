package bio.burrow.align.pair;

import bio.burrow.align.model.Hit;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a proper pair looks like in a library. A learnt model is rounded as it is printed, so that
 * giving the printed numbers back gives the same records.
 */
public record InsertModel(
    Orientation orientation, double mean, double deviation, int max, int min) {
  /** For a library with too few confident pairs to learn from. */
  public static final InsertModel FALLBACK = new InsertModel(Orientation.FR, 400, 200, 1200, 1);

  /** The largest insert that a model may have. */
  public static final int LARGEST = 100_000;

  /** Mates that lie further apart are taken for a chimera, and teach nothing. */
  public static final int LARGEST_LEARNT = 20_000;

  /** The fewest confident pairs to learn from. */
  public static final int MIN_PAIRS = 20;

  /** Mates that are each the whole insert have their ends this near, but for a clipped error. */
  private static final int READ_THROUGH_SLACK = 10;

  /** One pair whose reads were both placed with confidence, each on its own. */
  public record Observation(Orientation orientation, int insertSize) {}

  public InsertModel {
    if (!(mean > 0 && deviation > 0 && min >= 0 && min <= max && max <= LARGEST)) {
      throw new IllegalArgumentException(
          "the mean and the deviation must be positive, and 0 <= MIN <= MAX <= " + LARGEST);
    }
  }

  /** Mates that face each other, and are proper within 4 deviations, as bwa's -I has it. */
  public static InsertModel around(double mean, double deviation) {
    return new InsertModel(
        Orientation.FR,
        mean,
        deviation,
        (int) Math.min(LARGEST, Math.round(mean + 4 * deviation)),
        (int) Math.max(1, Math.round(mean - 4 * deviation)));
  }

  /**
   * Fits the commonest orientation by the rules that bwa uses: the mean and the deviation leave out
   * what lies 2 interquartile ranges past a quartile, and a proper pair lies within 3 of them or
   * within 4 deviations.
   */
  public static Optional<InsertModel> learn(List<Observation> pairs) {
    Orientation orientation = Orientation.FR;
    int[] sizes = {};
    for (Orientation candidate : Orientation.values()) {
      int[] found = sizesOf(pairs, candidate);
      if (found.length > sizes.length) {
        orientation = candidate;
        sizes = found;
      }
    }
    return sizes.length < MIN_PAIRS ? Optional.empty() : Optional.of(fit(orientation, sizes));
  }

  /** Whether two hits make a proper pair. So do mates that read through a short insert. */
  public boolean isProper(Hit one, Hit other) {
    if (one.contig() != other.contig() || Orientation.of(one, other) != orientation) {
      return false;
    }
    long size = orientation.insertSize(one, other);
    return size <= max && (size >= min || readsThrough(one, other));
  }

  /** The strand on which a proper partner of this hit lies. */
  boolean mateIsReverse(Hit hit) {
    return hit.reverse() == (orientation == Orientation.FF);
  }

  /** How many deviations a proper pair's insert lies from the mean. */
  public double deviations(Hit one, Hit other) {
    return (orientation.insertSize(one, other) - mean) / deviation;
  }

  /** The model as the option -I takes it. */
  public String toOption() {
    String numbers = mean + "," + deviation + "," + max + "," + min;
    return orientation == Orientation.FR ? numbers : orientation + ":" + numbers;
  }

  private boolean readsThrough(Hit one, Hit other) {
    return orientation == Orientation.FR
        && Math.abs(one.start() - other.start()) <= READ_THROUGH_SLACK
        && Math.abs(one.end() - other.end()) <= READ_THROUGH_SLACK;
  }

  private static int[] sizesOf(List<Observation> pairs, Orientation orientation) {
    IntArrayList sizes = new IntArrayList();
    for (Observation pair : pairs) {
      if (pair.orientation == orientation) {
        sizes.add(pair.insertSize);
      }
    }
    return sizes.toIntArray();
  }

  private static InsertModel fit(Orientation orientation, int[] sizes) {
    Arrays.sort(sizes);
    int lower = sizes[sizes.length / 4];
    int upper = sizes[sizes.length * 3 / 4];
    int spread = upper - lower;
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (int size : sizes) {
      if (size >= lower - 2 * spread && size <= upper + 2 * spread) {
        count++;
        sum += size;
        squares += (double) size * size;
      }
    }
    double mean = sum / count;
    double deviation = Math.sqrt(Math.max(1, squares / count - mean * mean));
    long max = Math.round(Math.max(upper + 3 * spread, mean + 4 * deviation));
    long min = Math.round(Math.min(lower - 3 * spread, mean - 4 * deviation));
    return new InsertModel(
        orientation,
        Math.round(10 * mean) / 10.0,
        Math.round(10 * deviation) / 10.0,
        (int) Math.min(max, LARGEST),
        (int) Math.max(min, 1));
  }
}
