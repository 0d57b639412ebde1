package bio.burrow.io.threads;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;

/**
 * Runs tasks on several threads and hands their results to one consumer in the order of submission.
 * Only a few tasks are under way at once, which bounds memory. The first failure in that order is
 * thrown to the submitter, and no later result is consumed.
 */
public final class OrderedPool<T> implements AutoCloseable {
  /** Takes each result, on a thread of its own. */
  public interface Sink<T> {
    void accept(T result) throws IOException;
  }

  private final Workers workers;
  private final boolean ownsWorkers;
  private final ExecutorService consumer;
  private final Sink<T> sink;
  private final int window;
  private final Deque<Future<?>> underWay = new ArrayDeque<>();
  private boolean failed;

  public OrderedPool(int threads, Sink<T> sink) {
    this(new Workers(threads), true, sink);
  }

  /** One whose tasks share threads with others. Whoever made those closes them. */
  public OrderedPool(Workers workers, Sink<T> sink) {
    this(workers, false, sink);
  }

  private OrderedPool(Workers workers, boolean ownsWorkers, Sink<T> sink) {
    this.workers = workers;
    this.ownsWorkers = ownsWorkers;
    this.consumer =
        Executors.newSingleThreadExecutor(
            Thread.ofPlatform().daemon().name("burrow-consumer").factory());
    this.sink = sink;
    this.window = windowFor(workers.count());
  }

  /** Runs the parts of a job, numbered from 0, each on a thread of its own. */
  public static void forEach(int parts, IntConsumer job) throws IOException {
    try (OrderedPool<Integer> pool = new OrderedPool<>(parts, part -> {})) {
      for (int i = 0; i < parts; i++) {
        int part = i;
        pool.submit(Executors.callable(() -> job.accept(part), part));
      }
      pool.drain();
    }
  }

  /** The most tasks that are submitted and not yet consumed. */
  public static int windowFor(int threads) {
    return 3 * threads + 2;
  }

  /** Queues a task, and waits first if too many are under way. */
  public void submit(Callable<T> task) throws IOException {
    if (underWay.size() == window) {
      await(underWay.removeFirst());
    }
    Future<T> result = workers.submit(task);
    if (workers.isCallingThread()) {
      consume(result);
    } else {
      underWay.addLast(consumer.submit(() -> consume(result)));
    }
  }

  /** Waits until every result is consumed. */
  public void drain() throws IOException {
    while (!underWay.isEmpty()) {
      await(underWay.removeFirst());
    }
  }

  /** Consumes no more results, and closes the threads that are its own. */
  @Override
  public void close() {
    consumer.shutdownNow();
    if (ownsWorkers) {
      workers.close();
    }
    consumer.close();
  }

  private boolean consume(Future<T> result) throws IOException {
    if (!failed) {
      failed = true; // and stays so if the next line throws
      sink.accept(await(result));
      failed = false;
    }
    return failed;
  }

  private static <V> V await(Future<V> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      throw rethrow(e.getCause() == null ? e : e.getCause());
    }
  }

  /** Throws another thread's failure here as what it was, or returns it for the caller to throw. */
  public static IOException rethrow(Throwable failure) {
    if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
      return unchecked.getCause();
    }
    if (failure instanceof RuntimeException runtime) {
      throw runtime;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof IOException io ? io : new IOException(failure);
  }
}
