package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Bases;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Projection;
import bio.burrow.io.input.Letters;
import it.unimi.dsi.fastutil.bytes.ByteArrays;
import java.util.List;

/**
 * Scores the hits of converted reads against the true genome. The search has seen C and T as one
 * letter. Bisulfite does turn a C into a T, but never a T into a C, so such a pair is a mismatch
 * after all, and where it may move a gap or a clip, the hit is aligned again in four letters. The
 * cost is linear in the bases of the hits.
 */
public final class BisulfiteScorer implements Extension {
  /** The diagonals on either side of a hit's own on which it is aligned again. */
  private static final int REACH = 12;

  private final Projection projection;
  private final Scoring scoring;
  private final boolean endToEnd;
  private final Margins margins;
  private final QualityScale scale;
  private final BandAligner aligner;
  private final BandTask task = new BandTask();
  private byte[] target = {};

  public BisulfiteScorer(
      Projection projection, Scoring scoring, ExtendOptions options, Margins margins) {
    this.projection = projection;
    this.scoring = scoring;
    this.margins = margins;
    this.endToEnd = options.endToEnd();
    this.scale = new QualityScale(projection.searched(), scoring, endToEnd);
    this.aligner = new BandAligner(scoring, Kernel.SCALAR);
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    for (ReadHits.ForExtending read : reads) {
      Query query = read.query();
      // A read of only A and T also matches the strands that its library cannot have read.
      read.candidates()
          .hits()
          .removeIf(
              hit -> query.conversion(hit.reverse()) != projection.conversionOf(hit.contig()));
      int floor = read.hits().bestScore() - margins.contention();
      for (MutableHit hit : read.candidates().hits()) {
        int reverted = revertedBases(query, hit);
        boolean mayMove = hit.score() >= floor && (reverted > 1 || hit.cigar().size() > 1);
        if (reverted > 0) {
          hit.setScore(hit.score() - reverted * scoring.substitution());
          if (mayMove && !endToEnd && !query.isLong()) {
            realign(query, hit);
          }
          read.trace().realigned(hit);
        }
      }
    }
  }

  private void realign(Query query, MutableHit hit) {
    long low = Math.min(hit.startDiagonal(), hit.endDiagonal()) - REACH;
    task.query = codesOf(query, hit.reverse());
    task.rows = query.length();
    task.width = (int) Math.abs(hit.startDiagonal() - hit.endDiagonal()) + 2 * REACH + 1;
    task.homeDiagonal = (int) (hit.startDiagonal() - low);
    task.scoreToBeat = hit.score();
    Bands.loadTarget(
        task, projection.truth(), projection.trueContig(hit.contig()), truePosition(hit, low));
    aligner.solve(List.of(task));
    if (task.isTraced() && task.cigar.size() > 0) {
      Bands.adopt(hit, task, low);
      if (hit.circle() != null) {
        hit.wrapOnto(hit.circle());
      }
      scale.weigh(query, hit);
    }
  }

  /** A strand of the read, in which a base that may have been converted stands for both. */
  private static byte[] codesOf(Query query, boolean reverse) {
    byte[] letters = query.read().bases();
    byte[] codes = reverse ? Letters.reverseComplement(letters) : letters.clone();
    byte converted = query.conversion(reverse).to();
    byte either = converted == 'T' ? Scoring.PYRIMIDINE : Scoring.PURINE;
    for (int i = 0; i < codes.length; i++) {
      codes[i] = codes[i] == converted ? either : Bases.code(codes[i]);
    }
    return codes;
  }

  private long truePosition(Hit hit, long position) {
    return position
        - projection.searched().contigs().get(hit.contig()).start()
        + projection.truth().contigs().get(projection.trueContig(hit.contig())).start();
  }

  private int revertedBases(Query query, Hit hit) {
    Contig contig = projection.truth().contigs().get(projection.trueContig(hit.contig()));
    long start = truePosition(hit, hit.start());
    target = ByteArrays.grow(target, (int) (hit.end() - hit.start()), 0);
    projection.truth().copyCodesAround(contig, start, start + hit.end() - hit.start(), target, 0);
    Cigar path = hit.cigar();
    int count =
        path.size() == 0 ? revertedPairs(query, hit.reverse(), hit.queryStart(), 0, hit.span()) : 0;
    for (int i = 0, offset = hit.queryStart(), at = 0;
        i < path.size();
        offset += path.queryLength(i), at += path.targetLength(i++)) {
      count +=
          path.kind(i) == Cigar.MATCH
              ? revertedPairs(query, hit.reverse(), offset, at, path.length(i))
              : 0;
    }
    return count;
  }

  private int revertedPairs(Query query, boolean reverse, int offset, int inTarget, int length) {
    byte[] letters = query.read().bases();
    byte kept = query.conversion(false).from();
    byte converted = Bases.code(query.conversion(reverse).to());
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (letters[reverse ? letters.length - 1 - offset - i : offset + i] == kept
          && target[inTarget + i] == converted) {
        count++;
      }
    }
    return count;
  }
}
