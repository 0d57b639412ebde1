package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;

/**
 * Looks for signs of a gap before DP is spent on one, by comparing a few bases on each nearby
 * diagonal (after the shifted Hamming distance of Xin and others 2015). It costs one word
 * comparison a diagonal, where DP costs a cell for each base. It is a filter: DP has the last word.
 */
final class GapProbe {
  /** The bases past a hit's end that are compared, and how many of them may differ. */
  private static final int PROBE = 16;

  private static final int MAX_DIFFERENCES = 4;
  private static final int SHORTEST_PROBE = 5;

  private final PackedBases bases;
  private final long lastPosition;
  private final Scoring scoring;

  /** What the last look at a hit's ends found: the diagonals to cover, and about what they add. */
  long low;

  long high;
  int gain;

  private int bestScore;
  private int bestGap;

  GapProbe(Reference reference, Scoring scoring) {
    this.bases = reference.bases();
    this.lastPosition = reference.length() - 1;
    this.scoring = scoring;
  }

  /** Whether a clipped end goes on within {@code reach} diagonals. */
  boolean findsBeyondEnds(Query query, Hit hit, int reach) {
    low = Math.min(hit.startDiagonal(), hit.endDiagonal());
    high = Math.max(hit.startDiagonal(), hit.endDiagonal());
    gain = 0;
    Strand strand = query.strand(hit.reverse());
    boolean left = probe(strand, 0, hit.queryStart(), hit.startDiagonal(), -1, reach);
    boolean right = probe(strand, hit.queryEnd(), query.length(), hit.endDiagonal(), 1, reach);
    return left || right;
  }

  /** The flank is {@code [from, to)}, and lies to the right of the hit if the side is 1. */
  private boolean probe(Strand strand, int from, int to, long diagonal, int side, int reach) {
    int flank = to - from;
    if (flank < SHORTEST_PROBE) {
      return false;
    }
    int edge = side > 0 ? from : to;
    long read = outwards(strand, edge, side);
    long target = outwards(diagonal + edge, side);
    bestScore = Integer.MIN_VALUE;
    long readAhead = read;
    long targetAhead = target;
    for (int gap = 1; gap <= Math.min(reach, flank); gap++) {
      boolean reload = gap % PROBE == 0;
      readAhead = reload ? outwards(strand, edge + side * gap, side) : readAhead << 2;
      targetAhead = reload ? outwards(diagonal + edge + side * gap, side) : targetAhead << 2;
      tryGap(Bases.differences(read, targetAhead), flank, gap);
      tryGap(Bases.differences(readAhead, target), flank - gap, -gap);
    }
    if (bestScore == Integer.MIN_VALUE) {
      return false;
    }
    long found = diagonal + side * bestGap;
    int inserted = Math.max(0, -bestGap);
    int whole =
        scoreOn(strand, found, side > 0 ? from + inserted : from, side > 0 ? to : to - inserted);
    // A second gap would spoil the whole, so half of the flank is always hoped for.
    gain +=
        Math.max(
            whole + scoring.clip() - scoring.shift(bestGap),
            bestScore + flank / 2 * scoring.match());
    low = Math.min(low, found);
    high = Math.max(high, found);
    return true;
  }

  /** A positive gap is a deletion, and a negative one an insertion. */
  private void tryGap(long differences, int flank, int gap) {
    int length = Math.min(PROBE, flank);
    int count = Long.bitCount(differences & Bases.firstBases(length));
    if (count <= MAX_DIFFERENCES && length >= SHORTEST_PROBE) {
      int score = score(length, count) - scoring.shift(gap);
      if (score > bestScore && (length == PROBE || score + scoring.clip() > 0)) {
        bestScore = score;
        bestGap = gap;
      }
    }
  }

  /** The 32 bases on one side of an edge, the nearest first. Leftwards, their bits are swapped. */
  private static long outwards(Strand strand, int edge, int side) {
    if (side > 0) {
      return strand.window(edge);
    }
    int start = Math.max(0, edge - Bases.PER_WORD);
    return Long.reverse(strand.window(start)) << 2 * (start + Bases.PER_WORD - edge);
  }

  private long outwards(long edge, int side) {
    long start = Math.max(0, Math.min(lastPosition, side > 0 ? edge : edge - Bases.PER_WORD));
    long window = bases.window(start);
    return side > 0 ? window : Long.reverse(window) << 2 * (start + Bases.PER_WORD - edge);
  }

  /** The score of some bases of the read on a diagonal. */
  int scoreOn(Strand strand, long diagonal, int from, int to) {
    int count = 0;
    for (int offset = from; offset < to; offset += Bases.PER_WORD) {
      count += Long.bitCount(differences(strand, offset, diagonal, to - offset));
    }
    return score(to - from, count)
        + strand.othersIn(from, to) * (scoring.mismatch() - scoring.ambiguous());
  }

  private int score(int length, int mismatches) {
    return length * scoring.match() - mismatches * scoring.substitution();
  }

  private long differences(Strand strand, int offset, long diagonal, int length) {
    long position = Math.max(0, Math.min(lastPosition, diagonal + offset));
    return strand.differences(offset, bases.window(position)) & Bases.firstBases(length);
  }
}
