package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import java.util.List;

/**
 * Aligns a chosen hit of a short read once more where a clip costs more than the search reckoned
 * with. As in bwa, a high price thus moves the ends of an alignment, and never the read.
 */
public final class ClipRefiner {
  private static final int REACH = 8;

  private final Reference reference;
  private final Scoring scoring;
  private final int longestGap;
  private final BandAligner aligner;
  private final BandTask task = new BandTask();

  public ClipRefiner(Reference reference, Scoring scoring, ExtendOptions options) {
    this.reference = reference;
    this.scoring = scoring;
    this.longestGap = options.longestGap();
    this.aligner = new BandAligner(scoring, Kernel.SCALAR);
  }

  /** The same hit, or a new one that reaches further and has not fallen under the least score. */
  public Hit refine(Query query, Hit hit, int minScore) {
    if (query.isLong() || extraCost(query, hit) == 0) {
      return hit;
    }
    long low = hit.searchedLow() - REACH;
    task.query = query.strand(hit.reverse()).codes();
    task.rows = query.length();
    task.width = (int) (hit.searchedHigh() + REACH - low + 1);
    task.homeDiagonal = (int) (hit.startDiagonal() - low);
    task.extraStartClip = scoring.extraClip(hit.reverse(), true);
    task.extraEndClip = scoring.extraClip(hit.reverse(), false);
    task.scoreToBeat = hit.score() - extraCost(query, hit);
    Bands.loadTarget(task, reference, hit.contig(), low);
    aligner.solve(List.of(task));
    // Two dear clips may cost a weak hit more than it scores, and then the best path is empty.
    boolean improves =
        task.isTraced()
            && task.cigar.size() > 0
            && pairInsertedEnds()
            && task.score > task.scoreToBeat;
    if (!improves) {
      return hit;
    }
    MutableHit longer = new MutableHit();
    longer.reset(hit.reverse(), hit.contig(), low, 0, 0);
    Bands.adopt(longer, task, low);
    if (hit.circle() != null) {
      longer.wrapOnto(hit.circle());
    }
    longer.setScore(longer.score() + extraCost(query, longer));
    return query.rawScore(longer) >= Math.clamp(minScore, 1, Math.max(1, query.rawScore(hit)))
            && longer.cigar().longestGap() <= longestGap
        ? longer
        : hit;
  }

  /** A CIGAR may not end in a gap, so such bases face the reference. Returns whether they can. */
  private boolean pairInsertedEnds() {
    Cigar path = new Cigar();
    path.addAll(task.cigar);
    int last = path.size() - 1;
    int left = path.kind(0) == Cigar.INSERTION ? path.length(0) : 0;
    int right = last > 0 && path.kind(last) == Cigar.INSERTION ? path.length(last) : 0;
    task.cigar.clear();
    for (int i = 0; i <= last; i++) {
      task.cigar.add(i == 0 || i == last ? Cigar.MATCH : path.kind(i), path.length(i));
    }
    task.targetStart -= left;
    task.targetEnd += right;
    return pairInserted(task.queryStart, task.targetStart, left)
        && pairInserted(task.queryEnd - right, task.targetEnd - right, right);
  }

  private boolean pairInserted(int inQuery, int inTarget, int length) {
    task.score += scoring.shift(-length);
    for (int i = 0; i < length; i++) {
      if (task.target[inTarget + i] == BandTask.WALL) {
        return false;
      }
      task.score += scoring.pair(task.query[inQuery + i], task.target[inTarget + i]);
    }
    return true;
  }

  private int extraCost(Query query, Hit hit) {
    return (hit.queryStart() > 0 ? scoring.extraClip(hit.reverse(), true) : 0)
        + (hit.queryEnd() < query.length() ? scoring.extraClip(hit.reverse(), false) : 0);
  }
}
