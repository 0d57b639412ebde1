package bio.burrow.repeats.tandem;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds a genome's tandem arrays. Pieces of it are scanned in parallel, each with a margin. The
 * arrays are then joined across pieces, and of two that describe one locus the better stays. Time
 * is linear in the genome.
 */
public final class TandemFinder {
  public static final int MAX_PERIOD = 500;

  /** How far a scan looks past its piece, and an alignment back into the array before. */
  static final int MARGIN = 4 * MAX_PERIOD;

  private static final int PIECE = 1 << 19;
  private static final int MIN_SCORE = 50;

  /** As in Tandem Repeats Finder, a long motif needs a little less of a second copy. */
  private static final int LONG_PERIOD = 100;

  /** An array that lies this much inside a better one says nothing new. */
  private static final double REDUNDANT = 0.9;

  private TandemFinder() {}

  /** The arrays in the order of their starts. They may overlap. */
  public static List<TandemArray> find(Reference reference, int threads, Observer observer)
      throws IOException {
    List<TandemArray> found = new ArrayList<>();
    try (OrderedPool<List<TandemArray>> pool = new OrderedPool<>(threads, found::addAll)) {
      for (long from = 0; from < reference.length(); from += PIECE) {
        long start = from;
        pool.submit(() -> scan(reference, start, start + PIECE + MARGIN));
        observer.progress("finding tandem arrays", from, reference.length());
      }
      pool.drain();
    }
    return distil(found);
  }

  static boolean qualifies(TandemArray array) {
    return array.score() >= MIN_SCORE
        && array.copies() >= (array.period() < LONG_PERIOD ? 1.9 : 1.8);
  }

  private static List<TandemArray> scan(Reference reference, long from, long to) {
    PeriodScanner scanner = new PeriodScanner(reference);
    Stretches stretches = reference.stretches();
    for (int i = stretches.atOrAfter(from); i < stretches.count() && stretches.start(i) < to; i++) {
      scanner.scan(Math.max(from, stretches.start(i)), Math.min(to, stretches.end(i)));
    }
    return scanner.found();
  }

  private static List<TandemArray> distil(List<TandemArray> found) {
    Comparator<TandemArray> byStart = Comparator.comparingLong(TandemArray::start);
    found.sort(byStart);
    List<TandemArray> kept = new ArrayList<>();
    List<TandemArray> open = new ArrayList<>();
    for (TandemArray array : found) {
      open.stream().filter(other -> other.end() <= array.start()).forEach(kept::add);
      open.removeIf(other -> other.end() <= array.start());
      admit(array, open);
    }
    kept.addAll(open);
    kept.sort(byStart);
    return kept;
  }

  private static void admit(TandemArray array, List<TandemArray> open) {
    for (int i = 0; i < open.size(); i++) {
      TandemArray other = open.get(i);
      boolean cutByPieces = other.period() == array.period() && other.overlap(array) > MARGIN / 2;
      if (cutByPieces || other.motif().equals(array.motif())) {
        admit(open.remove(i).join(array), open);
        return;
      }
    }
    if (open.stream().noneMatch(other -> liesIn(array, other) && !array.beats(other))) {
      open.removeIf(other -> liesIn(other, array) && array.beats(other));
      open.add(array);
    }
  }

  private static boolean liesIn(TandemArray array, TandemArray other) {
    return array.overlap(other) >= REDUNDANT * array.length();
  }
}
