package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.StockAnalyzers;
import dev.dragoman.benchmark.kit.SynonymBaseline;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import picocli.CommandLine.Command;

/** Measures ranking across languages through Solr's HTTP API, beside what users have today. */
@Command(
    name = "retrieval",
    description = "nDCG@10 on questions, keywords and job titles, with baselines.")
final class RetrievalBenchmark extends DataBenchmark {
  /** How many translations a synonym rule lists; each task gets its best setting. */
  private static final List<Integer> SYNONYM_COUNTS = List.of(2, 5, 20);

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<List<Task>> groups = List.of(Task.DIRECT, Task.OTHER_SCRIPTS);
    Path dictionaries = work.path("dictionaries");
    Path withText = work.path("with-text");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : groups.stream().flatMap(List::stream).toList()) {
        work.pack(dictionaries, task.pair(), "--public");
        work.packsWithText(data, task.pair().toString());
        solr.addFields(task);
        solr.addFields(task.monolingual());
        addSynonymFields(solr, task, dictionaries);
      }
      Stream.of(Task.PIVOT, Task.OFFICE, Task.JOBS).flatMap(List::stream).forEach(solr::addFields);
      for (Task task : Task.JOBS) {
        work.pack(dictionaries, task.pair(), "--public");
      }
      MixedLanguages.addFields(solr);
      ScoreTable office = new ScoreTable(Task.OFFICE);
      ScoreTable jobs = new ScoreTable(Task.JOBS);
      List<ScoreTable> tables = groups.stream().map(ScoreTable::new).toList();
      solr.start(dictionaries);
      for (ScoreTable table : tables) {
        table.add(
            "no translation",
            task -> solr.score(task, topic -> edismax(topic, task.field("text"))));
        table.add("synonyms", task -> bestSynonyms(solr, task));
        table.add("public pack", task -> solr.score(task, topic -> clir(topic, task, "text")));
        table.add(
            "same, stock analyzers", task -> solr.score(task, topic -> clir(topic, task, "stock")));
      }
      for (ScoreTable table : List.of(office, jobs)) {
        table.add(
            "no translation",
            task -> solr.score(task, topic -> keywords(topic, task).set("defType", "edismax")));
        table.add("public pack", task -> solr.score(task, topic -> keywords(topic, task)));
      }
      solr.start(withText);
      for (ScoreTable table : tables) {
        table.add(
            "with parallel text", task -> solr.score(task, topic -> clir(topic, task, "text")));
        table.add(
            "monolingual",
            task ->
                solr.score(
                    task.monolingual(), topic -> edismax(topic, task.monolingual().field("text"))));
        table.print();
      }
      office.add("with parallel text", task -> solr.score(task, topic -> keywords(topic, task)));
      office.add(
          "monolingual",
          task ->
              solr.score(
                  task.monolingual(), topic -> keywords(topic, task).set("defType", "edismax")));
      office.print();
      jobs.print();
      MixedLanguages.print(solr, data);
      ScoreTable pivots = new ScoreTable(Task.PIVOT);
      pivots.add(
          "pivot at query time", task -> solr.score(task, topic -> clir(topic, task, "text")));
      solr.start(pivotPacks(withText));
      pivots.add("built pivot pack", task -> solr.score(task, topic -> clir(topic, task, "text")));
      pivots.print();
    }
    return 0;
  }

  private Path pivotPacks(Path legs) throws IOException, InterruptedException {
    Path folder = work.path("pivots");
    FileUtils.copyDirectory(legs.toFile(), folder.toFile());
    for (Task task : Task.PIVOT) {
      work.pack(folder, task.pair(), "--via", "en");
    }
    return folder;
  }

  private void addSynonymFields(BenchmarkSolr solr, Task task, Path packs) throws IOException {
    try (Pack pack = Pack.open(new PackFolder(packs).fileOf(task.pair()))) {
      for (int count : SYNONYM_COUNTS) {
        solr.addSynonymField(
            task,
            synonymField(task, count),
            SynonymBaseline.rules(
                task.topics(data).values(),
                pack.translator(task.from()),
                StockAnalyzers.of(task.to()),
                count));
      }
    }
  }

  private static String synonymField(Task task, int count) {
    return task.field("synonyms" + count + task.from());
  }

  private static double bestSynonyms(BenchmarkSolr solr, Task task) throws IOException {
    double best = 0;
    for (int count : SYNONYM_COUNTS) {
      best =
          Math.max(
              best,
              solr.score(
                  task,
                  topic ->
                      edismax(
                          SynonymBaseline.query(topic, task.from()), synonymField(task, count))));
    }
    return best;
  }

  static Params keywords(String topic, Task task) {
    return clir(topic, task, "text")
        .set("qf", task.field("title") + " " + task.field("text"))
        .set("clir.syntax", false);
  }

  static Params edismax(String topic, String field) {
    return new Params().set("defType", "edismax").set("qf", field).set("q", topic);
  }

  static Params clir(String topic, Task task, String analysis) {
    return new Params()
        .set("defType", "clir")
        .set("clir.from", task.from())
        .set("qf", task.field(analysis))
        .set("q", topic);
  }
}
