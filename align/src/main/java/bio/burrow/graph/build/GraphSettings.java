package bio.burrow.graph.build;

import java.nio.file.Path;

/**
 * How to build a graph. Only k and the least count change the result.
 *
 * @param bufferBytes the packed input to hold in memory; the rest goes to the scratch folder
 * @param partitions more make each smaller
 */
public record GraphSettings(
    int k, int minCount, int threads, long bufferBytes, Path scratch, int partitions) {
  /** The shortest k-mer. */
  public static final int LEAST_K = 3;

  /** A partition of a bacterium then fits the cache, and one of a deep human sample 200 MB. */
  public static final int USUAL_PARTITIONS = 4096;
}
