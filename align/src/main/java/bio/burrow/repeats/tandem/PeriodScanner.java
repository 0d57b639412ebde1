package bio.burrow.repeats.tandem;

import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;

/**
 * Walks a piece of text for signs of a period. Where a short k-mer stood a little earlier too, a
 * longest-common-extension query gives the whole exact match at that distance. Once the matches at
 * one distance add up to enough, DP is spent on it. Every exact array gives enough by itself.
 */
final class PeriodScanner {
  private static final int WORD = 5;

  /** A power of two above the longest period. */
  private static final int HISTORY = 512;

  /** An array hides the matches that overhang it by no more than this. */
  private static final int SLACK = 2;

  /** The most matching bases that a period needs. */
  private static final int MOST_EVIDENCE = evidenceFor(TandemFinder.MAX_PERIOD);

  private final Reference reference;
  private final long[] lastOfWord = new long[1 << 2 * WORD];
  private final long[] earlier = new long[HISTORY];

  // For each period.
  private final long[] matchEnds = new long[TandemFinder.MAX_PERIOD + 1];
  private final long[] triedUntil = new long[TandemFinder.MAX_PERIOD + 1];
  private final long[] evidence = new long[TandemFinder.MAX_PERIOD + 1];

  private final List<TandemArray> found = new ArrayList<>();

  // The array that reaches furthest so far.
  private long coveredStart;
  private long coveredEnd;

  PeriodScanner(Reference reference) {
    this.reference = reference;
  }

  List<TandemArray> found() {
    return found;
  }

  /** Scans bases that all lie to the right of those scanned before, with a gap between. */
  void scan(long from, long to) {
    ArrayFitter fitter = new ArrayFitter(reference, from, to);
    for (long at = from; at + WORD <= to; at++) {
      int word = (int) (reference.bases().window(at) >>> Long.SIZE - 2 * WORD);
      long before = lastOfWord[word];
      lastOfWord[word] = at;
      earlier[(int) at & HISTORY - 1] = before;
      for (;
          before >= Math.max(from, at - TandemFinder.MAX_PERIOD) && !isDeepInArray(at);
          before = earlier[(int) before & HISTORY - 1]) {
        int period = (int) (at - before);
        if (at >= matchEnds[period] && addMatch(at, period, to)) {
          tryPeriod(fitter, before, period, Math.max(from, coveredEnd - TandemFinder.MARGIN));
        }
      }
    }
  }

  private boolean isDeepInArray(long at) {
    return at < coveredEnd - MOST_EVIDENCE
        && at > coveredStart + TandemFinder.MAX_PERIOD + MOST_EVIDENCE;
  }

  /** Returns whether the period is now worth a try. */
  private boolean addMatch(long at, int period, long limit) {
    long length = reference.bases().commonPrefix(at - period, at, 0, limit - at);
    boolean continues = at - matchEnds[period] <= 12 + period / 8;
    evidence[period] = (continues ? evidence[period] : 0) + length;
    matchEnds[period] = at + length;
    return evidence[period] >= evidenceFor(period)
        && at + length > triedUntil[period]
        && (at - period < coveredStart - SLACK || at + length > coveredEnd + SLACK);
  }

  private static int evidenceFor(int period) {
    return 10 + period / 12;
  }

  private void tryPeriod(ArrayFitter fitter, long copy, int period, long floor) {
    TandemArray array = fitter.fit(copy, period, floor);
    triedUntil[period] = Math.max(array.end(), matchEnds[period]);
    if (TandemFinder.qualifies(array)) {
      found.add(array);
      if (array.end() > coveredEnd || (array.end() == coveredEnd && array.start() < coveredStart)) {
        coveredStart = array.start();
        coveredEnd = array.end();
      }
    }
  }
}
