package bio.burrow.search;

import bio.burrow.index.bits.SortedPositions;
import bio.burrow.index.reference.Stretches;
import bio.burrow.io.Observer;
import bio.burrow.io.input.ByteSource;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.search.match.AhoCorasick;
import bio.burrow.search.match.Hit;
import bio.burrow.search.match.HitFinder;
import bio.burrow.search.match.Span;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Searches a stream with no index. Several exact, plain patterns share one automaton; otherwise
 * each is matched by itself. Hits come in the order of the text, on any number of threads.
 */
public final class Scan {
  /** Takes each hit with the number of its pattern, on one thread. */
  public interface Sink {
    void accept(int pattern, Hit hit) throws IOException;
  }

  /** A task's bases times the patterns, which bounds its hits. */
  private static final int TASK_SIZE = 1 << 17;

  private static final int SHORTEST_TASK = 1 << 12;

  private record Found(int pattern, HitFinder.End end, Span span, SequenceBatch batch) {}

  private static final Comparator<Found> ORDER =
      Comparator.<Found>comparingLong(found -> found.end.end())
          .thenComparingInt(Found::pattern)
          .thenComparing(found -> found.end.reverse());

  private final List<HitFinder> finders;
  private final int strands;
  private final @Nullable AhoCorasick automaton;

  public Scan(List<SearchPattern> patterns, Tolerance tolerance) {
    finders = patterns.stream().map(pattern -> new HitFinder(pattern, tolerance)).toList();
    strands = tolerance.bothStrands() ? 2 : 1;
    boolean shared =
        patterns.size() > 1
            && tolerance.errors() == 0
            && patterns.stream().allMatch(SearchPattern::isPlain);
    automaton =
        shared
            ? new AhoCorasick(
                patterns.stream()
                    .flatMap(
                        pattern -> Stream.of(pattern, pattern.reverseComplement()).limit(strands))
                    .toList())
            : null;
  }

  public void run(ByteSource source, int threads, Observer observer, Sink sink) throws IOException {
    int taskLength = Math.max(SHORTEST_TASK, TASK_SIZE / finders.size());
    try (OrderedPool<List<Found>> pool = new OrderedPool<>(threads, found -> report(found, sink))) {
      SequenceBatch.readAll(
          source,
          observer,
          batch -> {
            for (long at = 0; at < batch.length(); at += taskLength) {
              long from = at;
              pool.submit(() -> match(batch, from, from + taskLength));
            }
          });
      pool.drain();
    }
  }

  private List<Found> match(SequenceBatch batch, long from, long to) {
    List<Found> found = new ArrayList<>();
    List<HitFinder.End> ends = new ArrayList<>();
    Stretches stretches = batch.stretches();
    for (int i = stretches.atOrAfter(from); i < stretches.count() && stretches.start(i) < to; i++) {
      long start = stretches.start(i);
      long end = stretches.end(i);
      Span span = new Span(batch.bases(), start, end, Math.max(start, from), Math.min(end, to));
      if (automaton != null) {
        automaton.match(
            span,
            (word, at) ->
                found.add(
                    new Found(
                        word / strands,
                        new HitFinder.End(at, word % strands == 1, 0),
                        span,
                        batch)));
        continue;
      }
      for (int pattern = 0; pattern < finders.size(); pattern++) {
        ends.clear();
        finders.get(pattern).find(span, ends);
        for (HitFinder.End hit : ends) {
          found.add(new Found(pattern, hit, span, batch));
        }
      }
    }
    found.sort(ORDER);
    return found;
  }

  private void report(List<Found> hits, Sink sink) throws IOException {
    for (Found found : hits) {
      SortedPositions starts = found.batch.starts();
      int sequence = starts.rank(found.span.start() + 1) - 1;
      String name = found.batch.names().get(sequence);
      sink.accept(
          found.pattern,
          finders
              .get(found.pattern)
              .describe(found.end, found.span, name, starts.select(sequence)));
    }
  }
}
