package bio.burrow.align.splice;

import bio.burrow.align.junction.Junctions;
import bio.burrow.align.junction.SpliceMotif;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.PackedBases;
import java.util.stream.IntStream;

/**
 * The user's scores on a finer scale, and the costs of introns. A match is worth two bits, so an
 * intron costs what it takes to name it: the logarithm of its length, since lengths are spread
 * about evenly over those, and more the less its ends look like splice sites (Burge and Karlin
 * 1997).
 */
final class SpliceScoring {
  static final int BIT = 8;
  static final int MATCH = 2 * BIT;

  /** Where the reads or the annotation show no other way, an intron is likelier than none. */
  static final int LEAST_INTRON_COST = -BIT;

  /** The most that the bases around its sites take off the cost of an intron. */
  static final int BEST_CONTEXT = 3 * BIT;

  /** Below this quality a mismatch is as likely an error as not, and loses half as much. */
  private static final int POOR_QUALITY = 15;

  // Two bases, the first in the higher bits.
  static final int AC = 1;
  static final int AG = 2;
  static final int AT = 3;
  static final int CT = 7;
  static final int GC = 9;
  static final int GT = 11;

  private static final int OTHER_SITE = 18 * BIT;
  private static final int NEW_INTRON = 8 * BIT;
  private static final int GC_AG = 6 * BIT;
  private static final int AT_AC = 10 * BIT;
  private static final int OTHER_MOTIF = 20 * BIT;

  /** For the first six bases of an intron, and for its last three, as the transcript has them. */
  private static final int[] DONORS =
      IntStream.range(0, 1 << 12).map(SpliceScoring::donorContext).toArray();

  private static final int[] ACCEPTORS = {BIT, -BIT, 4 * BIT, -BIT / 2};

  final Scoring user;
  final int mismatch;
  final int clip;
  private final PackedBases bases;

  SpliceScoring(Scoring user, PackedBases bases) {
    this.user = user;
    this.bases = bases;
    mismatch = points(user.mismatch());
    // Many reads of RNA end in what is not the genome's: a tail, an adapter or an unseen exon.
    clip = Math.min(2 * MATCH, points(user.clip()));
  }

  int points(int ofUser) {
    return ofUser * MATCH / user.match();
  }

  int mismatch(int quality) {
    return quality < POOR_QUALITY ? (mismatch + MATCH) / 2 - MATCH : mismatch;
  }

  /** The cost of a deletion if the step is positive, or else of an insertion. */
  int shift(int diagonals) {
    return points(user.shift(diagonals));
  }

  /**
   * What a new intron of this length costs with ordinary sites. It rises evenly between powers of
   * 2.
   */
  static int ofLength(long length) {
    int power = Long.SIZE - 1 - Long.numberOfLeadingZeros(length);
    return NEW_INTRON + BIT * power + (int) (BIT * (length - (1L << power)) >> power);
  }

  /** The longest new intron that may cost less than this. */
  static long longestUnder(int points) {
    return 1L << Math.clamp((points - NEW_INTRON) / BIT + 2, 0, Integer.SIZE);
  }

  static int ofKnown(Junctions known, int number, boolean fromStart) {
    return LEAST_INTRON_COST + Math.round(BIT * known.bits(number, fromStart));
  }

  int ofNew(SpliceMotif motif, long start, long end) {
    int ofMotif =
        switch (motif) {
          case GT_AG, CT_AC -> 0;
          case GC_AG, CT_GC -> GC_AG;
          case AT_AC, GT_AT -> AT_AC;
          case OTHER -> OTHER_MOTIF;
        };
    boolean isPlus = motif.strand() > 0;
    return ofLength(end - start)
        + ofMotif
        + (motif == SpliceMotif.OTHER
            ? 0
            : donorContext(isPlus ? start : end, isPlus)
                + acceptorContext(isPlus ? end : start, isPlus));
  }

  /** One end's part of the cost of a new intron, for DP, which cannot know the other end. */
  int ofSite(long boundary, boolean isStart, boolean isPlus) {
    long window = bases.window(Math.max(0, isStart ? boundary : boundary - 2));
    int pair = (int) (isPlus ? window >>> 60 : Bases.reverseComplement(window) & 15);
    if (isStart == isPlus) {
      return pair == GT
          ? donorContext(boundary, isPlus)
          : pair == GC ? GC_AG + donorContext(boundary, isPlus) : pair == AT ? AT_AC : OTHER_SITE;
    }
    return pair == AG ? acceptorContext(boundary, isPlus) : pair == AC ? AT_AC : OTHER_SITE;
  }

  /** Takes the boundary of the intron where the transcript enters it. */
  int donorContext(long boundary, boolean isPlus) {
    return DONORS[
        (int)
            (isPlus
                ? bases.window(boundary) >>> 52
                : Bases.reverseComplement(bases.window(Math.max(0, boundary - 6))) & 0xFFF)];
  }

  int acceptorContext(long boundary, boolean isPlus) {
    return ACCEPTORS[isPlus ? bases.code(Math.max(0, boundary - 3)) : 3 - bases.code(boundary + 2)];
  }

  /** Most donors go on with a purine, an A and a G, which pair with the U1 snRNA. */
  private static int donorContext(int six) {
    boolean hasPurine = (six >> 6 & 1) == 0;
    return (hasPurine ? -BIT / 2 : 2 * BIT)
        + ((six >> 4 & 3) == 0 ? -BIT / 2 : BIT)
        + ((six >> 2 & 3) == 2 ? -BIT : BIT);
  }
}
