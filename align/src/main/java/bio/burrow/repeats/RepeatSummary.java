package bio.burrow.repeats;

import java.util.List;

/**
 * An annotation in numbers. Positions count from 1 within a contig, with both ends included.
 *
 * @param density for the longest contigs
 */
public record RepeatSummary(
    Totals genome,
    long maximalRepeats,
    long supermaximalRepeats,
    long tandemArrays,
    List<Reads> reads,
    List<Longest> longest,
    List<Motif> motifs,
    List<Cell> lengthByCopies,
    List<Density> density,
    List<Totals> contigs) {

  /**
   * Counts of positions, each counted once in each. A base has the highest copy number of any
   * window over it.
   *
   * @param bases those that are A, C, G or T
   * @param repeatBases the sum of the three after it
   * @param maskedBases in a repeat or in a tandem array
   */
  public record Totals(
      String name,
      long length,
      long bases,
      long repeatBases,
      long twoCopies,
      long threeToNineCopies,
      long tenOrMoreCopies,
      long tandemBases,
      long maskedBases) {}

  /** Of the loci where a read of this length can start, how many give one found elsewhere too. */
  public record Reads(int length, long starts, long repeatedStarts) {}

  /** One of the longest maximal repeats. */
  public record Longest(
      String id, int length, long copies, boolean supermaximal, List<Locus> loci) {}

  /** A copy of a repeat. */
  public record Locus(String contig, long start, long end, char strand) {}

  /** The tandem arrays of one motif. */
  public record Motif(String motif, int period, long arrays, long bases) {}

  /** The maximal repeats from this length and copy number up to the next power of two of each. */
  public record Cell(long length, long copies, long repeats) {}

  /** The totals of a contig's consecutive bins. */
  public record Density(String name, long length, long binLength, List<Totals> bins) {}
}
