package bio.burrow.align.splice;

import bio.burrow.dp.Cigar;
import java.util.List;

/**
 * Two mates read one molecule, so a few bases that one of them splices cannot go against the other.
 */
final class MateConflicts {
  /** An exon at a read's end is in doubt with no more bases than this. */
  private static final int SHORT_OVERHANG = 10;

  private MateConflicts() {}

  /**
   * Rules out the end segments of a hit that its mate refutes, and returns whether there were any.
   */
  static boolean ruleOut(SplicedHit hit, SplicedHit mate) {
    List<Segment> segments = hit.segments();
    if (segments.size() < 2) {
      return false;
    }
    Cigar cigar = hit.cigar();
    int last = cigar.size() - 1;
    boolean left =
        last > 0
            && cigar.kind(1) == Cigar.SKIP
            && cigar.length(0) <= SHORT_OVERHANG
            && ((hit.reverse() && hit.start() < mate.start() - mate.from())
                || refutes(
                    mate,
                    hit.start(),
                    hit.start() + cigar.length(0),
                    hit.start() + cigar.length(0) + cigar.length(1)));
    boolean right =
        last > 0
            && cigar.kind(last - 1) == Cigar.SKIP
            && cigar.length(last) <= SHORT_OVERHANG
            && ((!hit.reverse() && hit.end() - cigar.length(last) > mate.end() + SHORT_OVERHANG)
                || refutes(
                    mate,
                    hit.end() - 1,
                    hit.end() - cigar.length(last) - cigar.length(last - 1),
                    hit.end() - cigar.length(last)));
    segments.getFirst().isRuledOut |= left;
    segments.getLast().isRuledOut |= right;
    return left || right;
  }

  /** Whether the mate has more than a few bases in an intron, or skips the base at its far side. */
  private static boolean refutes(SplicedHit mate, long base, long start, long end) {
    long position = mate.start();
    Cigar cigar = mate.cigar();
    for (int i = 0; i < cigar.size(); position += cigar.targetLength(i++)) {
      long next = position + cigar.targetLength(i);
      boolean isFirm =
          i > 0
              && i < cigar.size() - 1
              && Math.min(cigar.length(i - 1), cigar.length(i + 1)) > SHORT_OVERHANG;
      if (cigar.kind(i) == Cigar.SKIP
          ? isFirm && position <= base && base < next
          : Math.min(next, end) - Math.max(position, start) > SHORT_OVERHANG) {
        return true;
      }
    }
    return false;
  }
}
