package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;

/**
 * Follows the clipped ends of a hit through any number of small gaps, which a {@link GapProbe}
 * cannot. Each word of an end is sought near the diagonal of the last that was found, and one that
 * is absent costs a difference (the q-gram lemma of Jokinen and Ukkonen 1991). A word is compared
 * with 25 diagonals at once, and a hit is given up once too many are absent.
 */
final class WordProbe {
  private static final int WORD = 8;
  private static final int REACH = (Bases.PER_WORD - WORD) / 2;
  private static final int ABSENT = Integer.MAX_VALUE;
  private static final long LOW_BITS = 0x5555555555555555L;

  /** After so many absent words in a row, the end is taken to be foreign. */
  private static final int MOST_ABSENT = 4;

  /** The bases past the last word that was found are hoped to match only this far. */
  static final int TRUSTED = 2 * WORD;

  private final PackedBases bases;
  private final long lastPosition;
  private final Scoring scoring;

  /** How much more the ends may lose before the hit is of no interest. */
  private int slack;

  WordProbe(Reference reference, Scoring scoring) {
    this.bases = reference.bases();
    this.lastPosition = reference.length() - 1;
    this.scoring = scoring;
  }

  /** Widens the band if words on other diagonals could bring the hit to a score. */
  void widen(Query query, Hit hit, int toReach, Band band) {
    band.begin(hit);
    slack = query.rawScore(hit) + (query.length() - hit.span()) * scoring.match() - toReach;
    // One gap with nothing else near it is for the cheaper probe.
    if (slack < scoring.shift(1) + scoring.leastLoss()) {
      return;
    }
    Strand strand = query.strand(hit.reverse());
    int right = query.length() - hit.queryEnd();
    int gain =
        follow(strand, hit.queryStart(), hit.queryStart(), hit.startDiagonal(), -1, band)
            + follow(strand, hit.queryEnd(), right, hit.endDiagonal(), 1, band);
    band.endIf(gain > 0 && hit.score() + gain >= toReach, hit.score() + gain);
  }

  /** About what a flank beyond an edge adds to the score. It lies to the right if the side is 1. */
  private int follow(Strand strand, int edge, int flank, long home, int side, Band band) {
    long diagonal = home;
    int lost = 0;
    int gain = 0;
    boolean hasGap = false;
    int absent = 0;
    int most = slack + scoring.leastLoss();
    for (int done = WORD; done <= flank && lost <= most && absent < MOST_ABSENT; done += WORD) {
      int offset = side > 0 ? edge + done - WORD : edge - done;
      int shift = nearest(strand.window(offset), diagonal + offset, side);
      if (shift == ABSENT) {
        lost += scoring.leastLoss();
      } else {
        // The word that holds a gap is absent because of it.
        lost +=
            shift == 0 ? 0 : scoring.shift(side * shift) - (absent > 0 ? scoring.leastLoss() : 0);
        diagonal += shift;
        hasGap |= shift != 0;
        int rest = flank - done;
        int hope = done * scoring.match() - lost + ofRest(rest);
        if (hasGap && hope > gain) {
          gain = hope;
        }
        if (hasGap && hope > 0) {
          band.cover(diagonal);
        }
      }
      absent = shift == ABSENT ? absent + 1 : 0;
    }
    return gain;
  }

  private int ofRest(int rest) {
    return rest >= TRUSTED
        ? TRUSTED * scoring.match() - 2 * scoring.leastLoss()
        : rest * scoring.match() + scoring.clip() - rest / WORD * scoring.leastLoss();
  }

  /** The least step from a position to a copy of the word. Both strands break a tie alike. */
  private int nearest(long word, long position, int side) {
    if (position < REACH || position > lastPosition) {
      return ABSENT;
    }
    long around = bases.window(position - REACH);
    long differing = 0;
    for (int i = 0; i < WORD; i++) {
      differing |= around << 2 * i ^ (word << 2 * i >>> Long.SIZE - 2) * LOW_BITS;
    }
    long found = ~(differing | differing >>> 1) & LOW_BITS & Bases.firstBases(2 * REACH + 1);
    if (found == 0) {
      return ABSENT;
    }
    int ahead = Long.numberOfLeadingZeros(found << 2 * REACH) / 2;
    int back = Long.numberOfTrailingZeros(found >>> Long.SIZE - 2 - 2 * REACH) / 2;
    return ahead < back || (ahead == back && side > 0) ? ahead : -back;
  }
}
