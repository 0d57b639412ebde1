package bio.burrow.align.model;

import bio.burrow.dp.Scoring;
import java.util.BitSet;

/** What is known of the loci that the search for a read has not seen. */
public final class SeedEvidence {
  private static final int ASSUMED_QUALITY = 17;

  final ExhaustedWindows exhausted = new ExhaustedWindows();

  /** By the ids of the mate's hits. */
  final BitSet soughtBeside = new BitSet();

  boolean repetitive;
  boolean crowded;
  boolean unplaceable;
  boolean seemsUnplaceable;
  int fragmentBases;
  int scoreBeforeSample;
  int rounds;
  int leastDifferences;
  private final Query query;
  private final Scoring scoring;
  private final int leastLoss;
  private final int leastGap;

  SeedEvidence(Query query, Scoring scoring) {
    this.query = query;
    this.scoring = scoring;
    this.leastLoss = scoring.leastLoss();
    this.leastGap = Math.min(scoring.shift(1), scoring.shift(-1) + scoring.match());
  }

  void reset() {
    exhausted.clear();
    soughtBeside.clear();
    repetitive = false;
    crowded = false;
    unplaceable = false;
    seemsUnplaceable = false;
    fragmentBases = query.length();
    scoreBeforeSample = Integer.MAX_VALUE;
    rounds = 0;
    leastDifferences = 0;
  }

  void absorb(SeedEvidence other) {
    exhausted.addAll(other.exhausted);
    soughtBeside.or(other.soughtBeside);
    repetitive |= other.repetitive;
    leastDifferences = Math.max(leastDifferences, other.leastDifferences);
    crowded |= other.crowded;
    scoreBeforeSample = Math.min(scoreBeforeSample, other.scoreBeforeSample);
  }

  /** The bases of the read, less those that its mate has shown to be adapter. */
  public int fragmentBases() {
    return fragmentBases;
  }

  /** Whether all but a diverged locus has been ruled out, which only rare seeds could find. */
  public boolean seemsUnplaceable() {
    return seemsUnplaceable;
  }

  /** No locus that has not been found can score more than this, unless by matching an adapter. */
  public int unseenBound() {
    if (fragmentBases < query.length()) {
      return fragmentBases * scoring.match()
          - scoring.clip()
          - exhausted.disjointWithin(0, fragmentBases) * leastLoss;
    }
    return query.perfectScore() - Math.max(leastDifferences, exhausted.disjoint()) * leastLoss;
  }

  /** The same without what a search for the whole read has shown, since that allows no long gap. */
  public int boundWithGaps() {
    return leastDifferences == 0
        ? unseenBound()
        : query.perfectScore() - exhausted.disjoint() * leastLoss;
  }

  /**
   * Whether a locus that the search for the whole read missed could equal a hit that is taken out
   * to both ends, with a gap and so many other differences.
   */
  public boolean mayHideGap(Hit hit, int others) {
    int score = query.rawScore(hit) - (query.length() - hit.span()) * scoring.mismatch();
    return leastDifferences > 0
        && score <= Math.min(boundWithGaps(), query.perfectScore() - leastGap - others * leastLoss);
  }

  /** How many differences a search for the whole read has shown an unseen locus to have. */
  public int leastDifferences() {
    return leastDifferences;
  }

  /**
   * How many differences an unseen locus must have in the bases of a hit. If the read has a gap, so
   * may that locus, and the search for the whole read then tells nothing.
   */
  public int windowsWithin(Hit hit) {
    int from = query.readStart(hit);
    boolean isWhole = hit.span() == query.length() && hit.cigar.size() <= 1;
    return Math.max(
        isWhole ? leastDifferences : 0, exhausted.disjointWithin(from, from + hit.span()));
  }

  /**
   * The chance that the search would have missed the read's true locus, if it has one: an error or
   * a variant must then lie in each exhausted window.
   */
  public double chanceOfAMiss() {
    return exhausted.chanceOfAll(
        query.length(),
        at ->
            query
                .divergence()
                .chanceOfDifference(
                    query.hasQualities()
                        ? query.quality(false, at) & Divergence.QUALITIES - 1
                        : ASSUMED_QUALITY));
  }

  /** Whether the search was given up, with no locus that could get a MAPQ. */
  public boolean hasNoTrueLocus() {
    return unplaceable;
  }

  /** Whether a seed had to grow long to become rare, or never did. */
  public boolean isRepetitive() {
    return repetitive;
  }

  /** Whether the last round left a seed that was too common to locate. */
  public boolean isCrowded() {
    return crowded;
  }

  /** Whether a hit may be merely the best in a sample of a seed's many copies. */
  public boolean isFromSample(Hit hit) {
    return hit.score > scoreBeforeSample;
  }

  /** How many rounds have seeded the read. */
  public int rounds() {
    return rounds;
  }

  /** Whether rescue has looked where the partner of this hit should lie. */
  public boolean wasSoughtBeside(Hit mateHit) {
    return soughtBeside.get(mateHit.id);
  }
}
