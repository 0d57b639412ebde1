package bio.burrow.align.extend;

import bio.burrow.align.read.Anchor;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Pool;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the new anchors of a batch of reads into hits: first without gaps, then by DP if need be.
 */
public final class Extender {
  private final Reference reference;
  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;
  private final Refiner refiner;
  private final LongReadExtender longReads;
  private final Ranker ranker;
  private final Work work;
  private final Pool<Hit> hits = new Pool<>(Hit::new);
  private final List<Query> changed = new ArrayList<>();

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public Extender(GenomeIndex index, Scoring scoring, Kernel kernel, Work work) {
    BandAligner aligner = new BandAligner(scoring, kernel);
    this.reference = index.reference();
    this.uniqueLengths = index.uniqueLengths();
    this.ungapped = new Ungapped(reference, scoring);
    this.refiner = new Refiner(reference, scoring, aligner, work);
    this.longReads = new LongReadExtender(reference, scoring, aligner);
    this.ranker = new Ranker(uniqueLengths, ungapped);
    this.work = work;
  }

  /** Takes back the hits of the last batch. */
  public void startBatch() {
    hits.releaseAll();
  }

  /** Uses up the anchors of short reads. */
  public void extend(List<Query> queries) {
    changed.clear();
    for (Query query : queries) {
      touch(query.anchors);
    }
    for (Query query : queries) {
      if (scoreAnchors(query)) {
        changed.add(query);
      }
    }
    work.lap(Work.Stage.UNGAPPED);
    for (Query query : changed) {
      refiner.planBest(query);
    }
    refiner.solve();
    for (Query query : changed) {
      refiner.planRivals(query);
    }
    refiner.solve();
    for (Query query : changed) {
      ranker.rank(query);
    }
    work.lap(Work.Stage.RANK);
  }

  /** Uses up the anchors of a long read. */
  public void extendLong(Query query) {
    longReads.extend(query);
    ranker.rank(query);
    work.lap(Work.Stage.DP);
  }

  /** Loads the reference at each anchor in one loop, so that the cache misses overlap. */
  private void touch(LongArrayList anchors) {
    long sum = 0;
    for (int i = 0; i < anchors.size(); i++) {
      long position = Anchor.position(anchors.getLong(i));
      sum += reference.bases().word(position >>> 5) + uniqueLengths.at(position);
    }
    touched += sum;
  }

  /** Returns whether there was a new place among them. */
  private boolean scoreAnchors(Query query) {
    long[] anchors = query.anchors.elements();
    int known = query.candidates.size();
    // The order of locating depends on the index's layout, and the records must not.
    Arrays.sort(anchors, 0, query.anchors.size());
    for (int i = 0; i < query.anchors.size(); i++) {
      long anchor = anchors[i];
      int contig = reference.contigAt(Anchor.position(anchor));
      if (query.scored.add(Anchor.placeOf(anchor, contig))) {
        Hit hit = hits.take();
        ungapped.align(query, Anchor.isReverse(anchor), contig, Anchor.diagonal(anchor), hit);
        query.candidates.add(hit);
      }
    }
    query.anchors.clear();
    work.count(Work.Step.UNGAPPED_HITS, query.candidates.size() - known);
    return query.candidates.size() > known;
  }
}
