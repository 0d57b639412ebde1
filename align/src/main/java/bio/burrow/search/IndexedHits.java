package bio.burrow.search;

import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.search.match.Hit;
import bio.burrow.search.match.HitFinder;
import bio.burrow.search.match.Span;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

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

  /** A candidate costs about as much as scanning this many bases. */
  private static final int BASES_PER_CANDIDATE = 32;

  private static final int MOST_CANDIDATES = 1 << 24;
  private static final int SPAN_LENGTH = 1 << 16;

  /** What a line takes besides the bases and the name of its pattern. */
  private static final int LINE_BYTES = 32;

  private final Reference reference;
  private final HitFinder finder;
  private final long windowLength;
  private final long mostBytes;
  private final LongArrayList windowStarts = new LongArrayList();
  private final List<HitFinder.End> ends = new ArrayList<>();
  private int namedContig = -1;
  private String name = "";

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
    boolean listed =
        new CandidateFilter(index.fm(), pattern, tolerance)
            .run(
                budget,
                diagonal -> {
                  // Gaps or Ns can put a diagonal past its strand's end, so one there counts for
                  // both.
                  long mirrored = 2 * length - diagonal - pattern.length();
                  if (diagonal - tolerance.slack() < length) {
                    windowStarts.add(diagonal - tolerance.slack());
                  }
                  if (tolerance.bothStrands() && mirrored - tolerance.slack() < length) {
                    windowStarts.add(mirrored - tolerance.slack());
                  }
                });
    if (!listed) {
      windowStarts.add(0);
    }
    windowLength = listed ? pattern.length() + 2L * tolerance.slack() : length;
    long mostHits = listed ? windowStarts.size() * (tolerance.slack() + 1L) : 2 * length;
    mostBytes = mostHits * (pattern.length() + pattern.name().length() + LINE_BYTES);
    Arrays.sort(windowStarts.elements(), 0, windowStarts.size());
  }

  /** About the most that the hits could take as text. */
  long mostBytes() {
    return mostBytes;
  }

  /** Reports the hits in the genome's order. It may be called again. */
  public void forEach(Sink sink) throws IOException {
    Stretches stretches = reference.stretches();
    for (int next = 0; next < windowStarts.size(); ) {
      long start = windowStarts.getLong(next);
      long end = start;
      for (; next < windowStarts.size() && windowStarts.getLong(next) <= end; next++) {
        end = windowStarts.getLong(next) + windowLength;
      }
      for (int i = stretches.atOrAfter(start);
          i < stretches.count() && stretches.start(i) < end;
          i++) {
        if (!match(Math.max(start, stretches.start(i)), Math.min(end, stretches.end(i)), sink)) {
          return;
        }
      }
    }
  }

  private boolean match(long start, long end, Sink sink) throws IOException {
    for (long from = start; from < end; from += SPAN_LENGTH) {
      Span span = new Span(reference.bases(), start, end, from, Math.min(end, from + SPAN_LENGTH));
      ends.clear();
      finder.find(span, ends);
      for (HitFinder.End hit : ends) {
        int contig = reference.contigAt(start);
        if (contig != namedContig) {
          namedContig = contig;
          name = reference.contigs().get(contig).name();
        }
        if (!sink.accept(
            finder.describe(hit, span, name, reference.contigs().get(contig).start()))) {
          return false;
        }
      }
    }
    return true;
  }
}
