package bio.burrow.cli;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;

/**
 * Keeps the memory of a long stream flat. The parallel collector leaves what has outlived the young
 * generation until the heap is at its limit, which is most of the machine.
 */
final class HeapTrimmer {
  /** A small job ends before then, and never loads the management classes. */
  private static final long FIRST_LOOK_MILLIS = 2000;

  private static final long LOOK_MILLIS = 100;
  private static final long SPARE_BYTES = 24 << 20;

  private HeapTrimmer() {}

  static void start() {
    Thread.ofPlatform().daemon().name("burrow-sweeper").start(HeapTrimmer::run);
  }

  private static void run() {
    try {
      Thread.sleep(FIRST_LOOK_MILLIS);
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        if (pool.getName().equals("PS Old Gen")) {
          watch(pool);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** A sweep costs in proportion to what is live, so it waits for garbage in that proportion. */
  private static void watch(MemoryPoolMXBean old) throws InterruptedException {
    for (long live = 0; ; Thread.sleep(LOOK_MILLIS)) {
      if (old.getUsage().getUsed() > live + live / 4 + SPARE_BYTES) {
        System.gc();
        live = old.getUsage().getUsed();
      }
    }
  }
}
