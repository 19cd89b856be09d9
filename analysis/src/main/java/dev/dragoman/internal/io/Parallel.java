package dev.dragoman.internal.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.lucene.util.IOUtils;

/** Spreads work over all cores, and passes on the first failure as it was thrown. */
public final class Parallel {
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

  /** Runs items 0 to count - 1. Each thread gets a worker of its own, which may keep buffers. */
  public static void forEach(int count, Supplier<ItemJob> workers) throws IOException {
    int threads = Math.max(1, Math.min(count, Runtime.getRuntime().availableProcessors()));
    int chunk = Math.max(1, Math.min(256, count / (threads * 64)));
    AtomicLong next = new AtomicLong();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    Runnable loop =
        () -> {
          try {
            ItemJob worker = workers.get();
            for (long start; failure.get() == null && (start = next.getAndAdd(chunk)) < count; ) {
              for (long item = start; item < Math.min(count, start + chunk); item++) {
                worker.run((int) item);
              }
            }
          } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    // The shared pool's threads last, and so do the analyzers that they cache.
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int i = 1; i < threads; i++) {
      helpers.add(ForkJoinPool.commonPool().submit(loop));
    }
    loop.run();
    helpers.forEach(ForkJoinTask::quietlyJoin);
    if (failure.get() != null) {
      throw IOUtils.rethrowAlways(failure.get());
    }
  }
}
