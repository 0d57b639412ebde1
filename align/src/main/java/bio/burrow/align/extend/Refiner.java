package bio.burrow.align.extend;

import bio.burrow.align.chain.Chainer;
import bio.burrow.align.model.Draft;
import bio.burrow.align.model.Findings;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.Trace;
import bio.burrow.align.model.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.dp.Scoring;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.work.ListOrder;
import java.util.ArrayList;
import java.util.List;

/** Picks the hits of short reads that a gap might lift into contention, and aligns them by DP. */
final class Refiner {

  private static final class Job {
    final BandTask task = new BandTask();
    Draft hit = new Draft();
    Trace trace = Trace.OFF;
    int hope;
    long low;
    long high;
  }

  private final Reference reference;
  private final Scoring scoring;
  private final ExtendOptions options;
  private final Margins margins;
  private final Chainer chainer;
  private final GapProbe probe;
  private final BandAligner aligner;
  private final Work work;
  private final Pool<Job> jobs = new Pool<>(Job::new);
  private final List<Job> wanted = new ArrayList<>();
  private final ListOrder<Job> byHope = new ListOrder<>(job -> -job.hope);
  private final List<Job> queued = new ArrayList<>();
  private final List<BandTask> tasks = new ArrayList<>();
  private final List<Draft> pieces = new ArrayList<>();

  Refiner(
      Reference reference, BandAligner aligner, ExtendOptions options, Margins margins, Work work) {
    this.margins = margins;
    this.options = options;
    this.reference = reference;
    this.scoring = aligner.scoring();
    this.chainer = new Chainer(scoring, options.chaining());
    this.probe = new GapProbe(reference, scoring);
    this.aligner = aligner;
    this.work = work;
  }

  /** Queues the DP for a read's best candidate. */
  void planBest(Findings.ForExtending read) {
    Query query = read.query();
    Draft best = read.candidates().highest();
    if (best != null && !best.isProbed()) {
      consider(query, best, options.bestReach(), best.score());
      queueWanted(read);
    }
  }

  /** Queues the DP for the rest, now that the score to come near is known. */
  void planRivals(Findings.ForExtending read) {
    Query query = read.query();
    Draft best = read.candidates().highest();
    if (best == null) {
      return;
    }
    int toReach = margins.contentionFloor(best.score());
    pieces.clear();
    for (int i = 0; i < read.hits().size(); i++) {
      Draft hit = read.candidates().drafts().get(i);
      if (query.longestClip(hit) >= options.chainableClip()
          && query.rawScore(hit) >= options.minScore()) {
        pieces.add(hit);
      }
      if (!hit.isProbed()) {
        consider(
            query,
            hit,
            hit == best ? options.bestReach() : options.usualReach(),
            query.compete(hit, best) ? toReach : options.minScore() - scoring.clip());
      }
    }
    if (pieces.size() > 1) {
      for (Chainer.Chain chain : chainer.chain(query, pieces)) {
        if (chain.score() >= toReach) {
          planChain(chain);
        }
      }
    }
    queueWanted(read);
  }

  /** Runs the queued DP, and improves the hits. */
  void solve() {
    work.lap(Work.Stage.CHAIN);
    work.count(Work.Step.DP_TASKS, tasks.size());
    work.count(Work.Step.DP_CELLS, aligner.solve(tasks));
    for (Job job : queued) {
      if (job.task.isTraced()
          && job.task.score > job.hit.score()
          && job.task.cigar.longestGap() <= options.longestGap()) {
        Bands.adopt(job.hit, job.task, job.low);
        job.trace.realigned(job.hit);
      }
    }
    jobs.releaseAll();
    queued.clear();
    tasks.clear();
    work.lap(Work.Stage.DP);
  }

  private void consider(Query query, Draft hit, int probeReach, int toReach) {
    hit.markProbed();
    if (query.rawScore(hit) + (query.length() - hit.span()) * scoring.match() < toReach) {
      return;
    }
    // A longer gap costs more than the hit lacks of a perfect score.
    int affordable = scoring.longestGapUnder(query.perfectScore() - hit.score());
    int reach = Math.min(affordable, options.usualReach());
    boolean clipped = query.longestClip(hit) > 0;
    if (clipped && probe.findsBeyondEnds(query, hit, probeReach)) {
      if (hit.score() + probe.gain >= toReach) {
        want(
            hit,
            hit.score() + probe.gain,
            probe.low - options.spareDiagonals(),
            probe.high + options.spareDiagonals());
      }
    } else if (reach > 0
        && hit.score() >= toReach
        && query.rawScore(hit) >= options.minScore()
        && !hit.isRefined()
        && (clipped || probe.findsInside(query, hit, reach))) {
      want(hit, hit.score(), hit.startDiagonal() - reach, hit.startDiagonal() + reach);
    }
  }

  private void planChain(Chainer.Chain chain) {
    Draft head = chain.hits().getFirst();
    long low = Long.MAX_VALUE;
    long high = Long.MIN_VALUE;
    for (Draft hit : chain.hits()) {
      head = hit.score() > head.score() ? hit : head;
      low = Math.min(low, Math.min(hit.startDiagonal(), hit.endDiagonal()));
      high = Math.max(high, Math.max(hit.startDiagonal(), hit.endDiagonal()));
    }
    if (high - low <= 2 * options.chaining().maxGap()) {
      want(head, chain.score(), low - options.spareDiagonals(), high + options.spareDiagonals());
    }
  }

  private void want(Draft hit, int hope, long low, long high) {
    if (low < hit.searchedLow() || high > hit.searchedHigh()) {
      Job job = jobs.take();
      job.hit = hit;
      job.hope = hope;
      job.low = low;
      job.high = high;
      wanted.add(job);
    }
  }

  private void queueWanted(Findings read) {
    if (wanted.size() > options.maxJobs()) {
      byHope.sort(wanted);
    }
    for (int i = 0; i < Math.min(wanted.size(), options.maxJobs()); i++) {
      queue(read, wanted.get(i));
    }
    wanted.clear();
  }

  private void queue(Findings read, Job job) {
    Query query = read.query();
    Draft hit = job.hit;
    job.trace = read.trace();
    BandTask task = job.task;
    int diagonals = (int) (job.high - job.low + 1);
    task.query = query.strand(hit.reverse()).codes();
    task.rows = query.length();
    task.width = BandTask.widthFor(diagonals);
    task.scoreToBeat = hit.score();
    job.low -= (task.width - diagonals) / 2;
    task.homeDiagonal = (int) (hit.startDiagonal() - job.low);
    Bands.loadTarget(task, reference, hit.contig(), job.low);
    hit.markSearched(job.low, job.low + task.width - 1);
    queued.add(job);
    tasks.add(task);
  }
}
