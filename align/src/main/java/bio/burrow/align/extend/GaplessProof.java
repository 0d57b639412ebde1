package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;

/**
 * Proves without DP that no gap improves a hit that has no gap and no clip. Another alignment
 * leaves the hit's diagonal for some stretches. A stretch pays for a gap at each end that is not an
 * end of the read, and gains at most a substitution for each mismatch that it passes. It also loses
 * a difference in each short window that matches on no other diagonal (the q-gram lemma of Jokinen
 * and Ukkonen 1991). If no stretch comes out ahead, the hit is the best. A window costs one
 * comparison a diagonal.
 */
final class GaplessProof {
  private static final int WINDOW = 7;

  /** Windows keep so far from a mismatch that an insertion across both pays for both. */
  private static final int SPACER = 2;

  private final Reference reference;
  private final Scoring scoring;
  private final int gap;

  /** Whether each window that an insertion or a clip takes in costs a difference more. */
  private final boolean applies;

  GaplessProof(Reference reference, Scoring scoring) {
    this.reference = reference;
    this.scoring = scoring;
    gap = Math.min(scoring.shift(1), scoring.shift(-1));
    applies =
        scoring.leastLoss() <= (SPACER + 3) * scoring.match()
            && scoring.insertion().cost(2) + 2 * scoring.match() >= 2 * scoring.leastLoss()
            && scoring.insertion().cost(SPACER + 2) + (SPACER + 2) * scoring.match()
                >= gap + scoring.leastLoss() + scoring.match();
  }

  /** Whether no alignment within {@code reach} diagonals scores more. False only means unproven. */
  boolean holds(Query query, Hit hit, int reach) {
    Strand strand = query.strand(hit.reverse());
    if (!applies
        || hit.cigar().size() > 0
        || hit.span() < query.length()
        || strand.hasOthers()
        || !isAllBases(hit, reach)) {
      return false;
    }
    int loss = query.perfectScore() - hit.score();
    // The most that a stretch can have gained so far, by whether it began at the read's start or
    // with a gap.
    int fromStart = 0;
    int fromGap = -gap;
    for (int from = 0, to; from <= query.length(); from = to + 1) {
      to = nextMismatch(strand, hit, from);
      int lead = Math.max(fromStart + loss, fromGap + gap);
      int lost = lostBetween(strand, hit, from + SPACER, to - SPACER, reach, lead);
      int gained = to < query.length() ? scoring.substitution() : 0;
      fromStart += gained - lost;
      fromGap = Math.max(-gap, fromGap - lost) + gained;
      loss -= gained;
      if (Math.max(fromStart, fromGap) > (to < query.length() ? gap : 0)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAllBases(Hit hit, int reach) {
    long start = hit.start() - reach;
    return start >= reference.contigs().get(hit.contig()).start()
        && reference.stretches().basesFrom(start) >= hit.span() + 2L * reach;
  }

  private int nextMismatch(Strand strand, Hit hit, int from) {
    for (int offset = from; offset < hit.span(); offset += Bases.PER_WORD) {
      long differences =
          strand.differences(offset, reference.bases().window(hit.start() + offset))
              & Bases.firstBases(hit.span() - offset);
      if (differences != 0) {
        return offset + Long.numberOfLeadingZeros(differences) / 2;
      }
    }
    return hit.span();
  }

  /** The least that a stretch loses over some bases, counted only until that is enough. */
  private int lostBetween(Strand strand, Hit hit, int from, int to, int reach, int enough) {
    int lost = 0;
    for (int at = from; at + WINDOW <= to && lost < enough; at += WINDOW) {
      lost += matchesNearby(strand.window(at), hit.start() + at, reach) ? 0 : scoring.leastLoss();
    }
    return lost;
  }

  private boolean matchesNearby(long window, long position, int reach) {
    long around = 0;
    for (int shift = -reach, left = 0; shift <= reach; shift++, left--, around <<= 2) {
      if (left == 0) {
        around = reference.bases().window(position + shift);
        left = Bases.PER_WORD - WINDOW + 1;
      }
      if (((window ^ around) & Bases.firstBases(WINDOW)) == 0 && shift != 0) {
        return true;
      }
    }
    return false;
  }
}
