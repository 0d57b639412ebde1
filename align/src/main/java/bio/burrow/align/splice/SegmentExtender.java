package bio.burrow.align.splice;

import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;

/**
 * Grows a match along its diagonal until its score drops (Altschul and others 1990), 32 bases at a
 * time.
 */
final class SegmentExtender {
  private static final int DROP = 10 * SpliceScoring.MATCH;

  private final Reference reference;
  private final PackedBases bases;
  private final SpliceScoring scoring;

  /** The last stretch with no N that a window has lain in. */
  private long cleanStart;

  private long cleanEnd;

  /** That of the last extension. */
  private int gain;

  SegmentExtender(Reference reference, SpliceScoring scoring) {
    this.reference = reference;
    this.bases = reference.bases();
    this.scoring = scoring;
  }

  /** The best stretch through a boundary between two bases. It may be empty. */
  Segment around(RnaRead read, boolean reverse, Contig contig, long diagonal, int offset) {
    int from = left(read, reverse, contig, diagonal, offset);
    int score = gain;
    int to = right(read, reverse, contig, diagonal, offset);
    return new Segment(reverse, contig, diagonal, from, to, score + gain);
  }

  /**
   * The best stretch that starts at a boundary, or that ends there, on another diagonal beside a
   * segment.
   */
  Segment beyond(RnaRead read, Segment anchor, long diagonal, int offset, boolean rightwards) {
    int from = rightwards ? offset : left(read, anchor.reverse, anchor.contig, diagonal, offset);
    int to = rightwards ? right(read, anchor.reverse, anchor.contig, diagonal, offset) : offset;
    return new Segment(anchor.reverse, anchor.contig, diagonal, from, to, gain);
  }

  /**
   * The score of a range of the read on a segment's diagonal, which is negative for a range that
   * runs backwards.
   */
  int score(RnaRead read, Segment segment, int from, int to) {
    return from > to
        ? -score(read, segment.reverse, segment.diagonal, to, from)
        : score(read, segment.reverse, segment.diagonal, from, to);
  }

  int score(RnaRead read, boolean reverse, long diagonal, int from, int to) {
    int score = (to - from) * SpliceScoring.MATCH;
    for (int at = from; at < to; at += Bases.PER_WORD) {
      for (long differing = differences(read, reverse, diagonal, at, to);
          differing != 0;
          differing &= differing - 1) {
        score -= loss(read, reverse, at + 31 - (Long.numberOfTrailingZeros(differing) >> 1));
      }
    }
    return score;
  }

  /** The low bit of each of the 32 bases from an offset on that differs on a segment's diagonal. */
  long differences(RnaRead read, Segment segment, int offset) {
    return differences(read, segment.reverse, segment.diagonal, offset, read.length);
  }

  /** What a base loses as a mismatch. */
  int loss(RnaRead read, boolean reverse, int offset) {
    return SpliceScoring.MATCH + cost(read, reverse, offset);
  }

  private int right(RnaRead read, boolean reverse, Contig contig, long diagonal, int offset) {
    int limit =
        diagonal + offset < contig.start()
            ? offset
            : (int) Math.min(read.to(reverse), contig.end() - diagonal);
    int best = offset;
    int score = 0;
    int next = offset;
    gain = 0;
    for (int at = offset; at < limit; at += Bases.PER_WORD) {
      for (long differing = differences(read, reverse, diagonal, at, limit);
          differing != 0;
          differing ^= Long.highestOneBit(differing)) {
        int mismatch = at + (Long.numberOfLeadingZeros(differing) >> 1);
        score += (mismatch - next) * SpliceScoring.MATCH;
        best = score > gain ? mismatch : best;
        gain = Math.max(gain, score);
        score -= cost(read, reverse, mismatch);
        next = mismatch + 1;
        if (score < gain - DROP) {
          return best;
        }
      }
    }
    return limit > offset
            && reachesEnd(score + (limit - next) * SpliceScoring.MATCH, limit == read.to(reverse))
        ? limit
        : best;
  }

  private int left(RnaRead read, boolean reverse, Contig contig, long diagonal, int offset) {
    int limit =
        diagonal + offset > contig.end()
            ? offset
            : (int) Math.max(read.from(reverse), contig.start() - diagonal);
    int best = offset;
    int score = 0;
    int next = offset;
    gain = 0;
    for (int end = offset; end > limit; end -= Bases.PER_WORD) {
      int at = Math.max(limit, end - Bases.PER_WORD);
      for (long differing = differences(read, reverse, diagonal, at, end);
          differing != 0;
          differing &= differing - 1) {
        int mismatch = at + 31 - (Long.numberOfTrailingZeros(differing) >> 1);
        score += (next - mismatch - 1) * SpliceScoring.MATCH;
        best = score > gain ? mismatch + 1 : best;
        gain = Math.max(gain, score);
        score -= cost(read, reverse, mismatch);
        next = mismatch;
        if (score < gain - DROP) {
          return best;
        }
      }
    }
    return limit < offset
            && reachesEnd(score + (next - limit) * SpliceScoring.MATCH, limit == read.from(reverse))
        ? limit
        : best;
  }

  private boolean reachesEnd(int score, boolean savesClip) {
    boolean wins = score + (savesClip ? scoring.clip : 0) > gain;
    gain = wins ? score : gain;
    return wins;
  }

  private long differences(RnaRead read, boolean reverse, long diagonal, int at, int limit) {
    long position = diagonal + at;
    boolean isClean = position >= cleanStart && position + Bases.PER_WORD <= cleanEnd;
    return (read.strand(reverse).differences(at, bases.window(position))
            | (isClean ? 0 : unknownBases(position)))
        & Bases.firstBases(limit - at);
  }

  /** The packed bases have an A for any other letter, which must match nothing. */
  private long unknownBases(long position) {
    Stretches stretches = reference.stretches();
    int stretch = stretches.atOrAfter(position);
    if (stretch < stretches.count()) {
      cleanStart = stretches.start(stretch);
      cleanEnd = stretches.end(stretch);
    }
    long unknown = 0;
    for (int i = 0;
        (position < cleanStart || position + Bases.PER_WORD > cleanEnd) && i < Bases.PER_WORD;
        i++) {
      unknown = unknown << 2 | (stretches.basesFrom(position + i) == 0 ? 1 : 0);
    }
    return unknown;
  }

  private int cost(RnaRead read, boolean reverse, int offset) {
    return read.strand(reverse).codes()[offset] == Bases.OTHER
        ? SpliceScoring.MATCH / 2
        : scoring.mismatch(read.quality(reverse, offset));
  }
}
