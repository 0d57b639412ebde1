package bio.burrow.search;

import bio.burrow.io.output.Cells;
import bio.burrow.search.pattern.SearchPattern;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** Writes the hits of one pattern. Any number of threads may share one. */
public interface HitFormat {
  /** Writes at most so many hits, and returns whether there were more. */
  boolean write(SearchPattern pattern, IndexedHits hits, long most, OutputStream out)
      throws IOException;

  /** A line for each hit. */
  static HitFormat bed(boolean marks) {
    return (pattern, hits, most, out) -> {
      BedLines lines = new BedLines(pattern, marks);
      long[] count = {0};
      hits.forEach(
          hit -> {
            if (++count[0] <= most) {
              lines.write(hit, out);
            }
            return count[0] <= most;
          });
      return count[0] > most;
    };
  }

  /**
   * A line for each pattern, with so many counts: one for each distance, and the last for all
   * others. No limit applies.
   */
  static HitFormat counts(int columns) {
    return (pattern, hits, most, out) -> {
      long[] counts = new long[columns];
      hits.forEachEnd((hit, span) -> ++counts[Math.min(hit.distance(), columns - 1)] > 0);
      out.write(countLine(pattern, counts));
      return false;
    };
  }

  static byte[] countLine(SearchPattern pattern, long[] counts) {
    return LongStream.of(counts)
        .mapToObj(count -> "\t" + count)
        .collect(Collectors.joining("", Cells.guarded(pattern.name()), "\n"))
        .getBytes(StandardCharsets.UTF_8);
  }
}
