package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.internal.io.Parallel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Compares all the hits of a topic with those that its English form has in English. */
final class HitSets {
  private static final int ALL = 1_000_000;

  private final SolrConnection solr;
  private final Path data;
  private final Map<String, Set<String>> right = new HashMap<>();

  HitSets(SolrConnection solr, Path data, String set) throws IOException {
    this.solr = solr;
    this.data = data;
    Task english = new Task(set, Language.ENGLISH, Language.ENGLISH);
    for (Map.Entry<String, String> topic : english.topics(data).entrySet()) {
      right.put(topic.getKey(), ids(request(topic.getValue(), english)));
    }
  }

  /** The mean F1 of the topics that should have hits. One that has none counts 0. */
  double f1(Task task, UnaryOperator<Params> settings) throws IOException {
    return f1ByTopic(task, settings).values().stream()
        .mapToDouble(Double::doubleValue)
        .average()
        .orElse(0);
  }

  /** The F1 of each topic that should have hits, by its id. */
  Map<String, Double> f1ByTopic(Task task, UnaryOperator<Params> settings) throws IOException {
    Set<String> present =
        ids(new Params().set("q", task.field("text") + ":* OR " + task.field("title") + ":*"));
    List<Map.Entry<String, String>> topics = List.copyOf(task.topics(data).entrySet());
    Map<String, Double> scores = new ConcurrentHashMap<>();
    Parallel.forEach(
        topics.size(),
        () ->
            i -> {
              Set<String> wanted =
                  new HashSet<>(right.getOrDefault(topics.get(i).getKey(), Set.of()));
              wanted.retainAll(present);
              if (!wanted.isEmpty()) {
                Set<String> found = ids(settings.apply(request(topics.get(i).getValue(), task)));
                scores.put(
                    topics.get(i).getKey(),
                    2.0
                        * found.stream().filter(wanted::contains).count()
                        / (found.size() + wanted.size()));
              }
            });
    return scores;
  }

  static Params request(String topic, Task task) {
    return RetrievalBenchmark.keywords(topic, task).set("mm", "100%");
  }

  private Set<String> ids(Params request) throws IOException {
    return new HashSet<>(
        solr.select(request.set("fl", "name_s").set("rows", ALL))
            .path("response")
            .findValuesAsText("name_s"));
  }
}
