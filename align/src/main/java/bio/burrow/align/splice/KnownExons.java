package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;

/**
 * Adds the segments that lie across the known introns, from the ends of those that a read has. A
 * few bases at the read's end cross an intron only if they could hardly have come any other way.
 */
final class KnownExons {
  /**
   * A segment's end may have matched so far into an intron by chance, or have stopped so far short
   * of it.
   */
  private static final int OVERRUN = 14;

  private static final int SHORTFALL = 6;
  private static final int MOST_SEGMENTS = 1000;

  /**
   * The reads that an intron needs to take an overhang of 1, 2, 3 or 4 bases. A longer one speaks
   * for itself.
   */
  private static final int[] LEAST_SUPPORT = {20, 10, 1, 1};

  /** Its least share of the reads that would show those same bases. */
  private static final double LEAST_SHARE = 0.9;

  private final PackedBases bases;
  private final SegmentExtender extender;
  private Junctions known = Junctions.NONE;

  KnownExons(PackedBases bases, SegmentExtender extender) {
    this.bases = bases;
    this.extender = extender;
  }

  /** Goes on from the segments that it adds, too. */
  void addTo(RnaRead read, Junctions junctions) {
    known = junctions;
    for (int i = 0; known.size() > 0 && i < Math.min(MOST_SEGMENTS, read.segments.size()); i++) {
      Segment segment = read.segments.get(i);
      if (!segment.hasKnownNeighbours) {
        segment.hasKnownNeighbours = true;
        cross(
            read,
            segment,
            Math.max(segment.from + 1, segment.to - OVERRUN),
            Math.min(read.to(segment.reverse) - 1, segment.to + SHORTFALL),
            true);
        cross(
            read,
            segment,
            Math.max(read.from(segment.reverse) + 1, segment.from - SHORTFALL),
            Math.min(segment.to - 1, segment.from + OVERRUN),
            false);
      }
    }
  }

  /** Takes the first and the last offset at which an intron may be entered. */
  private void cross(RnaRead read, Segment segment, int first, int last, boolean rightwards) {
    for (int rank = rankOf(segment.diagonal + first, rightwards);
        rank < known.size() && near(rank, rightwards) <= segment.diagonal + last;
        rank++) {
      int offset = (int) (near(rank, rightwards) - segment.diagonal);
      int open = read.openBases(segment.reverse, offset, rightwards);
      if (open > LEAST_SUPPORT.length || isSure(rank, open, rightwards)) {
        read.addIfNew(
            extender.beyond(read, segment, far(rank, rightwards) - offset, offset, rightwards));
      }
    }
  }

  private boolean isSure(int rank, int overhang, boolean rightwards) {
    long site = near(rank, rightwards);
    long word = wordBeyond(far(rank, rightwards), overhang, rightwards);
    double unspliced = 1;
    double alike = 0;
    for (int other = rankOf(site, rightwards);
        other < known.size() && near(other, rightwards) == site;
        other++) {
      unspliced -= share(other, rightwards);
      alike +=
          wordBeyond(far(other, rightwards), overhang, rightwards) == word
              ? share(other, rightwards)
              : 0;
    }
    alike += wordBeyond(site, overhang, rightwards) == word ? unspliced : 0;
    return known.support(numberOf(rank, rightwards)) >= LEAST_SUPPORT[overhang - 1]
        && share(rank, rightwards) >= LEAST_SHARE * alike;
  }

  private long wordBeyond(long boundary, int length, boolean rightwards) {
    return bases.window(rightwards ? boundary : Math.max(0, boundary - length))
        & Bases.firstBases(length);
  }

  private double share(int rank, boolean rightwards) {
    return StrictMath.pow(2, -known.bits(numberOf(rank, rightwards), rightwards));
  }

  // Introns are ranked by the end at which they are entered.

  private int rankOf(long position, boolean rightwards) {
    return rightwards ? known.firstStartingFrom(position) : known.rankOfEnd(position);
  }

  private int numberOf(int rank, boolean rightwards) {
    return rightwards ? rank : known.withEndRank(rank);
  }

  private long near(int rank, boolean rightwards) {
    return rightwards ? known.start(rank) : known.end(known.withEndRank(rank));
  }

  private long far(int rank, boolean rightwards) {
    return rightwards ? known.end(rank) : known.start(known.withEndRank(rank));
  }
}
