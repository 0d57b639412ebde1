package bio.burrow.search;

import bio.burrow.index.store.GenomeIndex;
import bio.burrow.io.threads.OrderedPool;
import bio.burrow.search.pattern.PatternReader;
import bio.burrow.search.pattern.SearchPattern;
import bio.burrow.search.pattern.Tolerance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Searches an index for a stream of patterns, and writes their hits in the patterns' order. Workers
 * write the hits of a few patterns to memory. A pattern with too many for that is left to the
 * writer, whose hits go straight out.
 */
public final class IndexedSearch implements PatternReader.Sink, AutoCloseable {
  private static final int BATCH = 16;

  /** A worker takes on a pattern if its hits are sure to fit in what is left of this. */
  private static final long BATCH_BYTES = 24 << 20;

  /**
   * What to write.
   *
   * @param mostHits for each pattern
   * @param onCut takes each pattern that had more
   */
  public record Listing(HitFormat format, long mostHits, Consumer<SearchPattern> onCut) {}

  /**
   * The text is null where the pattern is left to the writer, and the hits too where it must search
   * again.
   */
  private record Part(
      SearchPattern pattern,
      @Nullable IndexedHits hits,
      @Nullable ByteArrayOutputStream text,
      boolean cut) {}

  private final GenomeIndex index;
  private final Tolerance tolerance;
  private final Listing listing;
  private final OutputStream out;
  private final OrderedPool<List<Part>> pool;
  private final List<SearchPattern> waiting = new ArrayList<>();

  public IndexedSearch(
      GenomeIndex index, Tolerance tolerance, Listing listing, int threads, OutputStream out) {
    this.index = index;
    this.tolerance = tolerance;
    this.listing = listing;
    this.out = out;
    pool = new OrderedPool<>(threads, this::write);
  }

  @Override
  public void accept(SearchPattern pattern) throws IOException {
    waiting.add(pattern);
    if (waiting.size() == BATCH) {
      submit();
    }
  }

  /** Waits until all hits are written. */
  public void finish() throws IOException {
    submit();
    pool.drain();
  }

  @Override
  public void close() {
    pool.close();
  }

  private void submit() throws IOException {
    List<SearchPattern> batch = List.copyOf(waiting);
    waiting.clear();
    pool.submit(() -> search(batch));
  }

  private List<Part> search(List<SearchPattern> batch) throws IOException {
    List<Part> parts = new ArrayList<>();
    long room = BATCH_BYTES;
    for (SearchPattern pattern : batch) {
      IndexedHits hits = new IndexedHits(index, pattern, tolerance);
      if (hits.mostBytes() > room) {
        boolean kept = hits.bytesHeld() <= room;
        room -= kept ? hits.bytesHeld() : 0;
        parts.add(new Part(pattern, kept ? hits : null, null, false));
      } else {

        ByteArrayOutputStream text = new ByteArrayOutputStream();
        parts.add(
            new Part(
                pattern, null, text, listing.format.write(pattern, hits, listing.mostHits, text)));
        room -= text.size();
      }
    }
    return parts;
  }

  private void write(List<Part> parts) throws IOException {
    for (Part part : parts) {
      boolean cut = part.cut;
      ByteArrayOutputStream text = part.text;
      if (text == null) {
        cut =
            listing.format.write(
                part.pattern,
                Objects.requireNonNullElseGet(
                    part.hits, () -> new IndexedHits(index, part.pattern, tolerance)),
                listing.mostHits,
                out);
      } else {
        text.writeTo(out);
      }
      if (cut) {
        listing.onCut.accept(part.pattern);
      }
    }
  }
}
