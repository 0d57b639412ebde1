package bio.burrow.align.extend;

import bio.burrow.align.read.Anchor;
import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Pool;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.read.Work;
import bio.burrow.dp.BandAligner;
import bio.burrow.dp.Kernel;
import bio.burrow.dp.Scoring;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.PackedBases;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the new anchors of a batch of reads into hits: first without gaps, then by DP if need be.
 */
public final class Extender {
  private static final int TOUCH_GROUP = 64;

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

  public Extender(
      GenomeIndex index, Scoring scoring, Kernel kernel, SearchOptions options, Work work) {
    BandAligner aligner = new BandAligner(scoring, kernel);
    this.reference = index.reference();
    this.uniqueLengths = index.uniqueLengths();
    this.ungapped = new Ungapped(reference, scoring);
    this.refiner = new Refiner(reference, scoring, options, aligner, work);
    this.longReads = new LongReadExtender(reference, scoring, options, aligner);
    this.ranker = new Ranker(uniqueLengths, ungapped, scoring, options);
    this.work = work;
  }

  /** Takes back the hits of the last batch. */
  public void startBatch() {
    hits.releaseAll();
  }

  /** Uses up the anchors of short reads. */
  public void extend(List<Query> queries) {
    changed.clear();
    for (int from = 0, to; from < queries.size(); from = to) {
      int anchors = 0;
      for (to = from; to < queries.size() && anchors < TOUCH_GROUP; to++) {
        anchors += keepNewAnchors(queries.get(to));
      }
      touch(queries, from, to);
      for (int i = from; i < to; i++) {
        scoreAnchors(queries.get(i));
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

  /** Leaves one anchor for each place that has not been scored, and returns how many there are. */
  private int keepNewAnchors(Query query) {
    long[] anchors = query.anchors.elements();
    int kept = 0;
    for (int i = 0; i < query.anchors.size(); i++) {
      long anchor = anchors[i];
      if (query.scored.add(Anchor.placeOf(anchor, reference.contigAt(Anchor.position(anchor))))) {
        anchors[kept++] = anchor;
      }
    }
    // The order of locating depends on the index's layout, and the records must not.
    Arrays.sort(anchors, 0, kept);
    query.anchors.size(kept);
    work.count(Work.Step.UNGAPPED_HITS, kept);
    return kept;
  }

  /** Loads what the anchors will need in one loop, so that the cache misses overlap. */
  private void touch(List<Query> queries, int from, int to) {
    PackedBases bases = reference.bases();
    long last = reference.length() - 1;
    long sum = 0;
    for (int i = from; i < to; i++) {
      Query query = queries.get(i);
      for (int j = 0; j < query.anchors.size(); j++) {
        long diagonal = Math.max(0, Anchor.diagonal(query.anchors.getLong(j)));
        sum +=
            bases.word(diagonal >>> 5)
                + bases.word(Math.min(last, diagonal + query.length()) >>> 5);
        sum += j == 0 ? uniqueLengths.at(diagonal) : 0;
      }
    }
    touched += sum;
  }

  private void scoreAnchors(Query query) {
    for (int i = 0; i < query.anchors.size(); i++) {
      long anchor = query.anchors.getLong(i);
      int contig = reference.contigAt(Anchor.position(anchor));
      Hit hit = hits.take();
      ungapped.align(query, Anchor.isReverse(anchor), contig, Anchor.diagonal(anchor), hit);
      query.hits.add(hit);
    }
    if (!query.anchors.isEmpty()) {
      changed.add(query);
      query.anchors.clear();
    }
  }
}
