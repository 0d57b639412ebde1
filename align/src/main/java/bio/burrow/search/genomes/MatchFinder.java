package bio.burrow.search.genomes;

import bio.burrow.index.reference.Contig;
import bio.burrow.index.reference.Reference;
import bio.burrow.index.reference.Stretches;
import bio.burrow.index.store.GenomeIndex;
import bio.burrow.index.suffix.Text;
import bio.burrow.io.Observer;
import bio.burrow.io.threads.OrderedPool;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Finds exact matches of a query genome in an index.
 *
 * <p>Every maximal match holds one of some evenly spaced seeds, and is reported by the first (Khan
 * and others 2009). That costs a locate for each pair of equal seeds, but for the pairs that an
 * earlier seed has found. Supermaximal matches are found with no such pairs, by growing each to the
 * right and the next to the left in turn (Li 2024). Unique matches are among the supermaximal ones
 * of each query strand against the forward reference.
 */
public final class MatchFinder {
  /** Takes the matches by query sequence, forward ones first, and then along the query's strand. */
  public interface Sink {
    void accept(ExactMatch match) throws IOException;
  }

  private static final int SHORTEST_SEED = 16;
  private static final int PIECE = 1 << 14;

  private final GenomeIndex index;
  private final Reference queryGenome;
  private final int minLength;
  private final long referenceLength;

  public MatchFinder(GenomeIndex index, Reference query, int minLength) {
    this.index = index;
    this.queryGenome = query;
    this.minLength = minLength;
    referenceLength = index.reference().length();
  }

  public void run(ExactMatch.Kind kind, int threads, Observer observer, Sink sink)
      throws IOException {
    OrderedPool.Sink<List<ExactMatch>> each =
        matches -> {
          for (ExactMatch match : matches) {
            sink.accept(match);
          }
        };
    try (Arena arena = Arena.ofShared();
        OrderedPool<List<ExactMatch>> pool = new OrderedPool<>(threads, each)) {
      Text query = Text.bothStrands(queryGenome, arena);
      Stretches stretches = index.reference().stretches().withMirror(2 * referenceLength);
      ThreadLocal<Search> searches =
          ThreadLocal.withInitial(() -> new Search(new Extension(index, stretches, query), query));
      for (Contig contig : queryGenome.contigs()) {
        long mirrored = query.length() - contig.end();
        for (long start :
            kind == ExactMatch.Kind.SMEM
                ? List.of(contig.start())
                : List.of(contig.start(), mirrored)) {
          long end = start + contig.length();
          long step = kind == ExactMatch.Kind.MEM ? PIECE : contig.length();
          for (long at = start; at < end; at += step) {
            long from = at;
            pool.submit(() -> searches.get().find(kind, from, Math.min(end, from + step)));
          }
        }
        observer.progress("matching", contig.end(), queryGenome.length());
      }
      pool.drain();
    }
  }

  /** One thread's work on ranges of the query's text. */
  private final class Search {
    private final Extension extension;
    private final MatchLengths lengths;
    private final Text query;

    Search(Extension extension, Text query) {
      this.extension = extension;
      lengths = new MatchLengths(extension);
      this.query = query;
    }

    List<ExactMatch> find(ExactMatch.Kind kind, long from, long to) {
      List<ExactMatch> found = new ArrayList<>();
      if (kind == ExactMatch.Kind.MEM) {
        addMaximal(from, to, found);
      } else {
        Stretches stretches = query.stretches();
        for (int i = stretches.atOrAfter(from);
            i < stretches.count() && stretches.start(i) < to;
            i++) {
          addSupermaximal(stretches.start(i), stretches.end(i), kind == ExactMatch.Kind.MUM, found);
        }
      }
      List<ExactMatch> kept = kind == ExactMatch.Kind.MUM ? uniqueInQuery(found) : found;
      kept.sort(
          Comparator.comparing(ExactMatch::reverse)
              .thenComparingLong(
                  match ->
                      match.reverse() ? -match.queryStart() - match.length() : match.queryStart())
              .thenComparingLong(ExactMatch::referenceStart));
      return kept;
    }

    private void addMaximal(long from, long to, List<ExactMatch> found) {
      int seed = Math.max(Math.min(minLength, SHORTEST_SEED), minLength / 2);
      int step = minLength - seed + 1;
      for (long next = Math.ceilDiv(from, step) * step; next < to; next += step) {
        long at = next;
        if (query.basesFrom(at) >= seed) {
          extension
              .startsOf(at, seed, step)
              .forEach((long start) -> addIfFirstSeed(at, start, step, found));
        }
      }
    }

    private void addIfFirstSeed(long at, long start, int step, List<ExactMatch> found) {
      long left =
          start < referenceLength
              ? extension.commonPrefix(query.length() - at, 2 * referenceLength - start, step)
              : step;
      if (left < step) {
        long length = left + lengths.of(at, start);
        if (length >= minLength) {
          found.add(matchAt(at - left, start - left, length));
        }
      }
    }

    private void addSupermaximal(long from, long end, boolean unique, List<ExactMatch> found) {
      Extension.Half rightwards = unique ? Extension.Half.FORWARD : Extension.Half.EITHER;
      Extension.Half leftwards = unique ? Extension.Half.REVERSE : Extension.Half.EITHER;
      for (long at = from; at + minLength <= end; ) {
        long back = extension.longest(query.length() - at - minLength, minLength, leftwards, 1);
        if (back < minLength) {
          at += minLength - back;
          continue;
        }
        long length = extension.longest(at, end - at, rightwards, unique ? 2 : Integer.MAX_VALUE);
        for (int i = 0;
            i < extension.starts.size() && (!unique || extension.starts.size() == 1);
            i++) {
          found.add(matchAt(at, extension.starts.getLong(i), length));
        }
        long next = at + length + 1;
        at =
            next > end
                ? end
                : next - extension.longest(query.length() - next, length, leftwards, 1);
      }
    }

    /** Takes positions in the two texts, of which one at most is mirrored. */
    private ExactMatch matchAt(long at, long start, long length) {
      boolean queryMirrored = 2 * at >= query.length();
      boolean referenceMirrored = start >= referenceLength;
      return new ExactMatch(
          referenceMirrored ? 2 * referenceLength - start - length : start,
          queryMirrored ? query.length() - at - length : at,
          length,
          queryMirrored || referenceMirrored);
    }
  }

  /**
   * A second copy in the query would give a match over the same bases of the reference, or more.
   */
  private static List<ExactMatch> uniqueInQuery(List<ExactMatch> found) {
    found.sort(
        Comparator.comparingLong(ExactMatch::referenceStart)
            .thenComparingLong(match -> -match.length()));
    List<ExactMatch> unique = new ArrayList<>();
    long reached = 0;
    for (int i = 0; i < found.size(); i++) {
      ExactMatch match = found.get(i);
      boolean hasTwin =
          i + 1 < found.size()
              && found.get(i + 1).referenceStart() == match.referenceStart()
              && found.get(i + 1).length() == match.length();
      if (match.referenceStart() + match.length() > reached && !hasTwin) {
        unique.add(match);
      }
      reached = Math.max(reached, match.referenceStart() + match.length());
    }
    return unique;
  }
}
