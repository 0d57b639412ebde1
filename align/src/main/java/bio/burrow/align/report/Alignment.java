package bio.burrow.align.report;

import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.pair.Orientation;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Reference;
import org.jspecify.annotations.Nullable;

/**
 * A finished alignment of a read, or of one part of a split read.
 *
 * @param start 0-based, within the contig
 * @param end past the end of a circular contig, until the {@link OriginSplitter} has seen it
 * @param leftClip the bases of the read left out before it, along the reference
 * @param score without the cost of clips, so that it follows from the CIGAR and the MD
 * @param edits as in SAM's NM
 * @param mismatches as in SAM's MD
 * @param methylation of a converted read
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
    String mismatches,
    @Nullable Methylation methylation) {
  /** The position of the first aligned base of the read as it was sequenced. */
  public long fivePrimeEnd() {
    return reverse ? end - 1 : start;
  }

  /** The same alignment of a read that has so many more bases at its 3' end. */
  Alignment withTail(int tail) {
    return new Alignment(
        contig,
        start,
        end,
        reverse,
        leftClip + (reverse ? tail : 0),
        cigar,
        rightClip + (reverse ? 0 : tail),
        score,
        edits,
        mismatches,
        methylation);
  }

  /** The whole turns of its contig that bring another alignment there nearest to this one. */
  long turnsFor(Alignment other, Reference reference) {
    long turn = reference.circumference(contig);
    return turn == 0 ? 0 : turn * Math.round((double) (start - other.start) / turn);
  }

  /**
   * From the leftmost base of this and another alignment on its contig to the rightmost, the
   * shorter way round a circle.
   */
  private long spanWith(Alignment other, Reference reference) {
    long turns = turnsFor(other, reference);
    return Math.max(end, other.end + turns) - Math.min(start, other.start + turns);
  }

  /** The fragment of this and its mate's alignment on the same contig. */
  public InsertSample.Observation insertWith(Alignment mate, Reference reference) {
    long turns = turnsFor(mate, reference);
    long inward = reverse ? end - mate.start - turns : mate.end + turns - start;
    Orientation orientation =
        reverse == mate.reverse ? Orientation.FF : inward > 0 ? Orientation.FR : Orientation.RF;
    return new InsertSample.Observation(
        orientation,
        reference.contigs().get(contig).start() + Math.min(start, mate.start),
        (int) (orientation == Orientation.FR ? inward : spanWith(mate, reference)));
  }
}
