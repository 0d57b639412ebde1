package bio.burrow.align.report;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Query;
import bio.burrow.align.pair.InsertSample;
import bio.burrow.align.pair.Orientation;
import bio.burrow.dp.Cigar;
import bio.burrow.index.reference.Circle;
import bio.burrow.index.reference.Projection;
import bio.burrow.index.reference.Reference;
import bio.burrow.io.input.Letters;
import bio.burrow.io.input.Sequence;
import org.jspecify.annotations.Nullable;

/**
 * A finished alignment of a read, or of one part of a split read.
 *
 * @param start 0-based, within the contig
 * @param end past the end of a circular contig, until it is split there
 * @param leftClip the bases of the read left out before it, along the reference
 * @param score without the cost of clips, so that it follows from the CIGAR and the MD
 * @param edits as in SAM's NM
 * @param md as in SAM's MD
 * @param methylation of a converted read
 * @param transcriptStrand 1 or -1 where its introns tell, or else 0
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
    String md,
    @Nullable Methylation methylation,
    int transcriptStrand) {
  /** That of a hit, with its path but with no score, NM or MD yet. */
  public static Alignment pathOf(Query query, Hit hit, Projection projection) {
    Cigar cigar = new Cigar();
    cigar.addAll(hit.cigar());
    cigar.add(Cigar.MATCH, cigar.size() == 0 ? hit.span() : 0);
    long first = projection.searched().contigs().get(hit.contig()).start();
    return new Alignment(
        projection.trueContig(hit.contig()),
        hit.start() - first,
        hit.end() - first,
        hit.reverse(),
        hit.queryStart(),
        cigar,
        query.length() - hit.queryEnd(),
        0,
        0,
        "",
        null,
        0);
  }

  public Alignment with(Methylation calls) {
    return new Alignment(
        contig,
        start,
        end,
        reverse,
        leftClip,
        cigar,
        rightClip,
        score,
        edits,
        md,
        calls,
        transcriptStrand);
  }

  /** The read's bases along the reference. */
  public byte[] basesOf(Sequence read) {
    return reverse ? Letters.reverseComplement(read.bases()) : read.bases();
  }

  /** The position of the first aligned base of the read as it was sequenced. */
  public long fivePrimeEnd() {
    return reverse ? end - 1 : start;
  }

  /** The same alignment of a read that has so many more bases at its 5' and its 3' end. */
  Alignment withEnds(int head, int tail) {
    return new Alignment(
        contig,
        start,
        end,
        reverse,
        leftClip + (reverse ? tail : head),
        cigar,
        rightClip + (reverse ? head : tail),
        score,
        edits,
        md,
        methylation,
        transcriptStrand);
  }

  /** The whole turns of its contig that bring another alignment there nearest to this one. */
  public long turnsFor(Alignment other, Reference reference) {
    Circle circle = reference.circle(contig);
    return circle == null ? 0 : circle.turnsBetween(other.start, start);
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
