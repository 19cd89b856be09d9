package dev.dragoman.internal.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** Spreads work over all cores, and passes on the first failure as it was thrown. */
public final class Parallel {
  /**
   * Its threads last a while, and so do the analyzers that they cache. The common pool would not
   * do: under Solr's security manager, its threads may read nothing.
   */
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "dragoman-worker");
            thread.setDaemon(true);
            return thread;
          });

  private Parallel() {}

  /** Work that may read or write. */
  public interface Job {
    void run() throws IOException;
  }

  /** Work on one numbered item. */
  public interface ItemJob {
    void run(int item) throws IOException;
  }

  /** Runs the jobs, and returns when all have ended. */
  public static void run(List<Job> jobs) throws IOException {
    forEach(jobs.size(), () -> item -> jobs.get(item).run());
  }

  /** Starts a job on another thread. Its failure comes out of {@link #await}. */
  public static Future<?> start(Job job) {
    FutureTask<?> task =
        new FutureTask<>(
            () -> {
              job.run();
              return true;
            });
    HELPERS.execute(task);
    return task;
  }

  /** Waits for a job that was started. */
  public static void await(Future<?> job) throws IOException {
    try {
      job.get();
    } catch (ExecutionException e) {
      throw IOUtils.rethrowAlways(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  /** Runs items 0 to count - 1. Each thread gets a worker of its own, which may keep buffers. */
  public static void forEach(int count, Supplier<ItemJob> workers) throws IOException {
    // A server counts the CPU time and memory of the request's own thread alone.
    int threads =
        WorkLimit.applies()
            ? 1
            : Math.max(1, Math.min(count, Runtime.getRuntime().availableProcessors()));
    int chunk = Math.max(1, Math.min(256, count / (threads * 64)));
    AtomicLong next = new AtomicLong();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            ItemJob worker = workers.get();
            for (long start; failure.get() == null && (start = next.getAndAdd(chunk)) < count; ) {
              for (long item = start; item < Math.min(count, start + chunk); item++) {
                WorkLimit.check();
                worker.run((int) item);
              }
            }
          } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    List<CompletableFuture<Void>> helpers =
        Stream.generate(() -> CompletableFuture.runAsync(loop, HELPERS))
            .limit(threads - 1L)
            .toList();
    loop.run();
    helpers.forEach(CompletableFuture::join);
    if (failure.get() != null) {
      throw IOUtils.rethrowAlways(failure.get());
    }
  }
}
