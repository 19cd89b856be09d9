package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.trec.Measure;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.internal.formats.trec.TrecFiles;
import dev.dragoman.internal.io.Parallel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * Measures five trades beside a language model that translates each query. That model's answers are
 * replayed from files: its translations of the topics, and its answers for each site's terms.
 */
@Command(
    name = "trades",
    description = "Five trades beside a translator of queries; taught queries and terms.")
final class TradesBenchmark extends DataBenchmark {
  private static final Task LAW = new Task("law", Language.ENGLISH, Language.of("fr"));
  private static final Task FURNITURE =
      new Task("furniture-de", Language.ENGLISH, Language.of("de"));
  private static final Task PRODUCTS = new Task("products", Language.ENGLISH, Language.of("de"));

  /** For each task, the translator's text by the topic's id. */
  private final Map<Task, Map<String, String>> translated = new LinkedHashMap<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String line : Lines.of(data.resolve("teacher/queries.tsv"))) {
      String[] cells = line.split("\t");
      translated
          .computeIfAbsent(
              new Task(cells[0], Language.of(cells[1]), Language.of(cells[2])),
              unused -> new HashMap<>())
          .put(cells[3], cells[4]);
    }
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : translated.keySet()) {
        work.pack(work.path("dictionaries"), task.pair(), "--public");
        solr.addOwnField(task);
      }
      solr.start(work.path("dictionaries"));
      printQueries(solr);
      Figures.header("task", "measure", "translator", "public pack", "taught", "what was taught");
      Figures.row(
          FURNITURE,
          "F1",
          f1(solr, FURNITURE, translator(FURNITURE)),
          f1(solr, FURNITURE, ours(FURNITURE)),
          f1(solr, FURNITURE, given(FURNITURE)),
          "the query");
      printTerms(solr, LAW, termsOf("law.fr-en.tsv"), "2,500 terms");
      printTerms(solr, FURNITURE, termsOf("furniture-de.de-en.tsv"), "2,500 terms");
      printTerms(solr, PRODUCTS, names(), "every name");
    }
    return 0;
  }

  private void printQueries(BenchmarkSolr solr) throws IOException {
    Figures.header("nDCG@10", "translator", "public pack", "given the translation");
    Map<String, List<double[]>> bySet = new TreeMap<>();
    for (Task task : translated.keySet()) {
      double[] row = {
        ranking(solr, task, translator(task)),
        ranking(solr, task, ours(task)),
        ranking(solr, task, given(task))
      };
      Figures.row(task, row[0], row[1], row[2]);
      bySet.computeIfAbsent(task.set(), unused -> new ArrayList<>()).add(row);
    }
    List<double[]> means = new ArrayList<>();
    bySet.forEach((set, rows) -> means.add(printMean("**" + set + "**", rows)));
    printMean("**mean of the sets**", means);
    System.out.println();
  }

  private static double[] printMean(String name, List<double[]> rows) {
    double[] mean = new double[3];
    Arrays.setAll(mean, i -> rows.stream().mapToDouble(row -> row[i]).average().orElse(0));
    Figures.row(name, mean[0], mean[1], mean[2]);
    return mean;
  }

  /** Teaches a copy of the public pack by the command, and searches with no query known. */
  private void printTerms(BenchmarkSolr solr, Task task, List<String> answers, String what)
      throws IOException, InterruptedException {
    solr.start(work.path("dictionaries"));
    double[] before = {
      ranking(solr, task, translator(task)),
      ranking(solr, task, ours(task)),
      f1(solr, task, translator(task)),
      f1(solr, task, ours(task))
    };
    Path packs = Files.createDirectories(work.fresh("taught"));
    Files.copy(
        work.path("dictionaries").resolve(task.pair() + ".pack"),
        packs.resolve(task.pair() + ".pack"));
    Path sheet =
        Files.write(
            work.path("answers.tsv"),
            Stream.concat(Stream.of("term\ttranslations"), answers.stream()).toList());
    long time =
        Launcher.time(
            "2g",
            work.path("learn.log"),
            "learn",
            task.pair().reversed(),
            "--answers",
            sheet,
            "--packs",
            packs);
    solr.start(packs);
    Figures.row(
        task,
        "nDCG@10",
        before[0],
        before[1],
        ranking(solr, task, ours(task)),
        what + ", in " + Figures.seconds(time));
    if (!task.equals(LAW)) {
      Figures.row(task, "F1", before[2], before[3], f1(solr, task, ours(task)), what);
    }
  }

  private List<String> termsOf(String file) throws IOException {
    return Lines.of(data.resolve("teacher").resolve(file));
  }

  /** A perfect teacher's answers: each German name with the English one. */
  private List<String> names() throws IOException {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Task side :
        List.of(PRODUCTS, new Task(PRODUCTS.set(), Language.ENGLISH, Language.ENGLISH))) {
      new DocumentFiles(null, Reporter.SILENT)
          .read(
              side.documents(data),
              page ->
                  rows.merge(
                      page.id(),
                      page.fields().path("title").asText(),
                      (german, english) -> german + "\t" + english));
    }
    return rows.values().stream().filter(row -> row.contains("\t")).toList();
  }

  /** The request for a topic, by its id and its text. */
  private interface Asking extends BiFunction<String, String, Params> {}

  private Asking translator(Task task) {
    return (id, topic) ->
        RetrievalBenchmark.keywords(Topics.asWords(translationOf(task, id)), task)
            .set("defType", "edismax");
  }

  private static Asking ours(Task task) {
    return (id, topic) -> RetrievalBenchmark.keywords(topic, task);
  }

  private Asking given(Task task) {
    return (id, topic) ->
        RetrievalBenchmark.keywords(topic, task)
            .set("clir.translation." + task.to(), translationOf(task, id));
  }

  private String translationOf(Task task, String id) {
    return translated.getOrDefault(task, Map.of()).getOrDefault(id, "");
  }

  /**
   * The mean of a measure over the topics that the translator has answered, and that have right
   * hits.
   */
  private double mean(Task task, Map<String, Set<String>> right, Scorer scorer) throws IOException {
    List<Map.Entry<String, String>> topics =
        task.topics(data).entrySet().stream()
            .filter(
                topic ->
                    !translationOf(task, topic.getKey()).isEmpty()
                        && !right.getOrDefault(topic.getKey(), Set.of()).isEmpty())
            .toList();
    double[] scores = new double[topics.size()];
    Parallel.forEach(
        scores.length,
        () -> i -> scores[i] = scorer.score(topics.get(i).getKey(), topics.get(i).getValue()));
    return Arrays.stream(scores).average().orElse(0);
  }

  private interface Scorer {
    double score(String id, String topic) throws IOException;
  }

  private Map<String, Map<String, Double>> judgments(Task task) throws IOException {
    return TrecFiles.readQrels(task.file(data, "qrels.txt"), Reporter.SILENT);
  }

  private double ranking(BenchmarkSolr solr, Task task, Asking asking) throws IOException {
    Map<String, Map<String, Double>> judgments = judgments(task);
    return mean(
        task,
        relevant(task),
        (id, topic) ->
            Measure.NDCG_CUT_10.mean(
                Map.of(id, judgments.getOrDefault(id, Map.of())),
                Map.of(
                    id, BenchmarkSolr.hits(solr.connection(), asking.apply(id, topic), "name_s"))));
  }

  private Map<String, Set<String>> relevant(Task task) throws IOException {
    return judgments(task).entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, topic -> topic.getValue().keySet()));
  }

  /**
   * For furniture the judgments are the right hits; for products, the English topic's hits in
   * English are.
   */
  private double f1(BenchmarkSolr solr, Task task, Asking asking) throws IOException {
    Map<String, Set<String>> right = relevant(task);
    Task english = new Task(task.set(), Language.ENGLISH, Language.ENGLISH);
    for (Map.Entry<String, String> topic :
        task.equals(PRODUCTS)
            ? english.topics(data).entrySet()
            : Set.<Map.Entry<String, String>>of()) {
      right.put(
          topic.getKey(), allHits(solr, RetrievalBenchmark.keywords(topic.getValue(), english)));
    }
    return mean(
        task,
        right,
        (id, topic) -> {
          Set<String> wanted = right.getOrDefault(id, Set.of());
          Set<String> found = allHits(solr, asking.apply(id, topic));
          return 2.0
              * found.stream().filter(wanted::contains).count()
              / (found.size() + wanted.size());
        });
  }

  private static Set<String> allHits(BenchmarkSolr solr, Params request) throws IOException {
    return Set.copyOf(
        solr.connection()
            .select(request.set("mm", "100%").set("fl", "name_s").set("rows", 100_000))
            .path("response")
            .findValuesAsText("name_s"));
  }
}
