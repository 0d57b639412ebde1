package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.index.reference.PackedBases;

/**
 * Finds the segments that are too short for a seed, from the ends of those that a read has: beyond
 * a small gap, or after a splice site nearby. The scan for that goes only as far as the read's open
 * bases could pay for.
 */
final class ExonSearch {
  /** A segment's end may have matched so far into an intron by chance. */
  private static final int OVERRUN = 7;

  /** So many perfect bases beyond a gap need no other explanation. */
  private static final int SURE_BASES = 15;

  private static final int FARTHEST = 100_000;
  private static final int LONGEST_INSERTION = 12;

  /** A stretch in the middle of a read is taken for an exon from this score on. */
  private static final int LEAST_INNER_EXON = 9 * SpliceScoring.MATCH;

  /** The same for one that fills the room between two others. */
  private static final int LEAST_MICRO_EXON = 5 * SpliceScoring.MATCH;

  /** The bases of the read in a pattern, beside the two of the motif. */
  private static final int OF_READ = MotifScanner.BASES - 2;

  private final PackedBases bases;
  private final SpliceScoring scoring;
  private final SegmentExtender extender;
  private final int farthest;

  ExonSearch(
      PackedBases bases, SpliceScoring scoring, SegmentExtender extender, int longestIntron) {
    this.bases = bases;
    this.scoring = scoring;
    this.extender = extender;
    farthest = Math.min(FARTHEST, longestIntron);
  }

  /**
   * Seeks what lies beyond one end of a segment, once.
   *
   * @param reach no intron is longer
   */
  void beside(RnaRead read, Segment segment, boolean rightwards, long reach) {
    if (rightwards ? segment.isSearchedRight : segment.isSearchedLeft) {
      return;
    }
    segment.isSearchedRight |= rightwards;
    segment.isSearchedLeft |= !rightwards;
    if (!beyondGap(read, segment, rightwards)) {
      int edge = rightwards ? segment.to : segment.from;
      for (int back = -2; back <= Math.min(OVERRUN, segment.to - segment.from - 1); back++) {
        beyondSite(read, segment, rightwards ? edge - back : edge + back, rightwards, reach);
      }
    }
  }

  /** Returns whether a gap explains the rest of the read. */
  private boolean beyondGap(RnaRead read, Segment segment, boolean rightwards) {
    int open = read.openBases(segment.reverse, rightwards ? segment.to : segment.from, rightwards);
    boolean explains = false;
    for (int shift = -Math.min(LONGEST_INSERTION, open); shift < Intron.SHORTEST; shift++) {
      int inserted = Math.max(0, -shift);
      int cost = scoring.shift(shift);
      if (shift != 0 && (open - inserted) * SpliceScoring.MATCH + scoring.clip > cost) {
        Segment next =
            rightwards
                ? extender.beyond(
                    read, segment, segment.diagonal + shift, segment.to + inserted, true)
                : extender.beyond(
                    read, segment, segment.diagonal - shift, segment.from - inserted, false);
        if (next.score + scoring.clip > Math.min(cost, LEAST_INNER_EXON)) {
          read.addIfNew(next);
          explains |=
              next.score == (open - inserted) * SpliceScoring.MATCH
                  && open - inserted >= SURE_BASES;
        }
      }
    }
    return explains;
  }

  private void beyondSite(
      RnaRead read, Segment segment, int offset, boolean rightwards, long reach) {
    int open = read.openBases(segment.reverse, offset, rightwards);
    long site = segment.diagonal + offset;
    int pattern =
        open <= OF_READ || site < segment.contig.start() + 2 || site > segment.contig.end() - 2
            ? -1
            : patternAt(read, segment, offset, rightwards);
    if (pattern < 0) {
      return;
    }
    int gain =
        read.openBases(segment.reverse, rightwards ? segment.to : segment.from, rightwards)
                * SpliceScoring.MATCH
            + scoring.clip;
    long longest = Math.min(Math.min(reach, farthest), SpliceScoring.longestUnder(gain));
    // A pattern starts so far before the far end of its intron.
    int lead = rightwards ? 2 : OF_READ;
    long from =
        Math.max(segment.contig.start(), site - lead + (rightwards ? Intron.SHORTEST : -longest));
    long to =
        Math.min(
                segment.contig.end() - MotifScanner.BASES,
                site - lead + (rightwards ? longest : -Intron.SHORTEST))
            + 1;
    for (long at; (at = MotifScanner.find(bases, pattern, from, to, rightwards)) >= 0; ) {
      Segment next = extender.beyond(read, segment, at + lead - offset, offset, rightwards);
      if (mayBeExon(read, next, open, rightwards)) {
        read.addIfNew(next);
      }
      if (next.score == open * SpliceScoring.MATCH) {
        return;
      }
      from = rightwards ? at + 1 : from;
      to = rightwards ? to : at;
    }
  }

  private boolean mayBeExon(RnaRead read, Segment segment, int open, boolean rightwards) {
    return segment.score >= Math.min(LEAST_INNER_EXON, open * SpliceScoring.MATCH)
        || (segment.score >= LEAST_MICRO_EXON && leadsOn(read, segment, rightwards));
  }

  /** Whether the read has a segment that takes over where this one ends, beyond an intron. */
  private boolean leadsOn(RnaRead read, Segment exon, boolean rightwards) {
    for (Segment other : read.segments) {
      Segment before = rightwards ? exon : other;
      Segment after = rightwards ? other : exon;
      long shift = after.diagonal - before.diagonal;
      if (other.reverse == exon.reverse
          && other.score >= LEAST_INNER_EXON
          && shift >= Intron.SHORTEST
          && shift <= farthest
          && after.from <= before.to
          && before.to - after.from <= OVERRUN) {
        return true;
      }
    }
    return false;
  }

  /**
   * The other end of a GT-AG intron that would begin here, with the read's next bases, or -1 if
   * none would.
   */
  private int patternAt(RnaRead read, Segment segment, int offset, boolean rightwards) {
    int near = (int) (bases.window(segment.diagonal + offset - (rightwards ? 0 : 2)) >>> 60);
    int own =
        (int)
            (read.strand(segment.reverse).window(rightwards ? offset : offset - OF_READ)
                >>> Long.SIZE - 2 * OF_READ);
    if (rightwards) {
      return near == SpliceScoring.GT
          ? SpliceScoring.AG << 2 * OF_READ | own
          : near == SpliceScoring.CT ? SpliceScoring.AC << 2 * OF_READ | own : -1;
    }
    return near == SpliceScoring.AG
        ? own << 4 | SpliceScoring.GT
        : near == SpliceScoring.AC ? own << 4 | SpliceScoring.CT : -1;
  }
}
