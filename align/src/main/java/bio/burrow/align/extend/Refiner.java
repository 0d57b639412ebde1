package bio.burrow.align.extend;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Pool;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.read.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.KeySort;
import java.util.ArrayList;
import java.util.List;

/** Picks the hits of short reads that a gap might lift into contention, and aligns them by DP. */
final class Refiner {

  /** The longest gap that is sought with no seed beyond it, for the best hit and for the others. */
  private static final int BEST_REACH = 31;

  private static final int USUAL_REACH = 7;

  /**
   * A hit that cannot come within this many matches of the best changes neither the pairing nor the
   * MAPQ.
   */
  private static final int CONTENTION = 20;

  /** A hit that leaves out fewer bases has no room for another seed. */
  private static final int CHAINABLE_CLIP = 10;

  /** The diagonals to spare around those that are known to matter. */
  private static final int MARGIN = 4;

  /** Of one read in one pass, only the most hopeful get DP. More are a pile of equal repeats. */
  private static final int MAX_JOBS = 16;

  private static final class Job {
    final BandTask task = new BandTask();
    Hit hit = new Hit();
    int hope;
    long low;
    long high;
  }

  private final Reference reference;
  private final Scoring scoring;
  private final SearchOptions options;
  private final Chainer chainer;
  private final GapProbe probe;
  private final BandAligner aligner;
  private final Work work;
  private final Pool<Job> jobs = new Pool<>(Job::new);
  private final List<Job> wanted = new ArrayList<>();
  private final KeySort<Job> byHope = new KeySort<>(job -> -job.hope);
  private final List<Job> queued = new ArrayList<>();
  private final List<BandTask> tasks = new ArrayList<>();
  private final List<Hit> pieces = new ArrayList<>();

  Refiner(
      Reference reference, Scoring scoring, SearchOptions options, BandAligner aligner, Work work) {
    this.options = options;
    this.reference = reference;
    this.scoring = scoring;
    this.chainer = new Chainer(scoring);
    this.probe = new GapProbe(reference, scoring);
    this.aligner = aligner;
    this.work = work;
  }

  /** Queues the DP for a read's best candidate. */
  void planBest(Query query) {
    Hit best = query.highestHit();
    if (best != null && !best.probed) {
      consider(query, best, BEST_REACH, best.score);
      queueWanted(query);
    }
  }

  /** Queues the DP for the rest, now that the score to come near is known. */
  void planRivals(Query query) {
    Hit best = query.highestHit();
    if (best == null) {
      return;
    }
    int toReach =
        best.score
            - Math.max(CONTENTION * scoring.match(), options.thorough() ? best.score / 2 : 0);
    pieces.clear();
    for (int i = 0; i < query.hits.size(); i++) {
      Hit hit = query.hits.get(i);
      if (query.longestClip(hit) >= CHAINABLE_CLIP && query.rawScore(hit) >= options.minScore()) {
        pieces.add(hit);
      }
      if (!hit.probed) {
        consider(
            query,
            hit,
            hit == best ? BEST_REACH : USUAL_REACH,
            query.compete(hit, best) ? toReach : options.minScore() - scoring.clip());
      }
    }
    if (pieces.size() > 1) {
      for (Chainer.Chain chain :
          chainer.chain(query, pieces, options.longestChainedGap(), query.length(), 2)) {
        if (chain.score() >= toReach) {
          planChain(chain);
        }
      }
    }
    queueWanted(query);
  }

  /** Runs the queued DP, and improves the hits. */
  void solve() {
    work.lap(Work.Stage.CHAIN);
    work.count(Work.Step.DP_TASKS, tasks.size());
    work.count(Work.Step.DP_CELLS, aligner.solve(tasks));
    for (Job job : queued) {
      if (job.task.isTraced()
          && job.task.score > job.hit.score
          && job.task.cigar.longestGap() <= options.longestGap()) {
        Bands.adopt(job.hit, job.task, job.low);
      }
    }
    jobs.releaseAll();
    queued.clear();
    tasks.clear();
    work.lap(Work.Stage.DP);
  }

  private void consider(Query query, Hit hit, int probeReach, int toReach) {
    hit.probed = true;
    if (query.rawScore(hit) + (query.length() - hit.span()) * scoring.match() < toReach) {
      return;
    }
    // A longer gap costs more than the hit lacks of a perfect score.
    int affordable = scoring.longestGapUnder(query.perfectScore() - hit.score);
    int reach = Math.min(affordable, USUAL_REACH);
    boolean clipped = query.longestClip(hit) > 0;
    if (clipped && probe.findsBeyondEnds(query, hit, probeReach)) {
      if (hit.score + probe.gain >= toReach) {
        want(hit, hit.score + probe.gain, probe.low - MARGIN, probe.high + MARGIN);
      }
    } else if (reach > 0
        && hit.score >= toReach
        && query.rawScore(hit) >= options.minScore()
        && !hit.isRefined()
        && (clipped || probe.findsInside(query, hit, reach))) {
      want(hit, hit.score, hit.startDiagonal() - reach, hit.startDiagonal() + reach);
    }
  }

  private void planChain(Chainer.Chain chain) {
    Hit head = chain.hits().getFirst();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Hit hit : chain.hits()) {
      head = hit.score > head.score ? hit : head;
      low = Math.min(low, Math.min(hit.startDiagonal(), hit.endDiagonal()));
      high = Math.max(high, Math.max(hit.startDiagonal(), hit.endDiagonal()));
    }
    if (high - low <= 2 * options.longestChainedGap()) {
      want(head, chain.score(), low - MARGIN, high + MARGIN);
    }
  }

  private void want(Hit hit, int hope, long low, long high) {
    if (low < hit.searchedLow || high > hit.searchedHigh) {
      Job job = jobs.take();
      job.hit = hit;
      job.hope = hope;
      job.low = low;
      job.high = high;
      wanted.add(job);
    }
  }

  private void queueWanted(Query query) {
    if (wanted.size() > MAX_JOBS) {
      byHope.sort(wanted);
    }
    for (int i = 0; i < Math.min(wanted.size(), MAX_JOBS); i++) {
      queue(query, wanted.get(i));
    }
    wanted.clear();
  }

  private void queue(Query query, Job job) {
    Hit hit = job.hit;
    BandTask task = job.task;
    int diagonals = (int) (job.high - job.low + 1);
    task.query = query.strand(hit.reverse).codes();
    task.rows = query.length();
    task.width = BandTask.widthFor(diagonals);
    task.scoreToBeat = hit.score;
    job.low -= (task.width - diagonals) / 2;
    task.homeDiagonal = (int) (hit.startDiagonal() - job.low);
    Bands.loadTarget(task, reference, hit.contig, job.low);
    hit.searchedLow = job.low;
    hit.searchedHigh = job.low + task.width - 1;
    queued.add(job);
    tasks.add(task);
  }
}
