package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Takes the hits of very short reads out to both ends, and drops those that then differ too much. A
 * clip would let any read of 25 bases match somewhere, and would hide the damage that users of
 * ancient DNA measure. The cost is linear in the bases of the hits.
 */
public final class EndToEnd implements Extension {
  /**
   * As in {@code bwa aln -n 0.01}: a read may have as many differences as all but a hundredth have
   * at a rate of 2%.
   */
  private static final double RATE = 0.02;

  private static final double MISSED = 0.01;

  private final Reference reference;
  private final Scoring scoring;
  private final QualityScale scale;
  private final int[] mostDifferences =
      IntStream.rangeClosed(0, Query.LONGEST_SHORT_READ).map(EndToEnd::differencesFor).toArray();
  private final BandTask piece = new BandTask();
  private final Cigar path = new Cigar();

  public EndToEnd(Reference reference, Scoring scoring, ExtendOptions options) {
    this.reference = reference;
    this.scoring = scoring;
    this.scale = new QualityScale(reference, scoring, options.endToEnd());
  }

  /** A quantile of the Poisson distribution. */
  static int differencesFor(int length) {
    double term = StrictMath.exp(-length * RATE);
    int count = 0;
    for (double tail = 1 - term; tail >= MISSED; tail -= term) {
      term *= length * RATE / ++count;
    }
    return count;
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    for (ReadHits.ForExtending read : reads) {
      if (!read.query().isLong()) {
        List<MutableHit> hits = read.candidates().hits();
        hits.removeIf(hit -> !makeWhole(read, hit));
        hits.sort(Comparator.comparingLong(Hit::locus));
        read.candidates().chooseBest();
      }
    }
  }

  /**
   * Returns whether the hit stays. What would lie past the end of a linear contig stays clipped,
   * and counts as different.
   */
  private boolean makeWhole(ReadHits read, MutableHit hit) {
    Query query = read.query();
    Contig contig = reference.contigs().get(hit.contig());
    boolean endless = reference.isCircular(hit.contig());
    int left =
        (int) Math.min(hit.queryStart(), endless ? query.length() : hit.start() - contig.start());
    int right =
        (int)
            Math.min(
                query.length() - hit.queryEnd(),
                endless ? query.length() : contig.end() - hit.end());
    path.clear();
    path.add(Cigar.MATCH, left + (hit.cigar().size() == 0 ? hit.span() : 0));
    path.addAll(hit.cigar());
    path.add(Cigar.MATCH, right);
    hit.cover(
        hit.queryStart() - left, hit.queryEnd() + right, hit.start() - left, hit.end() + right);
    hit.cigar().addAll(path);
    if (endless) {
      hit.wrapOnto(contig.asCircle());
    }
    boolean stays = rescore(query, hit) <= mostDifferences[query.length()];
    if (!stays) {
      read.trace().dropped(hit, Trace.Drop.WEAK);
      return false;
    }
    scale.weigh(query, hit);
    if (left + right > 0) {
      read.trace().realigned(hit);
    }
    return true;
  }

  /** Returns its differences. */
  private int rescore(Query query, MutableHit hit) {
    piece.rows = (int) (hit.end() - hit.start());
    piece.width = 1;
    Bands.loadTarget(piece, reference, hit.contig(), hit.start());
    byte[] codes = query.strand(hit.reverse()).codes();
    int score = -query.clipCost(hit);
    int differences = query.length() - hit.span();
    for (int i = 0, offset = hit.queryStart(), at = 0;
        i < path.size();
        offset += path.queryLength(i), at += path.targetLength(i++)) {
      int shift = path.targetLength(i) - path.queryLength(i);
      score -= scoring.shift(shift);
      differences += Math.abs(shift);
      for (int step = 0; shift == 0 && step < path.length(i); step++) {
        int points = scoring.pair(codes[offset + step], piece.target[at + step]);
        score += points;
        differences += points > 0 ? 0 : 1;
      }
    }
    hit.setScore(score);
    return differences;
  }
}
