package bio.burrow.search;

import bio.burrow.files.Cells;
import bio.burrow.search.match.Hit;
import bio.burrow.search.pattern.SearchPattern;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;

/** Writes the hits of one pattern. Any number of threads may share one. */
public interface HitFormat {
  /** Writes at most so many hits, and returns whether there were more. */
  boolean write(SearchPattern pattern, IndexedHits hits, long most, OutputStream out)
      throws IOException;

  /** A line for each hit. */
  static HitFormat bed() {
    return (pattern, hits, most, out) -> {
      AtomicLong count = new AtomicLong();
      hits.forEach(
          hit -> {
            if (count.incrementAndGet() <= most) {
              out.write(bedLine(pattern, hit));
            }
            return count.get() <= most;
          });
      return count.get() > most;
    };
  }

  /** A line for each pattern. No limit applies. */
  static HitFormat counts() {
    return (pattern, hits, most, out) -> {
      AtomicLong count = new AtomicLong();
      hits.forEach(hit -> count.incrementAndGet() > 0);
      out.write(countLine(pattern, count.get()));
      return false;
    };
  }

  static byte[] bedLine(SearchPattern pattern, Hit hit) {
    String line =
        hit.sequence()
            + '\t'
            + hit.start()
            + '\t'
            + hit.end()
            + '\t'
            + Cells.guarded(pattern.name())
            + '\t'
            + hit.distance()
            + (hit.reverse() ? "\t-\t" : "\t+\t")
            + hit.bases()
            + '\t'
            + hit.cigar()
            + '\n';
    return line.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] countLine(SearchPattern pattern, long count) {
    return (Cells.guarded(pattern.name()) + '\t' + count + '\n').getBytes(StandardCharsets.UTF_8);
  }
}
