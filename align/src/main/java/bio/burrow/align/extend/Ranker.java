package bio.burrow.align.extend;

import bio.burrow.align.read.Hit;
import bio.burrow.align.read.Query;
import bio.burrow.align.read.SearchOptions;
import bio.burrow.align.read.Strand;
import bio.burrow.dp.Cigar;
import bio.burrow.dp.Scoring;
import bio.burrow.index.fm.UniqueLengths;
import bio.burrow.index.work.KeySort;
import java.util.List;
import java.util.Objects;

/**
 * Distils a read's candidates into distinct hits, and learns from the best what cannot be hidden.
 */
final class Ranker {

  /**
   * A hit this many matches below the best for the same bases can win in no pair, and lowers no
   * MAPQ.
   */
  private static final int HOPELESS = 35;

  /** Alignments whose diagonals are this near put the read in the same place. */
  private static final int SAME_PLACE = 8;

  private final UniqueLengths uniqueLengths;
  private final Ungapped ungapped;
  private final SearchOptions options;
  private final int hopeless;
  private final KeySort<Hit> byPlace = new KeySort<>(Hit::place);

  Ranker(UniqueLengths uniqueLengths, Ungapped ungapped, Scoring scoring, SearchOptions options) {
    this.hopeless = HOPELESS * scoring.match();
    this.options = options;
    this.uniqueLengths = uniqueLengths;
    this.ungapped = ungapped;
  }

  void rank(Query query) {
    List<Hit> hits = query.hits;
    if (hits.size() > 1) {
      dropHopeless(query);
      byPlace.sort(hits);
      dropDuplicates(query);
    } else if (hits.size() == 1 && query.rawScore(hits.getFirst()) < options.minScore()) {
      hits.clear();
    }

    Hit best = query.highestHit();

    query.best = best;
    if (best != null && !best.windowsCounted) {
      best.windowsCounted = true;
      exhaustUniqueWindows(query, best);
    }
  }

  /** The best of the hopeless ones stays, to be reported as the rival's score. */
  private void dropHopeless(Query query) {
    List<Hit> hits = query.hits;
    Hit best = Objects.requireNonNull(query.highestHit());
    int floor = best.score - (options.thorough() ? Math.max(hopeless, best.score / 2) : hopeless);
    Hit runnerUp = null;
    int kept = 0;
    for (int i = 0; i < hits.size(); i++) {
      Hit hit = hits.get(i);
      if (query.rawScore(hit) < options.minScore()) {
        continue;
      }
      if (hit.score > floor || !query.compete(hit, best)) {
        hits.set(kept++, hit);
      } else if (runnerUp == null || hit.score > runnerUp.score) {
        runnerUp = hit;
      }
    }
    if (runnerUp != null) {
      hits.set(kept++, runnerUp);
    }
    hits.subList(kept, hits.size()).clear();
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
    hits.subList(kept, hits.size()).clear();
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
