package bio.burrow.io.threads;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Threads that the stages of a job share, so that together they take no more cores than given. */
public final class Workers implements AutoCloseable {
  /** The most threads that a user may ask for. */
  public static final int MOST = 1024;

  private final int count;
  private final @Nullable ExecutorService threads;

  public Workers(int count) {
    this(
        count,
        Executors.newFixedThreadPool(
            count, Thread.ofPlatform().daemon().name("burrow-worker-", 1).factory()));
  }

  private Workers(int count, @Nullable ExecutorService threads) {
    this.count = count;
    this.threads = threads;
  }

  /** No threads at all, for a job too small to repay them: whoever submits a task runs it. */
  public static Workers callingThread() {
    return new Workers(1, null);
  }

  boolean isCallingThread() {
    return threads == null;
  }

  public int count() {
    return count;
  }

  /** The results of some numbered jobs in order, each begun a little before it is asked for. */
  public <T> Iterator<T> ahead(int jobs, IntFunction<T> job) {
    return ahead(jobs, count, job);
  }

  /** The same, with so many begun beside the one that is asked for. */
  public <T> Iterator<T> ahead(int jobs, int lead, IntFunction<T> job) {
    Deque<CompletableFuture<T>> begun = new ArrayDeque<>();

    return IntStream.range(0, jobs)
        .mapToObj(
            asked -> {
              while (begun.size() <= lead && asked + begun.size() < jobs) {
                int number = asked + begun.size();
                begun.add(begin(() -> job.apply(number)));
              }
              return begun.remove().join();
            })
        .iterator();
  }

  public <T> CompletableFuture<T> begin(Supplier<T> job) {
    return CompletableFuture.supplyAsync(job, threads == null ? Runnable::run : threads);
  }

  <T> Future<T> submit(Callable<T> task) {
    if (threads != null) {
      return threads.submit(task);
    }
    FutureTask<T> future = new FutureTask<>(task);
    future.run();
    return future;
  }

  /** Drops the tasks that have not started, and waits for the running ones to end. */
  @Override
  public void close() {
    if (threads != null) {
      threads.shutdownNow();
      threads.close();
    }
  }
}
