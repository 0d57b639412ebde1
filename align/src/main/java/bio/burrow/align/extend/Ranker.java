package bio.burrow.align.extend;

import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.index.fm.UniqueLengths;
import java.util.List;

/**
 * Distils a read's candidates into distinct hits, and learns from the best what cannot be hidden.
 */
final class Ranker {
  /** A weaker hit is not reported even beside its mate. */
  private static final int MIN_SCORE = 20;

  /** Alignments whose diagonals are this near put the read in the same place. */
  private static final int SAME_PLACE = 8;

  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;

  Ranker(UniqueLengths uniqueLengths, Ungapped ungapped) {
    this.uniqueLengths = uniqueLengths;
    this.ungapped = ungapped;
  }

  void rank(Query query) {
    List<Hit> hits = query.hits;
    hits.clear();
    for (int i = 0; i < query.candidates.size(); i++) {
      if (query.rawScore(query.candidates.get(i)) >= MIN_SCORE) {
        hits.add(query.candidates.get(i));
      }
    }
    if (hits.size() > 1) {
      hits.sort(Hit.BY_PLACE);
      dropDuplicates(query);
    }
    Hit best = null;
    for (int i = 0; i < hits.size(); i++) {
      best = best == null || query.prefers(hits.get(i), best) ? hits.get(i) : best;
    }
    query.best = best;
    if (best != null && !best.windowsCounted) {
      best.windowsCounted = true;
      exhaustUniqueWindows(query, best);
    }
  }

  private static void dropDuplicates(Query query) {
    List<Hit> hits = query.hits;
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      int twin = twinAmong(query, kept, hit);
      while (twin >= 0 && hit.score > hits.get(twin).score) {
        for (kept--; twin < kept; twin++) {
          hits.set(twin, hits.get(twin + 1));
        }
        twin = twinAmong(query, kept, hit);
      }
      if (twin < 0) {
        hits.set(kept++, hit);
      }
    }
    while (hits.size() > kept) {
      hits.removeLast();
    }
  }

  /** Which of the first {@code count} hits is the same placement as a later one, or -1. */
  private static int twinAmong(Query query, int count, Hit hit) {
    for (int i = count - 1; i >= 0; i--) {
      Hit other = query.hits.get(i);
      if (other.reverse != hit.reverse || hit.start - other.start > query.length()) {
        break;
      }
      boolean near =
          Math.abs(other.startDiagonal() - hit.startDiagonal()) <= SAME_PLACE
              || Math.abs(other.endDiagonal() - hit.endDiagonal()) <= SAME_PLACE;
      if (near && other.contig == hit.contig && query.compete(other, hit)) {
        return i;
      }
    }
    return -1;
  }

  /** Where the read matches a window that the index knows to be unique, it has no other copy. */
  private void exhaustUniqueWindows(Query query, Hit hit) {
    if (hit.cigar.size() == 0) {
      exhaustBlock(query, hit.reverse, hit.queryStart, hit.start, hit.span());
    }
    int offset = hit.queryStart;
    long position = hit.start;
    for (int i = 0; i < hit.cigar.size(); i++) {
      if (hit.cigar.kind(i) == Cigar.MATCH) {
        exhaustBlock(query, hit.reverse, offset, position, hit.cigar.length(i));
      }
      offset += hit.cigar.queryLength(i);
      position += hit.cigar.targetLength(i);
    }
  }

  private void exhaustBlock(Query query, boolean reverse, int offset, long position, int length) {
    Strand strand = query.strand(reverse);
    int matchEnd = 0;
    int at = (int) -position & UniqueLengths.STRIDE - 1;
    while (at < length) {
      if (at >= matchEnd) {
        matchEnd = at + ungapped.matchLength(strand, offset + at, position + at, length - at);
      }
      int unique = uniqueLengths.at(position + at);
      if (at + unique <= matchEnd) {
        query.exhaust(reverse, offset + at, offset + at + unique);
        at += unique + UniqueLengths.STRIDE - 1 & -UniqueLengths.STRIDE;
      } else {
        at += UniqueLengths.STRIDE;
      }
    }
  }
}
