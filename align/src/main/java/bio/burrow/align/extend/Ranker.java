package bio.burrow.align.extend;

import bio.burrow.align.model.Hit;
import bio.burrow.align.model.Margins;
import bio.burrow.align.model.MutableHit;
import bio.burrow.align.model.Query;
import bio.burrow.align.model.ReadHits;
import bio.burrow.align.model.Strand;
import bio.burrow.align.model.Trace;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.reference.Circle;
import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.sort.ListOrder;
import java.util.List;
import java.util.Objects;

/**
 * Distils a read's candidates into distinct hits, and learns from the best what cannot be hidden.
 */
public final class Ranker {

  /** A shorter contig is found in a read by chance. */
  private static final int SHORTEST_OLIGO = 16;

  /** A hit fills a contig though it lacks so many of its bases. */
  private static final int OLIGO_SLACK = 2;

  private final Reference reference;
  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;
  private final QualityScale scale;
  private final ExtendOptions options;
  private final Margins margins;
  private final int mostEndLoss;
  private final int match;
  private final long shortestContig;
  private final int mostOligoLoss;
  private final ListOrder<MutableHit> byLocus = new ListOrder<>(Hit::locus);

  public Ranker(GenomeIndex index, Scoring scoring, ExtendOptions options, Margins margins) {
    this.reference = index.reference();
    this.margins = margins;
    this.mostEndLoss = 2 * scoring.clip();
    this.scale = new QualityScale(index.reference(), scoring, options.endToEnd());
    this.options = options;
    this.match = scoring.match();
    this.shortestContig = reference.contigs().stream().mapToLong(Contig::length).min().orElse(0);
    this.mostOligoLoss = scoring.substitution() + OLIGO_SLACK * scoring.match();
    this.uniqueLengths = index.uniqueLengths();
    this.ungapped = new Ungapped(index.reference(), scoring);
  }

  public void rank(ReadHits.ForExtending read) {
    List<MutableHit> hits = read.candidates().hits();
    if (reference.hasCircles()) {
      wrap(read);
    }
    for (int i = 0; shortestContig < read.query().length() && i < hits.size(); i++) {
      markIfFillsContig(read.query(), hits.get(i));
    }
    if (hits.size() > 1) {
      dropFarBelowBest(read);
      byLocus.sort(hits);
      dropDuplicates(read);
    } else if (hits.size() == 1 && isWeak(read.query(), hits.getFirst())) {
      read.trace().dropped(hits.removeFirst(), Trace.Drop.WEAK);
    }
    weigh(read);
    MutableHit best = read.candidates().chooseBest();
    if (best != null && !best.hasWindowsCounted()) {
      best.markWindowsCounted();
      exhaustUniqueWindows(read, best);
    }
  }

  /** For hits that have been aligned anew once the search is over, and may have met. */
  public void reorder(ReadHits.ForExtending read) {
    byLocus.sort(read.candidates().hits());
    dropDuplicates(read);
    read.candidates().chooseBest();
  }

  /** The seeds on either side of an origin lead to one placement, a turn apart. */
  private void wrap(ReadHits.ForExtending read) {
    List<MutableHit> hits = read.candidates().hits();
    boolean crosses = false;
    for (MutableHit hit : hits) {
      Circle circle = reference.circle(hit.contig());
      if (circle != null) {
        hit.wrapOnto(circle);
        crosses |= hit.crossesOrigin();
      }
    }
    if (crosses) {
      for (MutableHit across : hits.stream().filter(Hit::crossesOrigin).toList()) {
        long turn = Objects.requireNonNull(across.circle()).length();
        for (MutableHit hit : List.copyOf(hits)) {
          if (hit != across
              && hit.contig() == across.contig()
              && hit.reverse() == across.reverse()
              && Math.abs(hit.endDiagonal() + turn - across.endDiagonal()) <= options.sameLocus()
              && read.query().compete(hit, across)
              && hits.contains(across)) {
            MutableHit worse = hit.score() > across.score() ? across : hit;
            hits.remove(worse);
            read.trace().dropped(worse, Trace.Drop.DUPLICATE);
          }
        }
      }
    }
  }

  /** Qualities could not bring a distant alternative near. */
  private void weigh(ReadHits.ForExtending read) {
    Hit highest = read.candidates().highest();
    for (int i = 0; highest != null && i < read.hits().size(); i++) {
      MutableHit hit = read.candidates().hits().get(i);
      if (!hit.isWeighed()
          && (hit.score() >= highest.score() - margins.contention()
              || !read.query().compete(hit, highest))) {
        scale.weigh(read.query(), hit);
      }
    }
  }

  /** Weighs a hit that its mate has lifted from far below the best. */
  void weighChosen(ReadHits.ForExtending read, MutableHit hit) {
    scale.weigh(read.query(), hit);
    read.candidates().chooseBest();
  }

