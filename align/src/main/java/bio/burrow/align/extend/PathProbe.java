package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;

/**
 * Tries the gaps of the best hit at another locus. A gap that is the read's own, be it an error or
 * a variant, is a gap at every copy, so no copy falls behind for want of DP. It costs a comparison
 * of the read for each block that the two hits share.
 */
final class PathProbe {
  private static final int LEAST_SHARED = 8;

  private final GapProbe probe;
  private final Scoring scoring;

  PathProbe(GapProbe probe, Scoring scoring) {
    this.probe = probe;
    this.scoring = scoring;
  }

  /** Widens the band if those gaps improve the hit, and bring it to a score. */
  void widen(Query query, Hit best, Hit hit, int toReach, Band band) {
    Cigar path = best.cigar();
    int sign = best.reverse() == hit.reverse() ? 1 : -1;
    for (int i = 0, offset = best.queryStart(), shift = 0;
        i < path.size();
        offset += path.queryLength(i), shift += path.targetLength(i) - path.queryLength(i++)) {
      int from = sign > 0 ? offset : query.length() - offset - path.length(i);
      int shared =
          Math.min(from + path.length(i), hit.queryEnd()) - Math.max(from, hit.queryStart());
      if (path.isPaired(i) && shared >= LEAST_SHARED) {
        long home = diagonalAt(hit, from + path.length(i) / 2) - sign * shift;
        band.begin(hit);
        int score = scoreAt(query, best, hit.reverse(), home, band);
        band.endIf(score > hit.score() && score >= toReach, score);
      }
    }
  }

  /**
   * The score of a hit's path on a strand of another locus, whose diagonals the band then covers.
   *
   * @param home the diagonal that its first block has there
   */
  int scoreAt(Query query, Hit model, boolean reverse, long home, Band band) {
    Cigar path = model.cigar();
    int sign = model.reverse() == reverse ? 1 : -1;
    int score = -query.clipCost(model);
    long diagonal = home;
    for (int i = 0, offset = model.queryStart(); offset < model.queryEnd(); i++) {
      int length = path.size() == 0 ? model.span() : path.queryLength(i);
      int shift = path.size() == 0 ? 0 : path.targetLength(i) - length;
      int from = sign > 0 ? offset : query.length() - offset - length;
      diagonal += sign * shift;
      band.cover(diagonal);
      score +=
          shift == 0
              ? probe.scoreOn(query.strand(reverse), diagonal, from, from + length)
              : -scoring.shift(shift);
      offset += length;
    }
    return score;
  }

  private static long diagonalAt(Hit hit, int offset) {
    Cigar path = hit.cigar();
    long diagonal = hit.startDiagonal();
    for (int i = 0, at = hit.queryStart();
        i < path.size() && at <= offset;
        at += path.queryLength(i++)) {
      diagonal += path.targetLength(i) - path.queryLength(i);
    }
    return diagonal;
  }
}
