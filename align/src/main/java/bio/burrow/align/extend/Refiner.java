package bio.burrow.align.extend;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Pool;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;

/** Picks the hits of short reads that a gap might lift into contention, and aligns them by DP. */
final class Refiner {
  /** The longest gap between two seeded parts of a read, as in bwa. */
  private static final int MAX_CHAINED_GAP = 100;

  /** The longest gap that is sought with no seed beyond it, for the best hit and for the others. */
  private static final int BEST_REACH = 31;

  private static final int USUAL_REACH = 7;

  /** A hit that cannot come this near to the best changes neither the pairing nor the MAPQ. */
  private static final int CONTENTION = 20;

  /** A hit that leaves out fewer bases has no room for another seed. */
  private static final int CHAINABLE_CLIP = 10;

  private static final class Job {
    final BandTask task = new BandTask();
    Hit hit = new Hit();
    long targetStart;
  }

  private final Reference reference;
  private final Scoring scoring;
  private final Chainer chainer;
  private final BandAligner aligner;
  private final Work work;
  private final Pool<Job> jobs = new Pool<>(Job::new);
  private final List<BandTask> tasks = new ArrayList<>();
  private final List<Hit> pieces = new ArrayList<>();

  Refiner(Reference reference, Scoring scoring, BandAligner aligner, Work work) {
    this.reference = reference;
    this.scoring = scoring;
    this.chainer = new Chainer(scoring);
    this.aligner = aligner;
    this.work = work;
  }

  /** Queues the DP for a read's chains and for its best candidate. */
  void planBest(Query query) {
    Hit best = query.candidates.getFirst();
    pieces.clear();
    for (int i = 0; i < query.candidates.size(); i++) {
      Hit hit = query.candidates.get(i);
      best = hit.score > best.score ? hit : best;
      if (query.longestClip(hit) >= CHAINABLE_CLIP) {
        pieces.add(hit);
      }
    }
    if (pieces.size() > 1) {
      for (Chainer.Chain chain : chainer.chain(query, pieces, MAX_CHAINED_GAP, query.length(), 2)) {
        if (chain.score() >= best.score - CONTENTION) {
          planChain(query, chain.hits());
        }
      }
    }
    planAround(query, best, query.longestClip(best) > 0 ? BEST_REACH : USUAL_REACH);
  }

  /** Queues the DP for the rest, now that the score to come near is known. */
  void planRivals(Query query) {
    int bestScore = 0;
    for (int i = 0; i < query.candidates.size(); i++) {
      bestScore = Math.max(bestScore, query.candidates.get(i).score);
    }
    for (int i = 0; i < query.candidates.size(); i++) {
      Hit hit = query.candidates.get(i);
      if (!hit.isRefined() && hope(query, hit) >= bestScore - CONTENTION) {
        planAround(query, hit, USUAL_REACH);
      }
    }
  }

  /** Runs the queued DP, and improves the hits. */
  void solve() {
    work.lap(Work.Stage.CHAIN);
    work.count(Work.Step.DP_TASKS, tasks.size());
    work.count(Work.Step.DP_CELLS, aligner.solve(tasks));
    for (int i = 0; i < jobs.size(); i++) {
      Job job = jobs.get(i);
      if (job.task.isTraced() && job.task.score > job.hit.score) {
        adopt(job.hit, job.task, job.targetStart);
      }
    }
    jobs.releaseAll();
    tasks.clear();
    work.lap(Work.Stage.DP);
  }

  /** The score if one short gap let all that is clipped match. */
  private int hope(Query query, Hit hit) {
    int clipped = query.length() - hit.span();
    return query.rawScore(hit) + clipped * scoring.match() - (clipped > 0 ? scoring.gap(1) : 0);
  }

  private void planChain(Query query, List<Hit> chain) {
    Hit head = chain.getFirst();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Hit hit : chain) {
      head = hit.score > head.score ? hit : head;
      low = Math.min(low, Math.min(hit.startDiagonal(), hit.endDiagonal()));
      high = Math.max(high, Math.max(hit.startDiagonal(), hit.endDiagonal()));
    }
    if (high - low <= 2 * MAX_CHAINED_GAP) {
      plan(query, head, low - USUAL_REACH, high + USUAL_REACH);
    }
  }

  /** A gap longer than the hit's distance from a perfect score can pay for cannot improve it. */
  private void planAround(Query query, Hit hit, int maxReach) {
    int affordable =
        (query.perfectScore() - hit.score - scoring.gapOpen() - 1) / scoring.gapExtend();
    int reach = Math.min(affordable, maxReach);
    if (reach > 0) {
      plan(query, hit, hit.startDiagonal() - reach, hit.startDiagonal() + reach);
    }
  }

  private void plan(Query query, Hit hit, long low, long high) {
    if (low >= hit.searchedLow && high <= hit.searchedHigh) {
      return;
    }
    Job job = jobs.take();
    BandTask task = job.task;
    int diagonals = (int) (high - low + 1);
    task.query = query.strand(hit.reverse).codes();
    task.rows = query.length();
    task.width = BandTask.widthFor(diagonals);
    task.scoreToBeat = hit.score;
    job.hit = hit;
    job.targetStart = low - (task.width - diagonals) / 2;
    task.homeDiagonal = (int) (hit.startDiagonal() - job.targetStart);
    Bands.loadTarget(task, reference, hit.contig, job.targetStart);
    hit.searchedLow = job.targetStart;
    hit.searchedHigh = job.targetStart + task.width - 1;
    tasks.add(task);
  }

  private static void adopt(Hit hit, BandTask task, long targetStart) {
    hit.score = task.score;
    hit.queryStart = task.queryStart;
    hit.queryEnd = task.queryEnd;
    hit.start = targetStart + task.targetStart;
    hit.end = targetStart + task.targetEnd;
    hit.cigar.clear();
    hit.cigar.addAll(task.cigar);
    hit.windowsCounted = false;
  }
}
