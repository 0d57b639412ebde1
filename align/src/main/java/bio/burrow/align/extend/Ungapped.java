package bio.burrow.align.extend;

import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.bytes.ByteArrays;

/**
 * The best alignment of a read on one diagonal: a maximum-scoring segment (Kadane's algorithm) with
 * the clips of the banded DP. It compares 32 bases at a time and steps from mismatch to mismatch,
 * in O(length / 32 + mismatches).
 */
public final class Ungapped {
  private final Reference reference;
  private final PackedBases bases;
  private final Scoring scoring;
  private final int longestFruitlessRun;
  private byte[] target = {};

  /** The last range that was found to hold only A, C, G and T. */
  private long stretchStart;

  private long stretchEnd;

  public Ungapped(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.bases = reference.bases();
    this.scoring = scoring;
    this.longestFruitlessRun = Math.min(scoring.mismatch() / scoring.match(), Bases.PER_WORD - 2);
  }

  /** Makes a hit the best alignment on a diagonal, inside one contig. */
  void align(Query query, boolean reverse, int contig, long diagonal, MutableHit hit) {
    Strand strand = query.strand(reverse);
    int length = query.length();
    if (!isAllBases(contig, diagonal, length)) {
      alignByBase(query, reverse, contig, diagonal, hit);
      return;
    }
    int running = scoring.clip();
    int start = 0;
    int next = 0;
    long best = 0;
    for (int offset = 0; offset < length; offset += Bases.PER_WORD) {
      long differences = strand.differences(offset, bases.window(diagonal + offset));
      long mismatches = Long.reverse(differences & Bases.firstBases(length - offset));
      long beforeLongRuns = strand.hasOthers() ? mismatches : beforeLongRuns(mismatches);
      for (; mismatches != 0; mismatches &= mismatches - 1) {
        int at = offset + Long.numberOfTrailingZeros(mismatches) / 2;
        running += (at - next) * scoring.match();
        best = Math.max(best, segment(reverse, running, start, at));
        running -=
            strand.hasOthers() && strand.codes()[at] == Bases.OTHER
                ? scoring.ambiguous()
                : scoring.mismatch();
        if (running <= 0) {
          // A fresh start is worth making only where a long run follows.
          mismatches &= -Long.lowestOneBit(mismatches & beforeLongRuns);
          at = offset + Long.numberOfTrailingZeros(mismatches) / 2;
          running = 0;
          start = at + 1;
        }
        next = at + 1;
      }
    }
    running += (length - next) * scoring.match();
    set(
        hit,
        reverse,
        contig,
        diagonal,
        Math.max(best, segment(reverse, running + scoring.clip(), start, length)));
  }

  /** The plain twin, which also serves at the ends of contigs and among their ambiguous letters. */
  void alignByBase(Query query, boolean reverse, int contig, long diagonal, MutableHit hit) {
    Contig bounds = reference.contigs().get(contig);
    byte[] codes = query.strand(reverse).codes();
    boolean endless = reference.isCircular(contig);
    int from = endless ? 0 : (int) Math.max(0, bounds.start() - diagonal);
    int to = endless ? query.length() : (int) Math.min(query.length(), bounds.end() - diagonal);
    target = ByteArrays.grow(target, to);
    reference.copyCodesAround(bounds, diagonal + from, diagonal + to, target, from);
    int running = from == 0 ? scoring.clip() : 0;
    int start = from;
    long best = segment(reverse, 0, from, from);
    for (int at = from; at < to; at++) {
      running = Math.max(0, running + scoring.pair(codes[at], target[at]));
      start = running == 0 ? at + 1 : start;
      int bonus = at + 1 == query.length() ? scoring.clip() : 0;
      best = Math.max(best, segment(reverse, running + bonus, start, at + 1));
    }
    set(hit, reverse, contig, diagonal, best);
  }

  /** How many bases in a row match from an offset of the read and a position, up to a limit. */
  public int matchLength(Strand strand, int offset, long position, int limit) {
    int end = (int) Math.min(limit, basesFrom(position));
    for (int done = 0; done < end; done += Bases.PER_WORD) {
      long differences = strand.differences(offset + done, bases.window(position + done));
      if (differences != 0) {
        return Math.min(end, done + Long.numberOfLeadingZeros(differences) / 2);
      }
    }
    return end;
  }

  /** The mismatches that are followed by enough matches to outweigh another, and the last one. */
  private long beforeLongRuns(long mismatches) {
    long crowded = 0;
    for (int run = 1; run <= longestFruitlessRun + 1; run++) {
      crowded |= mismatches >>> 2 * run;
    }
    return mismatches & ~crowded;
  }

  private boolean isAllBases(int contig, long diagonal, int length) {
    return diagonal >= reference.contigs().get(contig).start() && basesFrom(diagonal) >= length;
  }

  private long basesFrom(long position) {
    if (position < stretchStart || position >= stretchEnd) {
      stretchStart = position;
      stretchEnd = position + reference.stretches().basesFrom(position);
    }
    return stretchEnd - position;
  }

  /**
   * A segment as a number that is larger for a higher score, then for lying nearer to the read's
   * first base, so that both strands of a genome fare alike, and then for being shorter.
   */
  private static long segment(boolean reverse, int score, int start, int end) {
    return (long) score << 32 | (long) (reverse ? start : 0xFFFF - start) << 16 | 0xFFFF - end;
  }

  private void set(MutableHit hit, boolean reverse, int contig, long diagonal, long segment) {
    int order = (int) segment >>> 16;
    hit.reset(
        reverse,
        contig,
        diagonal,
        reverse ? order : 0xFFFF - order,
        0xFFFF - ((int) segment & 0xFFFF));
    hit.setScore((int) (segment >>> 32) - 2 * scoring.clip());
  }
}
