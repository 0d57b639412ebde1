package bio.burrow.align.splice;

import bio.burrow.align.junction.Intron;
import bio.burrow.align.junction.Junctions;
import bio.burrow.index.reference.PackedBases;

/**
 * Finds the segments that are too short for a seed, from the ends of those that a read has: across the known introns, beyond a small gap, and after a splice site nearby. The scan for the last goes only as far as the read's open bases could pay for.
 */
final class ExonSearch {
  /** A segment's end may have matched so far into an intron by chance, or have stopped so far short of it. */
  private static final int OVERRUN = 14;

  private static final int SHORTFALL = 6;
  private static final int NEW_OVERRUN = 7;
  private static final int FARTHEST = 100_000;
  private static final int MOST_SEGMENTS = 1000;
  private static final int LONGEST_INSERTION = 12;

  /** A stretch in the middle of a read is taken for an exon from this score on. */
  private static final int LEAST_INNER_EXON = 9 * SpliceScoring.MATCH;

  /** The bases of the read in a pattern, beside the two of the motif. */
  private static final int OF_READ = MotifScanner.BASES - 2;

  private final PackedBases bases;
  private final SpliceScoring scoring;
  private final SegmentExtender extender;
  private final int farthest;

  ExonSearch(PackedBases bases, SpliceScoring scoring, SegmentExtender extender, int longestIntron) {
    this.bases = bases;
    this.scoring = scoring;
    this.extender = extender;
    farthest = Math.min(FARTHEST, longestIntron);
  }

  /** Adds what lies across the known introns at each end of each segment, and of those that it adds. */
  void acrossKnown(RnaRead read, Junctions known) {
    for (int i = 0; known.size() > 0 && i < Math.min(MOST_SEGMENTS, read.segments.size()); i++) {
      Segment segment = read.segments.get(i);
      if (!segment.hasKnownNeighbours) {
        segment.hasKnownNeighbours = true;
        afterKnown(read, segment, known);
        beforeKnown(read, segment, known);
      }
    }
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
      for (int back = -2; back <= Math.min(NEW_OVERRUN, segment.to - segment.from - 1); back++) {
        beyondSite(read, segment, rightwards ? edge - back : edge + back, rightwards, reach);
      }
    }
  }

  private void afterKnown(RnaRead read, Segment segment, Junctions known) {
    long last = segment.diagonal + Math.min(read.to(segment.reverse) - 1, segment.to + SHORTFALL);
    for (int number = known.firstStartingFrom(segment.diagonal + Math.max(segment.from + 1, segment.to - OVERRUN)); number < known.size() && known.start(number) <= last; number++) {
      int offset = (int) (known.start(number) - segment.diagonal);
      addIfAny(read, extender.beyond(read, segment, segment.diagonal + known.length(number), offset, true));
    }
  }

  private void beforeKnown(RnaRead read, Segment segment, Junctions known) {
    long last = segment.diagonal + Math.min(segment.to - 1, segment.from + OVERRUN);
    for (int rank = known.rankOfEnd(segment.diagonal + Math.max(read.from(segment.reverse) + 1, segment.from - SHORTFALL)); rank < known.size() && known.end(known.withEndRank(rank)) <= last; rank++) {
      int number = known.withEndRank(rank);
      int offset = (int) (known.end(number) - segment.diagonal);
      addIfAny(read, extender.beyond(read, segment, segment.diagonal - known.length(number), offset, false));
    }
  }

  /** Returns whether a gap explains the rest of the read. */
  private boolean beyondGap(RnaRead read, Segment segment, boolean rightwards) {
    int open = openBases(read, segment, rightwards ? segment.to : segment.from, rightwards);
    boolean explains = false;
    for (int shift = -Math.min(LONGEST_INSERTION, open); shift < Intron.SHORTEST; shift++) {
      int inserted = Math.max(0, -shift);
      int cost = scoring.shift(shift);
      if (shift != 0 && (open - inserted) * SpliceScoring.MATCH + scoring.clip > cost) {
        Segment next = rightwards ? extender.beyond(read, segment, segment.diagonal + shift, segment.to + inserted, true)
            : extender.beyond(read, segment, segment.diagonal - shift, segment.from - inserted, false);
        if (next.score + scoring.clip > Math.min(cost, LEAST_INNER_EXON)) {
          addIfAny(read, next);
          explains |= next.score == (open - inserted) * SpliceScoring.MATCH && open - inserted > OVERRUN;
        }
      }
    }
    return explains;
  }

  private void beyondSite(RnaRead read, Segment segment, int offset, boolean rightwards, long reach) {
    int open = openBases(read, segment, offset, rightwards);
    long site = segment.diagonal + offset;
    int pattern = open <= OF_READ || site < segment.contig.start() + 2 || site > segment.contig.end() - 2 ? -1 : patternAt(read, segment, offset, rightwards);
    if (pattern < 0) {
      return;
    }
    int gain = openBases(read, segment, rightwards ? segment.to : segment.from, rightwards) * SpliceScoring.MATCH + scoring.clip;
    long longest = Math.min(Math.min(reach, farthest), SpliceScoring.longestUnder(gain));
    // A pattern starts so far before the far end of its intron.
    int lead = rightwards ? 2 : OF_READ;
    long from = Math.max(segment.contig.start(), site - lead + (rightwards ? Intron.SHORTEST : -longest));
    long to = Math.min(segment.contig.end() - MotifScanner.BASES, site - lead + (rightwards ? longest : -Intron.SHORTEST)) + 1;
    for (long at; (at = MotifScanner.find(bases, pattern, from, to, rightwards)) >= 0; ) {
      Segment next = extender.beyond(read, segment, at + lead - offset, offset, rightwards);
      if (next.score >= Math.min(LEAST_INNER_EXON, open * SpliceScoring.MATCH)) {
        addIfAny(read, next);
      }
      if (next.score == open * SpliceScoring.MATCH) {
        return;
      }
      from = rightwards ? at + 1 : from;
      to = rightwards ? to : at;
    }
  }

  /** The other end of a GT-AG intron that would begin here, with the read's next bases, or -1 if none would. */
  private int patternAt(RnaRead read, Segment segment, int offset, boolean rightwards) {
    int near = (int) (bases.window(segment.diagonal + offset - (rightwards ? 0 : 2)) >>> 60);
    int own = (int) (read.strand(segment.reverse).window(rightwards ? offset : offset - OF_READ) >>> Long.SIZE - 2 * OF_READ);
    if (rightwards) {
      return near == SpliceScoring.GT ? SpliceScoring.AG << 2 * OF_READ | own : near == SpliceScoring.CT ? SpliceScoring.AC << 2 * OF_READ | own : -1;
    }
    return near == SpliceScoring.AG ? own << 4 | SpliceScoring.GT : near == SpliceScoring.AC ? own << 4 | SpliceScoring.CT : -1;
  }

  private static int openBases(RnaRead read, Segment segment, int offset, boolean rightwards) {
    return rightwards ? read.to(segment.reverse) - offset : offset - read.from(segment.reverse);
  }

  private static void addIfAny(RnaRead read, Segment segment) {
    if (segment.score > 0 && !(SegmentExtender.isKnown(read, segment.reverse, segment.diagonal, segment.from) && SegmentExtender.isKnown(read, segment.reverse, segment.diagonal, segment.to - 1))) {
      read.segments.add(segment);
    }
  }
}
