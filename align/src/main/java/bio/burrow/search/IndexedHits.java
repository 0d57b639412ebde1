package bio.burrow.search;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.search.match.Hit;
import bio.burrow.search.match.HitFinder;
import bio.burrow.search.match.RecentHits;
import bio.burrow.search.match.Span;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * The hits of one pattern in an indexed genome. The index gives candidates, and the text around
 * each is matched as a scan would match it. Where the candidates are too many to be worth listing,
 * the whole text is matched, which bounds both time and memory.
 */
public final class IndexedHits {
  /** Takes each hit, and returns whether it wants more. */
  public interface Sink {
    boolean accept(Hit hit) throws IOException;
  }

  /** Takes where each hit ends on the reference's axis, and returns whether it wants more. */
  public interface EndSink {
    boolean accept(HitFinder.End hit, Span span) throws IOException;
  }

  private static final int TOUCH_GROUP = 32;

  /** A candidate costs about as much as scanning this many bases. */
  private static final int BASES_PER_CANDIDATE = 32;

  private static final int MOST_CANDIDATES = 1 << 24;
  private static final int STRAND_BITS = 2;
  private static final int SPAN_LENGTH = 1 << 16;

  /** What a line takes besides the bases and the name of its pattern. */
  private static final int LINE_BYTES = 32;

  private final Reference reference;
  private final HitFinder finder;
  private final long windowLength;
  private final long mostBytes;

  /** Each is its start, and then a bit for each strand. */
  private final LongArrayList windows = new LongArrayList();

  private final List<HitFinder.End> ends = new ArrayList<>();

  /** Keeps the loads that warm the cache from being optimised away. */
  long touched;

  public IndexedHits(GenomeIndex index, SearchPattern pattern, Tolerance tolerance) {
    this(
        index,
        pattern,
        tolerance,
        Math.min(MOST_CANDIDATES, index.reference().length() / BASES_PER_CANDIDATE));
  }

  IndexedHits(GenomeIndex index, SearchPattern pattern, Tolerance tolerance, long budget) {
    reference = index.reference();
    finder = new HitFinder(pattern, tolerance);
    long length = reference.length();
    LongConsumer list =
        diagonal -> {
          // Gaps or Ns can put a diagonal past its strand's end, so one there counts for both.
          long mirrored = 2 * length - diagonal - pattern.length();
          if (diagonal - tolerance.slack() < length) {
            windows.add(diagonal - tolerance.slack() << STRAND_BITS | HitFinder.FORWARD);
          }
          if (tolerance.bothStrands() && mirrored - tolerance.slack() < length) {
            windows.add(mirrored - tolerance.slack() << STRAND_BITS | HitFinder.REVERSE);
          }
        };
    boolean listed =
        SchemeFilter.suits(pattern)
            ? SchemeFilter.run(index.fm(), pattern, tolerance, budget, list)
            : new CandidateFilter(index.fm(), pattern, tolerance).run(budget, list);
    if (!listed) {
      windows.add(HitFinder.FORWARD | (tolerance.bothStrands() ? HitFinder.REVERSE : 0));
    }
    windowLength = listed ? pattern.length() + 2L * tolerance.slack() : length;
    Arrays.sort(windows.elements(), 0, windows.size());
    // With edits a window may hold several hits, but each at another end.
    long covered = 0;
    for (int i = 0; i < windows.size(); i++) {
      covered +=
          i == 0 || tolerance.slack() == 0
              ? 1
              : Math.min(tolerance.slack() + 1, startOf(i) - startOf(i - 1) + 1);
    }
    mostBytes =
        (listed ? covered : 2 * length) * (pattern.length() + pattern.name().length() + LINE_BYTES);
  }

  /** About the most that the hits could take as text. */
  long mostBytes() {
    return mostBytes;
  }

  /** The memory that it holds. */
  long bytesHeld() {
    return (long) windows.elements().length * Long.BYTES;
  }

  private long startOf(int window) {
    return windows.getLong(window) >> STRAND_BITS;
  }

  /** Reports the hits in the genome's order. It may be called again. */
  public void forEach(Sink sink) throws IOException {
    RecentHits recent = new RecentHits(finder, windows.size());
    forEachEnd(
        (hit, span) -> {
          Contig contig = reference.contigs().get(reference.contigAt(span.start()));
          return sink.accept(recent.describe(hit, span, contig.name(), contig.start()));
        });
  }

  /** The same hits before they are aligned, which is most of their cost. */
  public void forEachEnd(EndSink sink) throws IOException {
    Stretches stretches = reference.stretches();
    for (int next = 0, warm = 0; next < windows.size(); ) {
      if (next >= warm) {
        warm = touch(next);
      }
      int strands = 0;
      long start = startOf(next);
      long end = start;
      for (; next < windows.size() && startOf(next) <= end; next++) {
        strands |= (int) windows.getLong(next);
        end = startOf(next) + windowLength;
      }
      for (int i = stretches.atOrAfter(start);
          i < stretches.count() && stretches.start(i) < end;
          i++) {
        if (!match(
            Math.max(start, stretches.start(i)), Math.min(end, stretches.end(i)), strands, sink)) {
          return;
        }
      }
    }
  }

  /**
   * Loads the text of some windows in one loop, so that the cache misses overlap. Returns their
   * end.
   */
  private int touch(int from) {
    int to = Math.min(windows.size(), from + TOUCH_GROUP);
    for (int i = from; i < to; i++) {
      touched += reference.bases().word(Math.max(0, startOf(i)) >>> 5);
    }
    return to;
  }

  private boolean match(long start, long end, int strands, EndSink sink) throws IOException {
    for (long from = start; from < end; from += SPAN_LENGTH) {
      Span span = new Span(reference.bases(), start, end, from, Math.min(end, from + SPAN_LENGTH));
      ends.clear();
      finder.find(span, strands, ends);
      for (HitFinder.End hit : ends) {
        if (!sink.accept(hit, span)) {
          return false;
        }
      }
    }
    return true;
  }
}
