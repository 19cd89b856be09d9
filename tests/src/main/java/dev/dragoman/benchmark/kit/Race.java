package dev.dragoman.benchmark.kit;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times several systems on the same topics, each topic once, while commits arrive. */
public final class Race implements AutoCloseable {
  private static final int COMMIT_SECONDS = 5;
  private static final int ADDED = 50;
  private static final int TIMED_COMMITS = 100;

  private final ScheduledExecutorService committer = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger commits = new AtomicInteger();
  private final Future<?> committing;

  /** The times of the topics that were the first after a commit, by system. */
  public final Map<String, List<Long>> afterCommits = new HashMap<>();

  /** One system, with its request for each topic. */
  public record Runner(String name, SolrConnection core, List<Params> requests) {}

  public Race(SolrConnection docs, Passages passages) {
    committing =
        committer.scheduleAtFixedRate(
            () -> {
              try {
                int first = Integer.MAX_VALUE - (commits.get() + 1) * ADDED;
                docs.update(
                    IntStream.range(first, first + ADDED).mapToObj(passages::document).toList(),
                    new Params().set("commit", true));
                commits.incrementAndGet();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            },
            1,
            COMMIT_SECONDS,
            TimeUnit.SECONDS);
  }

  /** For each system, its sorted times in nanoseconds. */
  public long[][] run(List<Runner> runners) throws IOException {
    long[][] times = new long[runners.size()][runners.get(0).requests.size()];
    int[] seen = new int[runners.size()];
    Arrays.fill(seen, commits.get());
    for (int topic = 0; topic < times[0].length; topic++) {
      for (int turn = 0; turn < runners.size(); turn++) {
        // Who goes first pays for the stored fields and postings, so all take that turn.
        int system = (turn + topic) % runners.size();
        Runner runner = runners.get(system);
        int before = commits.get();
        long start = System.nanoTime();
        runner.core.select(runner.requests.get(topic).set("fl", "id,score"));
        times[system][topic] = System.nanoTime() - start;
        if (before > seen[system]) {
          afterCommits
              .computeIfAbsent(runner.name, unused -> new ArrayList<>())
              .add(times[system][topic]);
        }
        seen[system] = before;
      }
    }
    if (committing.isDone()) {
      throw new IOException("A commit failed.");
    }
    Stream.of(times).forEach(Arrays::sort);
    return times;
  }

  /** The queries a second that so many clients get of one system. */
  public static double throughput(Runner runner, int clients)
      throws InterruptedException, IOException {
    ExecutorService pool = Executors.newFixedThreadPool(clients);
    try {
      long start = System.nanoTime();
      for (Future<JsonNode> reply :
          pool.invokeAll(
              runner.requests.stream()
                  .<Callable<JsonNode>>map(
                      request -> () -> runner.core.select(request.set("fl", "id,score")))
                  .toList())) {
        reply.get();
      }
      return runner.requests.size() * 1e9 / (System.nanoTime() - start);
    } catch (ExecutionException e) {
      throw new IOException(e.getCause());
    } finally {
      pool.shutdown();
    }
  }

  /** The median time of adding a few passages with a soft commit. */
  public static long commitTime(SolrConnection docs, Passages passages) throws IOException {
    long[] times = new long[TIMED_COMMITS];
    for (int i = 0; i < times.length; i++) {
      int first = Integer.MAX_VALUE - (i + 1) * ADDED;
      List<Map<String, String>> added =
          IntStream.range(first, first + ADDED).mapToObj(passages::document).toList();
      long start = System.nanoTime();
      docs.update(added, new Params().set("softCommit", true));
      times[i] = System.nanoTime() - start;
    }
    Arrays.sort(times);
    return times[times.length / 2];
  }

  @Override
  public void close() {
    committer.shutdown();
  }
}
