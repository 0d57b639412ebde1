package bio.burrow.align.report;

import bio.burrow.dp.Cigar;

/**
 * A finished alignment of a read, or of one part of a split read.
 *
 * @param start 0-based, within the contig
 * @param leftClip the bases of the read left out before it, along the reference
 * @param score without the cost of clips, so that it follows from the CIGAR and the MD
 * @param edits as in SAM's NM
 * @param mismatches as in SAM's MD
 */
public record Alignment(
    int contig,
    long start,
    long end,
    boolean reverse,
    int leftClip,
    Cigar cigar,
    int rightClip,
    int score,
    int edits,
    String mismatches) {
  /** The position of the first aligned base of the read as it was sequenced. */
  public long fivePrimeEnd() {
    return reverse ? end - 1 : start;
  }

  /** From the leftmost base of this and another alignment on its contig to the rightmost. */
  public long spanWith(Alignment other) {
    return Math.max(end, other.end()) - Math.min(start, other.start());
  }
}
