package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures whole results with the public packs: the set of hits, typing errors, and fairness. */
@Command(
    name = "hits",
    description = "F1 of the hit sets; product names, typing errors and mixed languages.")
final class HitsBenchmark extends DataBenchmark {
  private static final List<Task> TYPED_INTO =
      Stream.of("de", "ja", "zh")
          .map(code -> new Task("office", Language.ENGLISH, Language.of(code)))
          .toList();

  /** In a shorter word, one edit too often makes another word. */
  private static final int MIN_MISTYPED_LENGTH = 5;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<List<Task>> sets =
        Stream.of("products", "office").map(set -> Task.bothWays(set, "de fr ja zh")).toList();
    Path packs = work.path("dictionaries");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : Stream.of(Task.PRODUCTS, sets.get(1)).flatMap(List::stream).toList()) {
        work.pack(packs, task.pair(), "--public");
        solr.addOwnField(task);
      }
      MixedLanguages.addFields(solr);
      solr.start(packs);
      for (List<Task> tasks : sets) {
        HitSets hitSets = new HitSets(solr.connection(), data, tasks.get(0).set());
        ScoreTable table = new ScoreTable(tasks);
        table.add("F1", task -> hitSets.f1(task, request -> request));
        table.add(
            "`clir.relax`", task -> hitSets.f1(task, request -> request.set("clir.relax", true)));
        for (String match : List.of("strict", "loose")) {
          table.add(
              "`" + match + "`",
              task -> hitSets.f1(task, request -> request.set("clir.match", match)));
        }
        table.add(
            "no context", task -> hitSets.f1(task, request -> request.set("clir.context", false)));
        table.print();
      }
      ScoreTable products = new ScoreTable(Task.PRODUCTS);
      products.add("nDCG@10", task -> ranking(solr, task, topic -> topic));
      products.add("monolingual", task -> ranking(solr, task.monolingual(), topic -> topic));
      products.print();
      ScoreTable typos = new ScoreTable(TYPED_INTO);
      typos.add("nDCG@10", task -> ranking(solr, task, topic -> topic));
      typos.add("with a typing error", task -> ranking(solr, task, HitsBenchmark::mistyped));
      typos.print();
      MixedLanguages.print(solr, data);
    }
    return 0;
  }

  private static double ranking(BenchmarkSolr solr, Task task, UnaryOperator<String> typing)
      throws IOException {
    return solr.score(task, topic -> RetrievalBenchmark.keywords(typing.apply(topic), task));
  }

  /** Drops, adds, replaces or swaps a letter after the first of the topic's longest word. */
  private static String mistyped(String topic) {
    String word =
        Stream.of(topic.split("\\P{L}+")).max(Comparator.comparingInt(String::length)).orElse("");
    if (word.length() < MIN_MISTYPED_LENGTH) {
      return topic;
    }
    SplittableRandom random = new SplittableRandom(topic.hashCode());
    int at = topic.indexOf(word) + 1 + random.nextInt(word.length() - 2);
    String letter = Character.toString('a' + random.nextInt(26));
    StringBuilder text = new StringBuilder(topic);
    switch (random.nextInt(4)) {
      case 0 -> text.deleteCharAt(at);
      case 1 -> text.insert(at, letter);
      case 2 -> text.replace(at, at + 1, letter);
      default -> text.deleteCharAt(at).insert(at + 1, topic.charAt(at));
    }
    return text.toString();
  }
}
