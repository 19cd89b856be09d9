package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.audit.AuditCommand;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.formats.logs.QueryLog;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.learning.audit.QueryJudge;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures whether the audit flags the queries whose hit sets are poor. */
@Command(name = "audit", description = "How many poor hit sets 'audit' flags, and how rightly.")
final class AuditBenchmark extends DataBenchmark {
  private static final double BAD = 0.3;
  private static final double POOR = 0.5;
  private static final List<Task> TASKS =
      Stream.of(
              Task.bothWays("products", "de"),
              Task.bothWays("furniture-de", "de"),
              Task.bothWays("products", "fr"),
              List.of(new Task("furniture-fr", Language.ENGLISH, Language.of("fr"))))
          .flatMap(List::stream)
          .toList();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : TASKS) {
        work.pack(packs, task.pair(), "--public");
        solr.addOwnField(task);
        solr.addOwnField(new Task(task.set(), Language.ENGLISH, Language.ENGLISH));
      }
      solr.start(packs);
      Figures.header(
          "task",
          "queries",
          "F1 under 0.3",
          "flagged",
          "flagged, of those under 0.3",
          "under 0.5, of those flagged");
      Map<String, HitSets> sets = new HashMap<>();
      for (Task task : TASKS) {
        if (!sets.containsKey(task.set())) {
          sets.put(task.set(), new HitSets(solr.connection(), data, task.set()));
        }
        HitSets hitSets = Objects.requireNonNull(sets.get(task.set()));
        measure(solr.connection(), task, hitSets.f1ByTopic(task, request -> request));
      }
    }
    return 0;
  }

  private void measure(SolrConnection solr, Task task, Map<String, Double> scores)
      throws IOException {
    Map<String, String> topics = task.topics(data);
    List<Map.Entry<String, Double>> all = List.copyOf(scores.entrySet());
    Queue<Double> flagged = new ConcurrentLinkedQueue<>();
    Parallel.forEach(
        all.size(),
        () -> {
          QueryJudge judge =
              new QueryJudge(
                  AuditCommand.searchOf(solr, HitSets.request("", task), Double.MAX_VALUE), false);
          return i -> {
            String text = Objects.requireNonNull(topics.get(all.get(i).getKey()));
            if (judge.judge(new QueryLog.Entry(text, 1)).isFailing()) {
              flagged.add(all.get(i).getValue());
            }
          };
        });
    long bad = scores.values().stream().filter(score -> score < BAD).count();
    Figures.row(
        task,
        all.size(),
        bad,
        flagged.size(),
        percent(flagged.stream().filter(score -> score < BAD).count(), bad),
        percent(flagged.stream().filter(score -> score < POOR).count(), flagged.size()));
  }

  private static String percent(long part, long whole) {
    return Math.round(100.0 * part / whole) + "%";
  }
}