  /** A hit that runs on to an end of the read is judged by its best local part. */
  private boolean isWeak(Query query, MutableHit hit) {
    int lack = options.minScore() - query.rawScore(hit);
    if (lack > 0 && lack <= mostEndLoss - query.clipCost(hit) && !hit.isWeighed()) {
      scale.weigh(query, hit);
    }
    return query.localScore(hit) < options.minScore() && !hit.fillsContig();
  }

  /** No read can score more on so short a contig, and the rest of it is a scaffold or a primer. */
  private void markIfFillsContig(Query query, MutableHit hit) {
    Contig contig = reference.contigs().get(hit.contig());
    if (contig.length() < query.length()
        && contig.length() >= SHORTEST_OLIGO
        && !reference.isCircular(hit.contig())
        && hit.end() - hit.start() >= contig.length() - OLIGO_SLACK
        && query.rawScore(hit) >= contig.length() * match - mostOligoLoss) {
      hit.markFillsContig();
    }
  }

  /** The best of the hopeless ones stays, to be reported as the alternative's score. */
  private void dropFarBelowBest(ReadHits.ForExtending read) {
    Query query = read.query();
    List<MutableHit> hits = read.candidates().hits();
    Hit best = Objects.requireNonNull(read.candidates().highest());
    int floor = margins.keepingFloor(best.score());
    MutableHit runnerUp = null;
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      MutableHit hit = hits.get(i);
      if (isWeak(query, hit)) {
        read.trace().dropped(hit, Trace.Drop.WEAK);
      } else if (hit.score() + hit.headroom() > floor || !query.compete(hit, best)) {
        hits.set(kept++, hit);
      } else if (runnerUp == null) {
        runnerUp = hit;
      } else {
        boolean better = hit.score() > runnerUp.score();
        read.trace().dropped(better ? runnerUp : hit, Trace.Drop.FAR_BELOW_BEST);
        runnerUp = better ? hit : runnerUp;
      }
    }
    if (runnerUp != null) {
      hits.set(kept++, runnerUp);
    }
    hits.subList(kept, hits.size()).clear();
  }

  private void dropDuplicates(ReadHits.ForExtending read) {
    List<MutableHit> hits = read.candidates().hits();
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      MutableHit hit = hits.get(i);
      int twin = twinAmong(read, kept, hit);
      while (twin >= 0 && hit.score() > hits.get(twin).score()) {
        read.trace().dropped(hits.get(twin), Trace.Drop.DUPLICATE);
        for (kept--; twin < kept; twin++) {
          hits.set(twin, hits.get(twin + 1));
        }
        twin = twinAmong(read, kept, hit);
      }
      if (twin < 0) {
        hits.set(kept++, hit);
      } else {
        read.trace().dropped(hit, Trace.Drop.DUPLICATE);
      }
    }
    hits.subList(kept, hits.size()).clear();
  }

  /** Which of the first {@code count} hits is the same placement as a later one, or -1. */
  private int twinAmong(ReadHits read, int count, Hit hit) {
    Query query = read.query();
    for (int i = count - 1; i >= 0; i--) {
      Hit other = read.hits().get(i);
      if (other.reverse() != hit.reverse() || hit.start() - other.start() > query.length()) {
        break;
      }
      boolean near =
          Math.abs(other.startDiagonal() - hit.startDiagonal()) <= options.sameLocus()
              || Math.abs(other.endDiagonal() - hit.endDiagonal()) <= options.sameLocus();
      if (near && other.contig() == hit.contig() && query.compete(other, hit)) {
        return i;
      }
    }
    return -1;
  }

  /** Where the read matches a window that the index knows to be unique, it has no other copy. */
  private void exhaustUniqueWindows(ReadHits.ForExtending read, Hit hit) {
    if (hit.cigar().size() == 0) {
      exhaustBlock(read, hit, hit.queryStart(), hit.start(), hit.span());
    }
    int offset = hit.queryStart();
    long position = hit.start();
    for (int i = 0; i < hit.cigar().size(); i++) {
      if (hit.cigar().kind(i) == Cigar.MATCH) {
        exhaustBlock(read, hit, offset, position, hit.cigar().length(i));
      }
      offset += hit.cigar().queryLength(i);
      position += hit.cigar().targetLength(i);
    }
  }

  private void exhaustBlock(
      ReadHits.ForExtending read, Hit hit, int offset, long position, int pairs) {
    boolean reverse = hit.reverse();
    int length = Math.clamp(reference.contigs().get(hit.contig()).end() - position, 0, pairs);
    Strand strand = read.query().strand(reverse);
    int matchEnd = 0;
    int at = (int) -position & UniqueLengths.STRIDE - 1;
    while (at < length) {
      if (at >= matchEnd) {
        matchEnd = at + ungapped.matchLength(strand, offset + at, position + at, length - at);
      }
      int unique = uniqueLengths.at(position + at);
      if (at + unique <= matchEnd) {
        read.exhaust(reverse, offset + at, offset + at + unique);
        at += unique + UniqueLengths.STRIDE - 1 & -UniqueLengths.STRIDE;
      } else {
        at += UniqueLengths.STRIDE;
      }
    }
  }
}
