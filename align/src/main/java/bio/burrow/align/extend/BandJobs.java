package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.BandTask;
import bio.burrow.index.reference.Reference;
import java.util.ArrayList;
import java.util.List;

/**
 * The DP that hits are waiting for. It is run for a whole batch at once, to fill the vector lanes.
 */
final class BandJobs {
  private static final class Job {
    final BandTask task = new BandTask();
    MutableHit hit = new MutableHit();
    long low;

    /** Whether it seeks another hit, and not a better alignment of this one. */
    boolean seeksAnother;

    boolean foundAnother;
    int scoreBefore;
  }

  private final Reference reference;
  private final BandAligner aligner;
  private final ExtendOptions options;
  private final Pool<MutableHit> drafts;
  private final Profile work;
  private final Pool<Job> jobs = new Pool<>(Job::new);
  private final List<BandTask> tasks = new ArrayList<>();
  private final List<ReadHits.ForExtending> reads = new ArrayList<>();

  BandJobs(
      Reference reference,
      BandAligner aligner,
      ExtendOptions options,
      Pool<MutableHit> drafts,
      Profile work) {
    this.reference = reference;
    this.aligner = aligner;
    this.options = options;
    this.drafts = drafts;
    this.work = work;
  }

  /** Queues a search for a better alignment between two diagonals, both included. */
  void add(ReadHits.ForExtending read, MutableHit hit, long low, long high) {
    queue(read, hit, low, high).seeksAnother = false;
    hit.markSearched(low, high);
  }

  /** Queues a search for another hit that scores more than the least, in a band beside this one. */
  void addBeside(ReadHits.ForExtending read, MutableHit hit, long low, long high, int least) {
    Job job = queue(read, hit, low, high);
    job.seeksAnother = true;

    job.task.scoreToBeat = least;
  }

  private Job queue(ReadHits.ForExtending read, MutableHit hit, long low, long high) {
    Job job = jobs.take();
    BandTask task = job.task;
    job.hit = hit;
    job.scoreBefore = hit.score();
    job.foundAnother = false;
    job.low = low;
    task.query = read.query().strand(hit.reverse()).codes();
    task.rows = read.query().length();
    task.width = (int) (high - low + 1);
    task.scoreToBeat = hit.score();
    task.homeDiagonal = Math.clamp(hit.startDiagonal() - low, 0, task.width - 1);
    Bands.loadTarget(task, reference, hit.contig(), low);
    tasks.add(task);
    reads.add(read);
    return job;
  }

  /** Runs them, improves the hits, and returns the reads of those that got better. */
  List<ReadHits.ForExtending> solve() {
    work.lap(Profile.Stage.CHAIN);
    work.count(Profile.Step.DP_TASKS, tasks.size());
    work.count(Profile.Step.DP_CELLS, aligner.solve(tasks));
    List<ReadHits.ForExtending> improved = new ArrayList<>();
    for (int i = 0; i < tasks.size(); i++) {
      Job job = jobs.get(i);
      if (job.task.isTraced()
          && (job.seeksAnother ? job.task.cigar.size() > 0 : job.task.score > job.hit.score())
          && job.task.cigar.longestGap() <= options.longestGap()) {
        adopt(reads.get(i), job);
        if (!improved.contains(reads.get(i))) {
          improved.add(reads.get(i));
        }
      }
    }
    for (int i = 0; i < tasks.size(); i++) {
      if (jobs.get(i).foundAnother && jobs.get(i).task.score > jobs.get(i).scoreBefore) {
        creditOtherArrays(reads.get(i), jobs.get(i));
      }
    }
    jobs.releaseAll();
    tasks.clear();
    reads.clear();
    work.lap(Profile.Stage.DP);
    return improved;
  }

  /**
   * A wide band may hold another copy of a tandem repeat. That is a new hit, and the old one its
   * alternative.
   */
  private void adopt(ReadHits.ForExtending read, Job job) {
    MutableHit hit = job.hit;
    if (job.seeksAnother || !sharesDiagonal(job.task, job.low, hit)) {
      job.foundAnother = true;
      hit = drafts.take();
      hit.reset(job.hit.reverse(), job.hit.contig(), job.low, 0, 0);
      hit.setShift(job.seeksAnother || job.hit.isShift());
      read.candidates().enter(hit);
    }
    hit.markSearched(job.low, job.low + job.task.width - 1);
    Bands.adopt(hit, job.task, job.low);
    read.trace().realigned(hit);
  }

  /**
   * A better unit of an array has turned up. A close hit with no such search might gain as much.
   */
  private void creditOtherArrays(ReadHits.ForExtending read, Job job) {
    for (MutableHit hit : read.candidates().hits()) {
      boolean isElsewhere =
          hit.reverse() != job.hit.reverse()
              || Math.abs(hit.startDiagonal() - job.hit.startDiagonal()) > 2 * ArrayProbe.REACH;
      boolean isSearched =
          !job.seeksAnother
              && !job.hit.isShift()
              && hit.searchedHigh() - hit.searchedLow() >= job.task.width / 2;
      if (isElsewhere
          && !isSearched
          && hit.score() > job.scoreBefore - 2 * aligner.scoring().leastLoss()) {
        hit.leaveOut(job.task.score + Math.min(0, hit.score() - job.scoreBefore));
      }
    }
  }

  private static boolean sharesDiagonal(BandTask task, long low, Hit hit) {
    long diagonal = low + task.targetStart - task.queryStart;
    for (int i = 0; i < task.cigar.size(); i++) {
      if (diagonal == hit.startDiagonal() || diagonal == hit.endDiagonal()) {
        return true;
      }
      diagonal += task.cigar.targetLength(i) - task.cigar.queryLength(i);
    }
    return false;
  }
}
