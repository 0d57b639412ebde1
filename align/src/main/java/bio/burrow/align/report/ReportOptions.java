package bio.burrow.align.report;

/**
 * Which of a read's hits are reported, and how.
 *
 * @param minScore a weaker alignment is reported only as half of a proper pair
 * @param takesWholeContigs whether a weaker one is reported if it fills its contig
 * @param minUnsurePart a further part of a split read needs this score, or else a MAPQ of {@link
 *     #SURE}
 * @param alternatives which other loci are listed
 * @param fivePrimeFirst whether the primary part of a split read is its first, and not its best
 * @param ownQualities whether the other parts may have a higher MAPQ than the primary one
 * @param explicitMatches whether a CIGAR has = and X for M
 */
public record ReportOptions(
    int minScore,
    boolean takesWholeContigs,
    int minUnsurePart,
    Alternatives alternatives,
    boolean fivePrimeFirst,
    boolean ownQualities,
    boolean explicitMatches) {

  static final int SURE = 20;

  /**
   * An alignment lists its close alternatives unless they are too many.
   *
   * @param mostWithAlt the limit where one of them is on an ALT contig
   * @param asRecords whether a read outside a proper pair gets secondary records for them instead
   * @param listedShare an alternative is close if it has more than this share of the score, as in
   *     bwa
   * @param recordedShare the share from which it gets a record, where those are asked for
   */
  public record Alternatives(
      int most, int mostWithAlt, boolean asRecords, double listedShare, double recordedShare) {
    public static final Alternatives USUAL = upTo(5, 200, false);

    public static Alternatives upTo(int most, int mostWithAlt, boolean asRecords) {
      return new Alternatives(most, mostWithAlt, asRecords, 0.8, 0.5);
    }
  }
}
