package bio.burrow.align.extend;

import bio.burrow.align.model.Divergence;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Lists the mismatches and gaps of a hit by the qualities of their bases, and finds its best local
 * part on the way (Kadane's algorithm). It compares 32 bases at a time, in O(length / 32 +
 * differences). What lies past the origin of a circle is taken to match.
 */
public final class Differences {
  /** For a read with no qualities. */
  private static final int ASSUMED_QUALITY = 25;

  /** Sequencers seldom make gaps, but microsatellites do. */
  private static final int QUALITY_OF_A_GAP = 25;

  /**
   * In ancient DNA the last base is as doubtful as one of this quality, and each further in by a
   * step less.
   */
  private static final int QUALITY_OF_AN_END = 5;

  private static final int QUALITY_STEP = 3;

  private final Reference reference;
  private final Scoring scoring;
  private final boolean expectsDamage;

  // Of the hit at hand.
  private final IntArrayList mismatches = new IntArrayList();
  private int gaps;
  private int unreadable;
  private int score;
  private int lowest;
  private int localScore;

  public Differences(Reference reference, Scoring scoring, boolean expectsDamage) {
    this.reference = reference;
    this.scoring = scoring;
    this.expectsDamage = expectsDamage;
  }

  /** Makes this the list of a hit. */
  public void list(Query query, Hit hit) {
    mismatches.clear();
    gaps = 0;
    unreadable = 0;
    score = 0;
    lowest = 0;
    localScore = 0;
    Cigar path = hit.cigar();
    if (path.size() == 0 && query.rawScore(hit) < hit.span() * scoring.match()) {
      addPairs(query, hit, hit.queryStart(), hit.start(), hit.span());
    }
    int offset = hit.queryStart();
    long position = hit.start();
    for (int i = 0; i < path.size(); i++) {
      if (path.kind(i) == Cigar.MATCH) {
        addPairs(query, hit, offset, position, path.length(i));
      } else {
        gaps++;
        advance(0, scoring.shift(path.targetLength(i) - path.queryLength(i)));
      }
      offset += path.queryLength(i);
      position += path.targetLength(i);
    }
  }

  /** The mismatches and the gaps. */
  public int count() {
    return mismatches.size() + gaps;
  }

  /** The quality of each of those, the mismatches first. */
  public int quality(int index) {
    return index < mismatches.size() ? mismatches.getInt(index) : QUALITY_OF_A_GAP;
  }

  int mismatches() {
    return mismatches.size();
  }

  /** The read's letters that are not A, C, G or T. They are no mismatches. */
  public int unreadable() {
    return unreadable;
  }

  /** What the hit scores under its best local part, for running on to the ends of the read. */
  int endLoss() {
    return localScore - score;
  }

  private void addPairs(Query query, Hit hit, int offset, long position, int pairs) {
    int length = Math.clamp(reference.contigs().get(hit.contig()).end() - position, 0, pairs);
    Strand strand = query.strand(hit.reverse());
    int next = 0;
    for (int done = 0; done < length; done += Bases.PER_WORD) {
      long differences =
          strand.differences(offset + done, reference.bases().window(position + done));
      for (long left = Long.reverse(differences & Bases.firstBases(length - done));
          left != 0;
          left &= left - 1) {
        int at = done + Long.numberOfTrailingZeros(left) / 2;
        int cost = scoring.ambiguous();
        if (strand.codes()[offset + at] == Bases.OTHER) {
          unreadable++;
        } else if (reference.stretches().basesFrom(position + at) > 0) {
          mismatches.add(qualityAt(query, hit.reverse(), offset + at, position + at));
          cost = scoring.mismatch();
        }
        advance(at - next, cost);
        next = at + 1;
      }
    }
    advance(pairs - next, 0);
  }

  private void advance(int matches, int cost) {
    score += matches * scoring.match();
    localScore = Math.max(localScore, score - lowest);
    score -= cost;
    lowest = Math.min(lowest, score);
  }

  private int qualityAt(Query query, boolean reverse, int offset, long position) {
    int quality =
        query.hasQualities()
            ? query.quality(reverse, offset) & Divergence.QUALITIES - 1
            : ASSUMED_QUALITY;
    if (expectsDamage
        && isDeamination(query.strand(reverse).codes()[offset], reference.bases().code(position))) {
      int depth = Math.min(offset, query.length() - 1 - offset);
      return Math.min(quality, QUALITY_OF_AN_END + QUALITY_STEP * depth);
    }
    return quality;
  }

  /** Whether a T faces a C, or an A a G (Briggs and others 2007). */
  private static boolean isDeamination(int inRead, int inReference) {
    return (inRead == 3 && inReference == 1) || (inRead == 0 && inReference == 2);
  }
}
