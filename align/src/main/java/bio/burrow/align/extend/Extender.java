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
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Turns the new anchors of short reads into hits: first without gaps, then by DP if need be. */
public final class Extender implements Extension {
  private static final int TOUCH_GROUP = 64;

  private final Reference reference;
  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;
  private final Refiner refiner;
  private final BandJobs jobs;
  private final Margins margins;
  private final ExtendOptions options;
  private final Ranker ranker;
  private final Profile work;
  private final Pool<MutableHit> hits = new Pool<>(MutableHit::new);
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
    for (ReadHits.ForExtending read : changed) {
      refiner.planAlternatives(read);
    }
    jobs.solve();
    for (ReadHits.ForExtending read : changed) {
      ranker.rank(read);
    }
    work.lap(Profile.Stage.RANK);
  }

  /**
   * Makes each hit that may be reported the best alignment at its locus, and its nearest
   * alternatives too, so that they are compared alike.
   *
   * @param chosen a hit of each read that is wanted even if it is not among the best, or null
   * @param mayBeReported whether any hit of a read may be
   * @return whether any hit got better
   */
  public boolean prove(
      List<? extends ReadHits.ForExtending> reads,
      IntFunction<@Nullable Hit> chosen,
      IntPredicate mayBeReported) {
    changed.clear();
    for (int i = 0; i < reads.size(); i++) {
      ReadHits.ForExtending read = reads.get(i);
      if (!read.query().isLong() && mayBeReported.test(i) && planProofs(read, chosen.apply(i))) {
        changed.add(read);
      }
    }
    boolean improved = jobs.solve();
    for (int i = 0; improved && i < changed.size(); i++) {
      ranker.rank(changed.get(i));
    }
    work.lap(Profile.Stage.RANK);
    return improved;
  }

  private boolean planProofs(ReadHits.ForExtending read, @Nullable Hit chosen) {
    Hit best = read.hits().best();
    List<MutableHit> drafts = read.candidates().hits();

    boolean planned = false;
    for (int i = 0; best != null && i < drafts.size(); i++) {
      MutableHit hit = drafts.get(i);
      boolean near =
          hit.score() >= best.score() - margins.close()
              && drafts.size() <= options.maxJobs()
              && !read.evidence().hasNoTrueLocus();
      if (hit == chosen && !hit.isWeighed()) {
        ranker.weighChosen(read, hit);
      }
      if (!hit.isProven() && (hit == best || hit == chosen || near)) {
        refiner.planProof(read, hit);
        planned = true;
      }
    }
    return planned;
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
