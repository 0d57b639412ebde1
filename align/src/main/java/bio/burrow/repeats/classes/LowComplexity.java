package bio.burrow.repeats.classes;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.repeats.similarity.Tracts;
import bio.burrow.repeats.tandem.Motifs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds stretches of one or two kinds of base, and microsatellites that are too short or too impure
 * to be arrays, as segments of high score (Karlin and Altschul 1990). A base earns the odds of such
 * a stretch against the genome's own composition, so an AT-rich genome is not all of low
 * complexity. The cost is linear.
 */
public final class LowComplexity {
  /**
   * The least score of each kind. Runs of purines are common in ordinary sequence, and need more.
   */
  private static final SortedMap<String, Integer> KINDS =
      new TreeMap<>(
          Map.of(
              "A", 1700, "C", 1700, "G", 1700, "T", 1700, "GA", 2000, "CT", 2000, "AT", 1250, "GC",
              1400));

  private static final Classification CLASS = Classification.of("Low_complexity", "composition");
  private static final Classification SIMPLE = Classification.of(Classification.SIMPLE, "period");
  private static final double PURITY = 0.96;
  private static final int LONGEST_PERIOD = 6;

  /** The chance that a base of a microsatellite is that of the unit before. */
  private static final double REPEATED = 0.8;

  /** For each period. Two codons recur in ordinary genes. Scores are hundredths of a nat. */
  private static final int[] LEAST_BY_PERIOD = {0, 0, 1500, 1600, 1600, 1600, 2000};

  private static final int DROP = 800;

  /** A microsatellite is named after the commonest of its first so many units. */
  private static final int NAMING_UNITS = 20;

  private static final int CHUNK = 1 << 20;

  private record Segment(int start, int end, int score, double impurity) {}

  private LowComplexity() {}

  /** In no order. They may overlap. */
  public static List<TandemRegion> find(Tracts tracts, int threads) throws IOException {
    long length = tracts.reference().length();
    double weak = weakShare(tracts.reference());
    List<TandemRegion> found = new ArrayList<>();
    try (OrderedPool<List<TandemRegion>> pool = new OrderedPool<>(threads, found::addAll)) {
      for (long at = 0; at < length; at += CHUNK) {
        long from = at;
        pool.submit(
            () -> {
              byte[] codes = tracts.codes(from, Math.min(length, from + CHUNK));
              List<TandemRegion> regions = new ArrayList<>();
              KINDS.forEach((kind, least) -> addRich(codes, from, kind, least, weak, regions));
              IntStream.rangeClosed(2, LONGEST_PERIOD)
                  .forEach(period -> addPeriodic(codes, from, period, weak, regions));
              return regions;
            });
      }
      pool.drain();
    }
    return found;
  }

  private static void addRich(
      byte[] codes, long origin, String kind, int least, double weak, List<TandemRegion> regions) {
    double usual =
        Math.max(
            kind.length() / 4.0,
            kind.chars().mapToDouble(letter -> shareOf(Bases.code((byte) letter), weak)).sum());
    int[] table =
        tableOf(
            (before, code) ->
                kind.indexOf(Bases.letter(code)) >= 0
                    ? PURITY / usual
                    : Math.min(0.5, (1 - PURITY) / (1 - usual)));
    for (Segment segment : segments(codes, 0, table, least)) {
      regions.add(
          new TandemRegion(
              origin + segment.start,
              origin + segment.end,
              kind + "-rich",
              CLASS,
              segment.score / 100,
              segment.impurity));
    }
  }

  private static void addPeriodic(
      byte[] codes, long origin, int period, double weak, List<TandemRegion> regions) {
    int[] table =
        tableOf(
            (before, code) ->
                before.equals(code)
                    ? REPEATED / Math.max(0.25, shareOf(code, weak))
                    : (1 - REPEATED) / (1 - Math.min(0.25, shareOf(before, weak))));
    for (Segment segment : segments(codes, period, table, LEAST_BY_PERIOD[period])) {
      int start = segment.start - period;
      String motif =
          IntStream.range(0, Math.min(NAMING_UNITS, (segment.end - start) / period))
              .mapToObj(
                  unit ->
                      Motifs.name(
                          Motifs.primitiveRoot(
                              Arrays.copyOfRange(
                                  codes, start + unit * period, start + (unit + 1) * period))))
              .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
              .entrySet()
              .stream()
              .max(Map.Entry.comparingByValue())
              .orElseThrow()
              .getKey();
      // A changed base differs from the unit before it, and from the one after.
      regions.add(
          new TandemRegion(
              origin + start,
              origin + segment.end,
              "(" + motif + ")n",
              SIMPLE,
              segment.score / 100,
              segment.impurity / 2));
    }
  }

  private static double shareOf(int code, double weak) {
    return (code == 0 || code == 3 ? weak : 1 - weak) / 2;
  }

  /**
   * Scores by the base one period earlier and the base itself, from their odds. An N ends a
   * segment.
   */
  private static int[] tableOf(ToDoubleBiFunction<Integer, Integer> odds) {
    return IntStream.range(0, 1 << 6)
        .map(
            pair ->
                pair >> 3 >= Bases.OTHER || (pair & 7) >= Bases.OTHER
                    ? -DROP - 1
                    : (int) (100 * StrictMath.log(odds.applyAsDouble(pair >> 3, pair & 7))))
        .toArray();
  }

  /** Each starts where the sum last was nothing, and ends at its peak before it drops. */
  private static List<Segment> segments(byte[] codes, int period, int[] table, int least) {
    List<Segment> found = new ArrayList<>();
    for (int at = period, start = at, end = at, sum = 0, best = 0; at <= codes.length; at++) {
      sum += at < codes.length ? table[codes[at - period] << 3 | codes[at]] : -DROP - 1;
      if (sum > best) {
        best = sum;
        end = at + 1;
      } else if (sum <= 0 || sum < best - DROP) {
        if (best >= least) {
          double others =
              IntStream.range(start, end)
                  .filter(i -> table[codes[i - period] << 3 | codes[i]] < 0)
                  .count();
          found.add(new Segment(start, end, best, others / (end - start)));
        }
        start = at + 1;
        sum = 0;
        best = 0;
      }
    }
    return found;
  }

  private static double weakShare(Reference reference) {
    Stretches stretches = reference.stretches();
    long weak = 0;
    for (int i = 0; i < stretches.count(); i++) {
      for (long at = stretches.start(i); at < stretches.end(i); at += Bases.PER_WORD) {
        long window = reference.bases().window(at);
        // The two bits of an A or a T are equal.
        weak +=
            Long.bitCount(
                ~(window ^ window >>> 1)
                    & 0x5555555555555555L
                    & Bases.firstBases(stretches.end(i) - at));
      }
    }
    return (double) weak / Math.max(1, stretches.totalBases());
  }
}
