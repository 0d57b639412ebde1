package bio.burrow.align.extend;

import bio.burrow.align.model.Draft;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Reference;

/**
 * Weighs a hit's differences by the qualities of their bases (after Li, Ruan and Durbin 2008). A
 * mismatch at a doubtful base says little against a place, and mismatches at sure bases hint that
 * the read comes from another copy. It compares 32 bases at a time, in O(length / 32 +
 * differences).
 */
final class QualityScale {
  /** How often a sample differs from its reference. */
  private static final double VARIANT_RATE = 0.002;

  /** How often one copy of a young repeat differs from another. */
  private static final double COPY_RATE = 0.04;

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

  private static final int QUALITIES = 128;

  private final Reference reference;
  private final Scoring scoring;
  private final boolean expectsDamage;
  private final float[] excuses = new float[QUALITIES];
  private final float[] surprises = new float[QUALITIES];

  // The sums for the hit at hand.
  private float excused;
  private float strangeness;
  private long contigEnd;

  QualityScale(Reference reference, Scoring scoring, boolean expectsDamage) {
    this.expectsDamage = expectsDamage;
    this.reference = reference;
    this.scoring = scoring;
    for (int quality = 0; quality < QUALITIES; quality++) {
      double error = Math.min(0.7, StrictMath.pow(10, -quality / 10.0));
      double cost =
          StrictMath.log((error + VARIANT_RATE) / 3 / (1 - error))
              / StrictMath.log(VARIANT_RATE / 3);
      excuses[quality] = (float) (scoring.substitution() * (1 - cost));
      surprises[quality] = (float) StrictMath.log((error + COPY_RATE) / (error + VARIANT_RATE));
    }
  }

  void weigh(Query query, Draft hit) {
    excused = 0;
    contigEnd = reference.contigs().get(hit.contig()).end();
    strangeness = (float) (-COPY_RATE * hit.span());
    Cigar path = hit.cigar();
    if (path.size() == 0 && query.rawScore(hit) < hit.span() * scoring.match()) {
      addPairs(query, hit.reverse(), hit.queryStart(), hit.start(), hit.span());
    }
    int offset = hit.queryStart();
    long position = hit.start();
    for (int i = 0; i < path.size(); i++) {
      if (path.kind(i) == Cigar.MATCH) {
        addPairs(query, hit.reverse(), offset, position, path.length(i));
      } else {
        strangeness += surprises[QUALITY_OF_A_GAP];
      }
      offset += path.queryLength(i);
      position += path.targetLength(i);
    }
    hit.weigh(excused, strangeness);
  }

  /** What lies past the origin of a circle is not weighed. */
  private void addPairs(Query query, boolean reverse, int offset, long position, int pairs) {
    int length = Math.clamp(contigEnd - position, 0, pairs);
    Strand strand = query.strand(reverse);
    for (int done = 0; done < length; done += Bases.PER_WORD) {
      long differences =
          strand.differences(offset + done, reference.bases().window(position + done));
      for (long left = Long.reverse(differences & Bases.firstBases(length - done));
          left != 0;
          left &= left - 1) {
        int at = done + Long.numberOfTrailingZeros(left) / 2;
        if (strand.codes()[offset + at] == Bases.OTHER) {
          excused += scoring.match() + scoring.ambiguous();
          strangeness += (float) COPY_RATE;
        } else if (reference.stretches().basesFrom(position + at) > 0) {
          int quality =
              query.hasQualities()
                  ? query.quality(reverse, offset + at) & QUALITIES - 1
                  : ASSUMED_QUALITY;
          if (expectsDamage
              && isDeamination(
                  strand.codes()[offset + at], reference.bases().code(position + at))) {
            quality =
                Math.min(
                    quality,
                    QUALITY_OF_AN_END
                        + QUALITY_STEP * Math.min(offset + at, query.length() - 1 - offset - at));
          }
          excused += excuses[quality];
          strangeness += surprises[quality];
        }
      }
    }
  }

  /** Whether a T faces a C, or an A a G (Briggs and others 2007). */
  private static boolean isDeamination(int inRead, int inReference) {
    return (inRead == 3 && inReference == 1) || (inRead == 0 && inReference == 2);
  }
}
