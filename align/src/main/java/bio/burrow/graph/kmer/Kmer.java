package bio.burrow.graph.kmer;

import bio.burrow.index.bits.Words;
import bio.burrow.index.reference.Bases;
import it.unimi.dsi.fastutil.HashCommon;

/**
 * A window of up to 63 bases that slides over a sequence, packed with its reverse complement. The
 * lesser of the two is the canonical form.
 */
public final class Kmer {
  /** The most bases that two words hold, with the high one positive. */
  public static final int LONGEST = 63;

  private final int length;
  private final long highMask;
  private final long lowMask;
  private long high;
  private long low;
  private long otherHigh;
  private long otherLow;

  /** Its value means nothing until that many bases are pushed. */
  public Kmer(int length) {
    this.length = length;
    highMask = length > Bases.PER_WORD ? Words.lowBits(2 * length) : 0;
    lowMask = length >= Bases.PER_WORD ? -1L : Words.lowBits(2 * length);
  }

  public int length() {
    return length;
  }

  /** Appends a base, and drops the first. */
  public void push(int code) {
    high = (high << 2 | low >>> 62) & highMask;
    low = (low << 2 | code) & lowMask;
    otherLow = otherLow >>> 2 | otherHigh << 62;
    otherHigh >>>= 2;
    long complement = (3L - code) << 2 * (length - 1);
    if (length > Bases.PER_WORD) {
      otherHigh |= complement;
    } else {
      otherLow |= complement;
    }
  }

  /** Turns to the other strand. */
  public void flip() {
    long oldHigh = high;
    long oldLow = low;
    high = otherHigh;
    low = otherLow;
    otherHigh = oldHigh;
    otherLow = oldLow;
  }

  public void set(Kmer source) {
    high = source.high;
    low = source.low;
    otherHigh = source.otherHigh;
    otherLow = source.otherLow;
  }

  void set(long newHigh, long newLow) {
    high = newHigh;
    low = newLow;
    int unused = 2 * (2 * Bases.PER_WORD - length);
    long front = Bases.reverseComplement(low);
    if (length > Bases.PER_WORD) {
      otherHigh = front >>> unused;
      otherLow = Bases.reverseComplement(high) >>> unused | front << Long.SIZE - unused;
    } else {
      otherHigh = 0;
      otherLow = front >>> unused - Long.SIZE;
    }
  }

  public int code(int offset) {
    int after = length - 1 - offset;
    return (int) ((after >= Bases.PER_WORD ? high : low) >>> 2 * after) & 3;
  }

  /** Compares these bases with the reverse complement of another's. */
  public int compareToReverseOf(Kmer other) {
    return high != other.otherHigh
        ? Long.compare(high, other.otherHigh)
        : Long.compareUnsigned(low, other.otherLow);
  }

  public int compareTo(Kmer other) {
    return high != other.high
        ? Long.compare(high, other.high)
        : Long.compareUnsigned(low, other.low);
  }

  public boolean isCanonical() {
    return compareToReverseOf(this) <= 0;
  }

  public boolean isPalindrome() {
    return low == otherLow && high == otherHigh;
  }

  /** A hash that both strands share. */
  public long hash() {
    return hashOf(canonicalHigh(), canonicalLow());
  }

  static long hashOf(long high, long low) {
    return HashCommon.murmurHash3(HashCommon.mix(high) + low);
  }

  /** The bases before the last 32. */
  public long high() {
    return high;
  }

  /** The last 32 bases, unsigned. */
  public long low() {
    return low;
  }

  long canonicalHigh() {
    return Math.min(high, otherHigh);
  }

  long canonicalLow() {
    return isCanonical() ? low : otherLow;
  }
}
