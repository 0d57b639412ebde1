package bio.burrow.repeats.families;

import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.CopyFinder;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What the same search finds in a sample of the genome and in that sample reversed, where every hit
 * is false. That sets the least score of a copy, tells the false share, and shows up a family whose
 * hits owe nothing to the order of the bases.
 */
final class Decoy {
  private static final int MOST_SAMPLES = 6;
  private static final int STEP = 10;

  /** No chance hit scores more. */
  private static final int HIGHEST_THRESHOLD = 500;

  /**
   * A step of scores is admitted while the genome has so many hits in it for each of the decoy's.
   */
  private static final int LEAST_RATIO = 5;

  /** So many hits in the decoy are needed to judge a family. */
  private static final int FEWEST_HITS = 5;

  private final List<Piece> real = new ArrayList<>();
  private final List<Piece> fake = new ArrayList<>();
  private final BitSet doubted = new BitSet();
  private final int threshold;

  /** So many of the first families are the user's, and are never doubted. */
  Decoy(GenomeScan scan, Tracts tracts, int trusted, int threads, Observer observer)
      throws IOException {
    int samples = GenomeScan.samplesOf(tracts);
    int used = Math.min(MOST_SAMPLES, samples);
    try (OrderedPool<Runnable> pool = new OrderedPool<>(threads, Runnable::run)) {
      for (int i = 0; i < 2 * used; i++) {
        int sample = i / 2 * samples / used;
        boolean reversed = i % 2 == 1;
        observer.progress("searching a decoy", i, 2L * used);
        pool.submit(
            () -> {
              Tract tract =
                  reversed
                      ? tracts.sample(sample, samples).reversed()
                      : tracts.sample(sample, samples);
              List<Piece> pieces =
                  CopyFinder.settle(scan.search(tract), tract).stream()
                      .map(match -> Piece.of(match, 0))
                      .toList();
              return () -> (reversed ? fake : real).addAll(pieces);
            });
      }
      pool.drain();
    }
    Map<Integer, IntSummaryStatistics> ofReal = basesByFamily(real);
    basesByFamily(fake)
        .forEach(
            (family, bases) ->
                doubted.set(
                    family,
                    family >= trusted
                        && bases.getCount() >= FEWEST_HITS
                        && 2 * bases.getSum()
                            > ofReal.getOrDefault(family, new IntSummaryStatistics()).getSum()));
    threshold = findThreshold();
  }

  int threshold() {
    return threshold;
  }

  boolean admits(int family, int score) {
    return score >= threshold && !doubted.get(family);
  }

  /** The decoy's masked bases for each of the genome's. */
  double falseShare() {
    return (double) admitted(fake) / Math.max(1, admitted(real));
  }

  private int findThreshold() {
    int least = HIGHEST_THRESHOLD;
    while (least > CopyFinder.FLOOR
        && (LEAST_RATIO * hits(fake, least - STEP) <= hits(real, least - STEP)
            || hits(fake, least - STEP) < 2)) {
      least -= STEP;
    }
    return least;
  }

  private long hits(List<Piece> pieces, int from) {
    return pieces.stream()
        .filter(
            piece ->
                piece.score() >= from
                    && piece.score() < from + 2 * STEP
                    && !doubted.get(piece.family()))
        .count();
  }

  private long admitted(List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> admits(piece.family(), piece.score()))
        .mapToLong(Piece::length)
        .sum();
  }

  private static Map<Integer, IntSummaryStatistics> basesByFamily(List<Piece> pieces) {
    return pieces.stream()
        .filter(piece -> piece.score() >= 2 * CopyFinder.FLOOR)
        .collect(Collectors.groupingBy(Piece::family, Collectors.summarizingInt(Piece::length)));
  }
}
