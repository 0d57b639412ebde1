package bio.burrow.repeats.tandem;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import java.util.Arrays;

/**
 * Grows a likely period at one locus into an array: aligns, takes the consensus, and aligns again.
 */
final class ArrayFitter {
  private static final int REFINEMENTS = 2;

  /** A consensus of fewer copies is no better than the first of them. */
  private static final double HOPEFUL_COPIES = 1.4;

  /** Of an array, this many bases are looked at for a better period. */
  private static final int SAMPLE = 2000;

  /** The shortest period that matches this nearly as often as the best one is tried. */
  private static final double NEARLY = 0.9;

  // Two copies of a satellite differ by twice as much as each does from the consensus, which stops
  // the usual scores.
  private static final int LENIENT_ERROR = 3;
  private static final int SATELLITE_PERIOD = 20;
  private static final int SATELLITE_COPIES = 6;

  private final PackedBases bases;
  private final long origin;
  private final long limit;
  private final byte[] codes;
  private final MotifAligner aligner;
  private final MotifAligner lenient;

  /** Arrays will lie in {@code [origin, limit)}, which holds only bases. */
  ArrayFitter(Reference reference, long origin, long limit) {
    this.bases = reference.bases();
    this.origin = origin;
    this.limit = limit;
    codes = new byte[(int) (limit - origin)];
    reference.copyCodes(origin, limit, codes, 0);
    aligner = new MotifAligner(codes, MotifAligner.ERROR);
    lenient = new MotifAligner(codes, LENIENT_ERROR);
  }

  /** The best array around a first copy, which reaches no further left than the floor. */
  TandemArray fit(long copy, int period, long floor) {
    TandemArray array = fitStrictly(copy, period, floor);
    if (array.period() < SATELLITE_PERIOD || !TandemFinder.qualifies(array)) {
      return array;
    }
    TandemArray satellite =
        refine(lenient, Math.min(copy, array.end() - array.period()), array.period(), floor);
    boolean better =
        satellite.copies() >= SATELLITE_COPIES
            && satellite.length() > array.length() + 2L * array.period()
            && satellite.beats(array);
    return better ? satellite : array;
  }

  private TandemArray fitStrictly(long copy, int period, long floor) {
    TandemArray array = refine(aligner, copy, period, floor);
    if (!TandemFinder.qualifies(array)) {
      return array;
    }
    long from = Math.max(array.start(), Math.min(copy, array.end() - SAMPLE));
    int other = likeliestPeriod(from, Math.min(array.end(), from + SAMPLE));
    if (other == array.period()) {
      return array;
    }
    TandemArray alternative = refine(aligner, Math.min(copy, array.end() - other), other, floor);
    boolean better =
        alternative.beats(array) && alternative.overlap(array) >= NEARLY * array.length();
    return better && TandemFinder.qualifies(alternative) ? alternative : array;
  }

  private TandemArray refine(MotifAligner by, long copy, int period, long floor) {
    int edge = (int) (copy - origin);
    byte[] motif = Motifs.primitiveRoot(Arrays.copyOfRange(codes, edge, edge + period));
    TandemArray best = null;
    for (int round = 0; ; round++) {
      Votes votes = new Votes(motif);
      long start = origin + by.extend(edge, (int) (Math.min(copy, floor) - origin), votes);
      // The first motif is cut from the text, so its own copy needs no DP.
      int known = round == 0 ? votes.addExactCopy() : 0;
      long end = origin + by.extend(edge + known, (int) (limit - origin), votes);
      TandemArray array =
          new TandemArray(start, end, Motifs.name(motif), votes.score(), votes.purity());
      best = best == null || array.beats(best) ? array : best;
      motif = array.copies() < HOPEFUL_COPIES ? motif : votes.consensus();
      if (round == REFINEMENTS
          || Arrays.equals(motif, votes.motif())
          || motif.length > TandemFinder.MAX_PERIOD) {
        return best;
      }
    }
  }

  private int likeliestPeriod(long from, long to) {
    int[] matches = new int[(int) Math.min(TandemFinder.MAX_PERIOD, (to - from) / 2) + 1];
    for (int period = 1; period < matches.length; period++) {
      for (long at = from + period; at < to; at += Bases.PER_WORD) {
        long differences = Bases.differences(bases.window(at), bases.window(at - period));
        matches[period] +=
            (int) Math.min(Bases.PER_WORD, to - at)
                - Long.bitCount(differences & Bases.firstBases(to - at));
      }
    }
    int most = Arrays.stream(matches).max().orElseThrow();
    int period = 1;
    while (matches[period] < NEARLY * most) {
      period++;
    }
    return period;
  }
}
