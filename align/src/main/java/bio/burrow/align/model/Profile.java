package bio.burrow.align.model;

import java.util.Arrays;

/** What one thread's stages have done: their time, and counts of their steps. */
public final class Profile {
  /** The stages that are timed. */
  public enum Stage {
    PARSE,
    SEARCH,
    LOCATE,
    UNGAPPED,
    CHAIN,
    DP,
    RANK,
    RESCUE,
    PAIR,
    REPORT,
    ENCODE
  }

  /** The steps that are counted. */
  public enum Step {
    READS,
    SEEDING_ROUNDS,
    SEEDS,
    SEARCH_STEPS,
    LOCATED_ROWS,
    LOCATE_STEPS,
    UNGAPPED_HITS,
    DP_TASKS,
    DP_CELLS,
    RESCUE_WINDOWS
  }

  private final long[] nanos = new long[Stage.values().length];
  private final long[] counts = new long[Step.values().length];
  private long lapStart;

  /** Starts the clock, so that the wait before a batch counts for no stage. */
  public void startLap() {
    lapStart = System.nanoTime();
  }

  /** Charges a stage with the time since the last lap. */
  public void lap(Stage stage) {
    long now = System.nanoTime();
    nanos[stage.ordinal()] += now - lapStart;
    lapStart = now;
  }

  public void count(Step step, long times) {
    counts[step.ordinal()] += times;
  }

  public long nanos(Stage stage) {
    return nanos[stage.ordinal()];
  }

  public long total(Step step) {
    return counts[step.ordinal()];
  }

  /** Takes over what another has done, and leaves that one at zero. */
  public synchronized void takeFrom(Profile other) {
    Arrays.setAll(nanos, i -> nanos[i] + other.nanos[i]);
    Arrays.setAll(counts, i -> counts[i] + other.counts[i]);
    Arrays.fill(other.nanos, 0);
    Arrays.fill(other.counts, 0);
  }
}
