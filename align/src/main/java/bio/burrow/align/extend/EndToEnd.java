package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.PartEvidence;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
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

  /** Damage makes mismatches at the ends, so a gap there must spare more than so many. */
  private static final int DAMAGED_BASES = 2;

  private static final int REACH = 6;
  private static final int DEAR_CLIP = 50;

  private final Reference reference;
  private final Scoring scoring;
  private final QualityScale scale;
  private final int[] mostDifferences =
      IntStream.rangeClosed(0, Query.LONGEST_SHORT_READ).map(EndToEnd::differencesFor).toArray();
  private final BandAligner aligner;
  private final BandTask whole = new BandTask();
  private final BandTask piece = new BandTask();
  private final Cigar path = new Cigar();
  private final List<Hit> dropped = new ArrayList<>();
  private final int sameLocus;
  private final int leastGain;
  private long wholeStart;

  public EndToEnd(Reference reference, Scoring scoring, ExtendOptions options) {
    this.reference = reference;
    this.scoring = scoring;
    this.sameLocus = options.sameLocus();
    this.leastGain = DAMAGED_BASES * scoring.substitution() - scoring.shift(1);
    this.aligner = new BandAligner(scoring, Kernel.SCALAR);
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
        dropped.clear();
        read.candidates().hits().removeIf(hit -> !makeWhole(read, hit) && dropped.add(hit));
        read.candidates().hits().forEach(this::countDropped);
      }
    }
  }

  /** A locus with one long gap has too many differences to be reported, yet may score more. */
  private void countDropped(MutableHit hit) {
    int lead = Integer.MAX_VALUE;
    for (Hit other : dropped) {
      long distance =
          Math.min(
              Math.abs(other.startDiagonal() - hit.startDiagonal()),
              Math.abs(other.endDiagonal() - hit.endDiagonal()));
      if (other.span() >= hit.span()
          && (other.reverse() != hit.reverse() || distance > sameLocus)) {
        lead = Math.min(lead, hit.score() - other.score() - other.headroom());
      }
    }
    hit.setEvidence(new PartEvidence(0, lead, 0, false));
  }

  /**
   * Returns whether the hit stays. What would lie past the end of a linear contig stays clipped,
   * and counts as different unless the hit fills that contig.
   */
  private boolean makeWhole(ReadHits read, MutableHit hit) {
    Query query = read.query();
    boolean fillsContig = hit.fillsContig();
    boolean hasGappedWay = hit.span() < query.length() && alignWhole(query, hit);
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
    int differences = rescore(query, hit);
    if (hasGappedWay && whole.score > hit.score() + leastGain && isAnchored(whole.cigar)) {
      Bands.adopt(hit, whole, wholeStart);
      differences = rescore(query, hit);
    }
    if (endless) {
      hit.wrapOnto(contig.asCircle());
    }
    int length = fillsContig ? hit.span() : query.length();
    boolean stays = differences + length - hit.span() <= mostDifferences[length];
    hit.leaveOut(hasGappedWay ? whole.score : hit.score());
    if (!stays) {
      read.trace().dropped(hit, Trace.Drop.WEAK);
      return false;
    }
    scale.weigh(query, hit);
    if (fillsContig) {
      hit.markFillsContig();
    }
    if (left + right > 0) {
      read.trace().realigned(hit);
    }
    return true;
  }

  /** Whether gaps can take a clipped hit to both ends. As a rival it counts with them anyway. */
  private boolean alignWhole(Query query, Hit hit) {
    wholeStart = Math.min(hit.startDiagonal(), hit.endDiagonal()) - REACH;
    whole.query = query.strand(hit.reverse()).codes();
    whole.rows = query.length();
    whole.width = (int) Math.abs(hit.startDiagonal() - hit.endDiagonal()) + 2 * REACH + 1;
    whole.homeDiagonal = (int) (hit.startDiagonal() - wholeStart);
    whole.extraStartClip = DEAR_CLIP * scoring.match();
    whole.extraEndClip = whole.extraStartClip;
    whole.scoreToBeat = 0;
    Bands.loadTarget(whole, reference, hit.contig(), wholeStart);
    aligner.solve(List.of(whole));
    return whole.isTraced() && whole.queryEnd - whole.queryStart == query.length();
  }

  private static boolean isAnchored(Cigar cigar) {
    return cigar.isPaired(0) && cigar.isPaired(cigar.size() - 1);
  }

  /** Returns the differences among its aligned bases. */
  private int rescore(Query query, MutableHit hit) {
    Cigar steps = hit.cigar();
    piece.rows = (int) (hit.end() - hit.start());
    piece.width = 1;
    Bands.loadTarget(piece, reference, hit.contig(), hit.start());
    byte[] codes = query.strand(hit.reverse()).codes();
    int score = -query.clipCost(hit);
    int differences = 0;
    for (int i = 0, offset = hit.queryStart(), at = 0;
        i < steps.size();
        offset += steps.queryLength(i), at += steps.targetLength(i++)) {
      int shift = steps.targetLength(i) - steps.queryLength(i);
      score -= scoring.shift(shift);
      differences += Math.abs(shift);
      for (int step = 0; shift == 0 && step < steps.length(i); step++) {
        int points = scoring.pair(codes[offset + step], piece.target[at + step]);
        score += points;
        differences += points > 0 ? 0 : 1;
      }
    }
    hit.setScore(score);
    return differences;
  }
}
