package bio.burrow.align.extend;

import bio.burrow.align.model.Anchor;
import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Pool;
import bio.burrow.align.model.Profile;
import bio.burrow.align.model.ReadHits;
import bio.burrow.dp.BandAligner;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns the new anchors of short reads into hits: first without gaps, then by DP if need be. */
public final class Extender implements Extension {
  private static final int TOUCH_GROUP = 64;
  private static final int MOST_PASSES = 4;

  private final Reference reference;
  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;
  private final Refiner refiner;
  private final BandJobs jobs;
  private final PairCopier copier;
  private final Margins margins;
  private final ExtendOptions options;
  private final Ranker ranker;
  private final Profile work;
  private final Pool<MutableHit> hits = new Pool<>(MutableHit::new);
  private final List<ReadHits.ForExtending> copied = new ArrayList<>();
  private final List<ReadHits.ForExtending> changed = new ArrayList<>();

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public Extender(
      GenomeIndex index,
      BandAligner aligner,
      ExtendOptions options,
      Margins margins,
      Profile work) {
    this.reference = index.reference();
    this.uniqueLengths = index.uniqueLengths();
    this.ungapped = new Ungapped(reference, aligner.scoring());
    this.margins = margins;
    this.options = options;
    this.jobs = new BandJobs(reference, aligner, options, hits, work);
    this.refiner = new Refiner(reference, aligner.scoring(), options, margins, jobs);
    this.copier = new PairCopier(reference, aligner.scoring(), options, margins, jobs, hits);
    this.ranker = new Ranker(index, aligner.scoring(), options, margins);
    this.work = work;
  }

  /** Takes back the hits of the last batch. */
  public void startBatch() {
    hits.releaseAll();
  }

  @Override
  public void extend(List<? extends ReadHits.ForExtending> reads) {
    changed.clear();
    for (int from = 0, to; from < reads.size(); from = to) {
      int anchors = 0;
      for (to = from; to < reads.size() && anchors < TOUCH_GROUP; to++) {
        anchors += keepNewAnchors(reads.get(to));
      }
      touch(reads, from, to);
      for (int i = from; i < to; i++) {
        scoreAnchors(reads.get(i));
      }
    }
    work.lap(Profile.Stage.UNGAPPED);
    for (ReadHits.ForExtending read : changed) {
      refiner.planBest(read);
    }
    jobs.solve();
    refineAndRank(changed, true);
  }

  /** A hit that DP has improved may show signs of a further gap, at its own locus or at another. */
  private void refineAndRank(List<ReadHits.ForExtending> reads, boolean hasNewHits) {
    List<ReadHits.ForExtending> open = reads;
    for (int pass = 0; pass < MOST_PASSES && !open.isEmpty(); pass++) {
      for (ReadHits.ForExtending read : open) {
        refiner.planAlternatives(read, hasNewHits && pass == 0);
      }
      open = jobs.solve();
    }
    reads.forEach(ranker::rank);
    work.lap(Profile.Stage.RANK);
  }

  /** Runs the DP that has been planned, and returns the reads whose hits have changed. */
  public List<ReadHits.ForExtending> solveProofs() {
    List<ReadHits.ForExtending> improved = jobs.solve();
    copied.removeAll(improved);
    improved.addAll(copied);
    copied.clear();
    refineAndRank(improved, false);
    return improved;
  }

  /** Plans to try a chosen pair beside the other hits of the mate. */
  public void planCopies(ReadHits.ForExtending read, Hit hit, ReadHits mate, Hit mateHit) {
    if (!read.query().isLong() && copier.copy(read, hit, mate, mateHit)) {
      copied.add(read);
    }
  }

  /**
   * Plans to make a chosen hit the best alignment at its locus, and its nearest alternatives too,
   * so that they are compared alike.
   */
  public void planProofs(ReadHits.ForExtending read, Hit chosen) {
    if (read.query().isLong()) {
      return;
    }
    Hit best = read.hits().best();
    List<MutableHit> drafts = read.candidates().hits();
    int floor = chosen.score() - margins.close();
    int close = 0;
    for (int i = 0; i < drafts.size(); i++) {
      close += drafts.get(i).score() >= floor ? 1 : 0;
    }
    boolean provesClose = close <= options.maxJobs() && !read.evidence().hasNoTrueLocus();
    for (int i = 0; i < drafts.size(); i++) {
      MutableHit hit = drafts.get(i);
      if (hit == chosen && !hit.isWeighed()) {
        ranker.weighChosen(read, hit);
      }
      if (!hit.isProven()
          && (hit == best || hit == chosen || (provesClose && hit.score() >= floor))) {
        refiner.planProof(read, hit);
      }
      if (hit == chosen && read.candidates().claimShifts(hit)) {
        refiner.planShifts(read, hit);
      }
    }
  }

  /** Leaves one anchor for each locus that has not been scored, and returns how many there are. */
  private int keepNewAnchors(ReadHits.ForExtending read) {
    long[] anchors = read.anchors().elements();
    int kept = 0;
    for (int i = 0; i < read.anchors().size(); i++) {
      long anchor = anchors[i];
      if (read.candidates()
          .claim(Anchor.placeOf(anchor, reference.contigAt(Anchor.position(anchor))))) {
        anchors[kept++] = anchor;
      }
    }
    // The order of locating depends on the index's layout, and the records must not.
    Arrays.sort(anchors, 0, kept);
    read.anchors().size(kept);
    work.count(Profile.Step.UNGAPPED_HITS, kept);
    return kept;
  }

  /** Loads what the anchors will need in one loop, so that the cache misses overlap. */
  private void touch(List<? extends ReadHits.ForExtending> reads, int from, int to) {
    PackedBases bases = reference.bases();
    long last = reference.length() - 1;
    long sum = 0;
    for (int i = from; i < to; i++) {
      LongArrayList anchors = reads.get(i).anchors();
      int length = reads.get(i).query().length();
      for (int j = 0; j < anchors.size(); j++) {
        long diagonal = Math.max(0, Anchor.diagonal(anchors.getLong(j)));
        sum += bases.word(diagonal >>> 5) + bases.word(Math.min(last, diagonal + length) >>> 5);
        sum += j == 0 ? uniqueLengths.at(diagonal) : 0;
      }
    }
    touched += sum;
  }

  private void scoreAnchors(ReadHits.ForExtending read) {
    LongArrayList anchors = read.anchors();
    for (int i = 0; i < anchors.size(); i++) {
      long anchor = anchors.getLong(i);
      int contig = reference.contigAt(Anchor.position(anchor));
      MutableHit hit = hits.take();
      ungapped.align(read.query(), Anchor.isReverse(anchor), contig, Anchor.diagonal(anchor), hit);
      read.candidates().enter(hit);
      read.trace().found(hit);
    }
    if (!anchors.isEmpty()) {
      changed.add(read);
      anchors.clear();
    }
  }
}
