package bio.burrow.sam.sort;

import java.nio.file.Path;

/**
 * What sorting may use.
 *
 * @param bytes of records in memory
 * @param folder where the rest goes
 */
public record Sorting(long bytes, Path folder) {
  private static final long USUAL_BYTES = 768 << 20;

  /** So many eighths of the memory. */
  public Sorting eighths(int count) {
    return new Sorting(bytes / 8 * count, folder);
  }

  /** What is left when others take some of the memory. It is a quarter at least. */
  public Sorting less(long taken) {
    return new Sorting(Math.max(bytes / 4, bytes - taken), folder);
  }

  public static long usualBytes() {
    return Math.min(USUAL_BYTES, Runtime.getRuntime().maxMemory() / 3);
  }
}
