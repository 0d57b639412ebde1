package bio.burrow.repeats.pairs;

import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.Tract;
import bio.burrow.repeats.similarity.Tracts;
import bio.burrow.repeats.tandem.Motifs;
import bio.burrow.repeats.tandem.TandemArray;
import bio.burrow.repeats.tandem.TandemFinder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * What the near repeats of a genome make. Two that overlap are a tandem array, and two that lie
 * apart may be LTRs.
 *
 * @param arrays those with units too long for {@link TandemFinder}, by their starts
 * @param elements by their starts
 */
public record LocalRepeats(List<TandemArray> arrays, List<LtrElement> elements) {
  private static final int CHUNK = 1 << 20;
  private static final int MARGIN = 3 * NearRepeats.FURTHEST;
  private static final int LONGEST_UNIT = 20_000;
  private static final double FEWEST_UNITS = 1.8;
  private static final double LEAST_IDENTITY = 0.75;

  public static LocalRepeats find(Tracts tracts, int threads, Observer observer)
      throws IOException {
    List<TandemArray> arrays = new ArrayList<>();
    List<LtrElement> elements = new ArrayList<>();
    long length = tracts.reference().length();
    try (OrderedPool<LocalRepeats> pool =
        new OrderedPool<>(
            threads,
            part -> {
              arrays.addAll(part.arrays);
              elements.addAll(part.elements);
            })) {
      for (long at = 0; at < length; at += CHUNK) {
        long from = at;
        pool.submit(() -> ofChunk(tracts, from));
        observer.progress("finding LTR elements and long arrays", at, length);
      }
      pool.drain();
    }
    return new LocalRepeats(merged(arrays), elements);
  }

  private static LocalRepeats ofChunk(Tracts tracts, long from) {
    LocalRepeats found = new LocalRepeats(new ArrayList<>(), new ArrayList<>());
    Stretches stretches = tracts.reference().stretches();
    for (int i = stretches.atOrAfter(from);
        i < stretches.count() && stretches.start(i) < from + CHUNK;
        i++) {
      long origin = Math.max(from - MARGIN, stretches.start(i));
      Tract tract = tracts.range(origin, Math.min(from + CHUNK + MARGIN, stretches.end(i)));
      List<RepeatPair> pairs = NearRepeats.find(tract, origin, tracts.reference());
      pairs.stream()
          .filter(LocalRepeats::isArray)
          .forEach(pair -> found.arrays.add(arrayOf(pair, tracts)));
      new LtrFinder(tract, origin)
          .find(pairs).stream()
              .filter(element -> element.start() >= from && element.start() < from + CHUNK)
              .forEach(found.elements::add);
    }
    return found;
  }

  private static boolean isArray(RepeatPair pair) {
    return pair.distance() > TandemFinder.MAX_PERIOD
        && pair.distance() <= LONGEST_UNIT
        && pair.otherEnd() - pair.start() >= FEWEST_UNITS * pair.distance()
        && pair.identity() >= LEAST_IDENTITY;
  }

  private static TandemArray arrayOf(RepeatPair pair, Tracts tracts) {
    return new TandemArray(
        pair.start(),
        pair.otherEnd(),
        Motifs.name(tracts.codes(pair.start(), pair.otherStart())),
        pair.matches(),
        pair.identity());
  }

  /**
   * Chunks overlap, and units of uneven length give several periods. Of arrays that share a unit,
   * the best speaks for all.
   */
  private static List<TandemArray> merged(List<TandemArray> arrays) {
    List<TandemArray> kept = new ArrayList<>();
    for (TandemArray next :
        arrays.stream().sorted(Comparator.comparingLong(TandemArray::start)).toList()) {
      if (kept.isEmpty()
          || 2 * (kept.getLast().end() - next.start())
              < Math.min(next.period(), kept.getLast().period())) {
        kept.add(next);
      } else {
        TandemArray last = kept.removeLast();
        TandemArray best = next.score() > last.score() ? next : last;
        kept.add(
            new TandemArray(
                last.start(),
                Math.max(last.end(), next.end()),
                best.motif(),
                best.score(),
                best.purity()));
      }
    }
    return kept;
  }
}
