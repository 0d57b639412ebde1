package bio.burrow.align.splice;

import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Contig;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way in which a read lies on the genome. Positions are on the reference's axis, and offsets
 * along the read's strand.
 *
 * @param score with all its costs
 * @param rank what it is compared by with other loci. An intron that the read proves costs nothing
 *     there, so that a gene beats its processed pseudogene.
 * @param strand that of the transcript, or 0
 * @param segments none for a long read
 */
record SplicedHit(
    boolean reverse,
    Contig contig,
    long start,
    long end,
    int from,
    int to,
    Cigar cigar,
    int score,
    int rank,
    int strand,
    List<Segment> segments) {
  static final Comparator<SplicedHit> BEST_FIRST =
      (one, other) ->
          one.rank != other.rank
              ? other.rank - one.rank
              : one.start != other.start
                  ? Long.compare(one.start, other.start)
                  : Boolean.compare(one.reverse, other.reverse);

  int introns() {
    return (int) IntStream.range(0, cigar.size()).filter(i -> cigar.kind(i) == Cigar.SKIP).count();
  }

  /** The position at which an offset is aligned, or -1. */
  long positionOf(int offset) {
    long position = start;
    for (int i = 0, at = from;
        i < cigar.size();
        at += cigar.queryLength(i), position += cigar.targetLength(i++)) {
      if (cigar.isPaired(i) && offset >= at && offset < at + cigar.length(i)) {
        return position + offset - at;
      }
    }
    return -1;
  }

  /** Whether the two are one locus: they agree on an end of the read, or on its middle. */
  boolean isAt(SplicedHit other) {
    int first = Math.max(from, other.from);
    int last = Math.min(to, other.to) - 1;
    return reverse == other.reverse
        && start < other.end
        && other.start < end
        && (agrees(other, first) || agrees(other, last) || agrees(other, (first + last) / 2));
  }

  private boolean agrees(SplicedHit other, int offset) {
    return positionOf(offset) >= 0 && positionOf(offset) == other.positionOf(offset);
  }
}
