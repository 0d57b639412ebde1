package bio.burrow.index.work;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Threads that the stages of a job share, so that together they take no more cores than given. */
public final class Workers implements AutoCloseable {
  private final int count;
  private final ExecutorService threads;

  public Workers(int count) {
    this.count = count;
    this.threads =
        Executors.newFixedThreadPool(
            count, Thread.ofPlatform().daemon().name("burrow-worker-", 1).factory());
  }

  public int count() {
    return count;
  }

  <T> Future<T> submit(Callable<T> task) {
    return threads.submit(task);
  }

  /** Drops the tasks that have not started, and waits for the running ones to end. */
  @Override
  public void close() {
    threads.shutdownNow();
    threads.close();
  }
}
