package bio.burrow.align.longread;

import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.BitSet;

/**
 * Tells how much of a path's score is evidence of a locus. Each window of the reference is judged
 * by its share of distinct 5-mers. Where that is as in ordinary or AT-rich sequence its score
 * counts in full, and in a microsatellite even a perfect match counts nothing. It stops once the
 * evidence is plenty, so it reads a few windows of most paths.
 */
final class Complexity {
  private static final int WINDOW = 64;
  private static final int KMER = 5;
  private static final double SIMPLE = 0.15;
  private static final double ORDINARY = 0.85;

  /** In matches. More would not raise a MAPQ. */
  private static final int PLENTY = 200;

  private final Reference reference;
  private final int match;
  private final int plenty;
  private final byte[] codes = new byte[WINDOW];
  private final BitSet seen = new BitSet(1 << 2 * KMER);

  Complexity(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.match = scoring.match();
    this.plenty = PLENTY * scoring.match();
  }

  /** The points that are no evidence, or 0 if there is plenty without them. */
  int lowComplexityScore(AlignmentPath path) {
    double evidence = 0;
    double best = 0;
    for (long at = path.start(); at < path.end() && best < plenty; at += WINDOW) {
      long end = Math.min(path.end(), at + WINDOW);
      int score = path.scoreBefore(end) - path.scoreBefore(at);
      double byChance = (1 - weight(path.contig, end - WINDOW)) * (end - at) * match;
      evidence = Math.max(0, evidence + score - byChance);
      best = Math.max(best, evidence);
    }
    return best >= plenty ? 0 : Math.max(0, path.score() - (int) best);
  }

  private double weight(int contig, long start) {
    Contig bounds = reference.contigs().get(contig);
    long from = reference.isCircular(contig) ? start : Math.max(start, bounds.start());
    reference.copyCodesAround(bounds, from, from + WINDOW, codes, 0);
    seen.clear();
    for (int at = 0, kmer = 0; at < WINDOW; at++) {
      kmer = (kmer << 2 | codes[at] & 3) & (1 << 2 * KMER) - 1;
      if (at >= KMER - 1) {
        seen.set(kmer);
      }
    }
    double distinct = (double) seen.cardinality() / (WINDOW - KMER + 1);
    return Math.clamp((distinct - SIMPLE) / (ORDINARY - SIMPLE), 0, 1);
  }
}
