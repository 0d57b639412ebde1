package bio.burrow.repeats.tandem;

/**
 * Copies of a motif end to end.
 *
 * @param motif the least rotation of the consensus or of its reverse complement
 * @param score of the alignment to the consensus: 2 a match, and -7 a mismatch or a base of a gap
 * @param purity the share of that alignment's columns that match
 */
public record TandemArray(long start, long end, String motif, long score, double purity) {
  /** A longer period fits any array a little better, so it has to gain this much. */
  private static final double PRICE_OF_LONGER_PERIOD = 1.15;

  private static final int LONGEST_SIMPLE = 12;

  public int period() {
    return motif.length();
  }

  /** Whether its unit is as short as a microsatellite's. */
  public boolean isSimple() {
    return period() <= LONGEST_SIMPLE;
  }

  public long length() {
    return end - start;
  }

  public double copies() {
    return (double) length() / period();
  }

  /** Whether this describes a locus better than another does. */
  boolean beats(TandemArray other) {
    return score
        > other.score * Math.pow(PRICE_OF_LONGER_PERIOD, Integer.signum(period() - other.period()));
  }

  long overlap(TandemArray other) {
    return Math.min(end, other.end) - Math.max(start, other.start);
  }

  /** One array over two that overlap: the longer one, and what the other adds in proportion. */
  TandemArray join(TandemArray other) {
    if (other.length() > length()) {
      return other.join(this);
    }
    long added = other.length() - overlap(other);
    return new TandemArray(
        Math.min(start, other.start),
        Math.max(end, other.end),
        motif,
        score + Math.round((double) other.score * added / other.length()),
        (purity * length() + other.purity * added) / (length() + added));
  }
}
