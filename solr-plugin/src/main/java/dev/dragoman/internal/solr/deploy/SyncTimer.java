package dev.dragoman.internal.solr.deploy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.solr.common.util.ExecutorUtil;
import org.apache.solr.common.util.SolrNamedThreadFactory;

/**
 * Has a node copy the packs that it lacks: at once, and every half minute. Nothing waits for it.
 */
public final class SyncTimer implements AutoCloseable {
  private static final int SECONDS = 30;

  /** A thread of Solr's own kind, whose requests to other nodes are authenticated. */
  private final ExecutorService worker =
      ExecutorUtil.newMDCAwareSingleThreadExecutor(new SolrNamedThreadFactory("dragomanSync"));

  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(new SolrNamedThreadFactory("dragomanSyncTimer"));
  private final Future<?> repeating;

  public SyncTimer(Runnable copying) {
    repeating =
        timer.scheduleWithFixedDelay(
            () -> CompletableFuture.runAsync(copying, worker).join(), 0, SECONDS, TimeUnit.SECONDS);
  }

  @Override
  public void close() {
    repeating.cancel(false);
    timer.shutdown();
    worker.shutdown();
  }
}
