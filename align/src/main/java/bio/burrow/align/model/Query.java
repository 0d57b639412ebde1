package bio.burrow.align.model;

import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Conversion;
import bio.burrow.io.input.Sequence;
import it.unimi.dsi.fastutil.HashCommon;

/** A read as the stages see it. None of them changes it. */
public final class Query {
  /** A longer read is aligned piece by piece, not in one band. */
  public static final int LONGEST_SHORT_READ = 600;

  private final Scoring scoring;
  private final int clip;
  private final Strand forward = new Strand();
  private final Strand backward = new Strand();

  private Sequence read = new Sequence("", new byte[0], new byte[0]);
  private Conversion conversion = Conversion.NONE;
  private Divergence divergence = Divergence.CLOSE;
  private int length;
  private long hash;
  private boolean mirrored;

  Query(Scoring scoring) {
    this.scoring = scoring;
    clip = scoring.clip();
  }

  void reset(Sequence newRead, Conversion newConversion, Divergence ofSample) {
    divergence = ofSample;
    read = newRead;
    conversion = newConversion;
    length = read.bases().length;
    forward.setLetters(conversion.applyTo(read.bases()));
    backward.setReverseComplement(forward, length);
    mirrored = isLong() && backward.hash(length) < forward.hash(length);
    hash = HashCommon.mix(strand(mirrored).hash(length) + read.name().hashCode());
  }

  void copy(Query other) {
    reset(other.read, other.conversion, other.divergence);
  }

  public Sequence read() {
    return read;
  }

  /** That of its read group. */
  public Divergence divergence() {
    return divergence;
  }

  public int length() {
    return length;
  }

  public boolean isLong() {
    return length > LONGEST_SHORT_READ;
  }

  /**
   * Whether seeds are laid out, and ties broken, along its reverse complement. A long read and its
   * reverse complement choose the same strand, so they get mirrored records.
   */
  public boolean isMirrored() {
    return mirrored;
  }

  /** The bases that are searched. */
  public Strand strand(boolean reverse) {
    return reverse ? backward : forward;
  }

  /** What was done to the read's own bases to get those, as one strand shows it. */
  public Conversion conversion(boolean reverse) {
    return reverse ? conversion.opposite() : conversion;
  }

  public boolean hasQualities() {
    return read.qualities().length > 0;
  }

  /** The Phred quality at an offset along a strand, in a read that has qualities. */
  public int quality(boolean reverse, int offset) {
    return read.qualities()[reverse ? length - 1 - offset : offset];
  }

  /** A number that looks random, but depends only on the read's name and bases and on the salt. */
  public long lot(long salt) {
    return HashCommon.murmurHash3(hash + salt) >>> 1;
  }

  /** Decides among hits of equal score, evenly and in the same way on every run. */
  public long lot(Hit hit) {
    return lot(Hit.locus(hit.reverse != mirrored, hit.start));
  }

  public boolean prefers(Hit hit, Hit other) {
    if (hit.score != other.score) {
      return hit.score > other.score;
    }
    return hit.qualityCredit != other.qualityCredit
        ? hit.qualityCredit > other.qualityCredit
        : lot(hit) > lot(other);
  }

  public int perfectScore() {
    return length * scoring.match();
  }

  /** What a hit pays for the ends that it does not reach. */
  public int clipCost(Hit hit) {
    return ((hit.queryStart > 0 ? 1 : 0) + (hit.queryEnd < length ? 1 : 0)) * clip;
  }

  /** A hit's score before its clips, as SAM's AS has it. */
  public int rawScore(Hit hit) {
    return hit.score + clipCost(hit);
  }

  /** That of the best local part of a weighed hit, which is what bwa holds against -T. */
  public int localScore(Hit hit) {
    return rawScore(hit) + hit.endLoss;
  }

  /** How many of the bases that a hit aligns are not A, C, G or T. */
  public int unknownBases(Hit hit) {
    return strand(hit.reverse).othersIn(hit.queryStart, hit.queryEnd);
  }

  /** The longer of the two ends that a hit leaves out. */
  public int longestClip(Hit hit) {
    return Math.max(hit.queryStart, length - hit.queryEnd);
  }

  /** Where a hit starts along the read as it was sequenced. */
  public int readStart(Hit hit) {
    return hit.reverse ? length - hit.queryEnd : hit.queryStart;
  }

  /** Whether two hits explain the same bases: half of the shorter one, or more. */
  public boolean compete(Hit one, Hit other) {
    int from = Math.max(readStart(one), readStart(other));
    int to = Math.min(readStart(one) + one.span(), readStart(other) + other.span());
    return 2 * (to - from) >= Math.min(one.span(), other.span());
  }
}
