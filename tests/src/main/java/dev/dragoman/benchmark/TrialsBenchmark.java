package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Tries the features that are off by default on keywords, where they have most to gain. */
@Command(
    name = "trials",
    description =
        "Context, feedback, word similarity, tags and the learned segmenter on office and law.")
final class TrialsBenchmark extends DataBenchmark {
  private static final Task CHINESE = Task.OFFICE.get(4);
  private static final List<Task> LAW = Task.bothWays("law", "fr");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : Stream.concat(Task.OFFICE.stream(), LAW.stream()).toList()) {
        work.pack(packs, task.pair(), "--public");
        solr.addOwnField(task);
      }
      solr.addLearnedField(
          CHINESE,
          work.model("office.segmenter", "segment", "train", text("office", "zh", id -> true)));
      solr.start(packs);
      Figures.header("setting", "office", "law");
      for (String setting : List.of("clir.context=false", "clir.context=true", "clir.feedback=3")) {
        ScoreTable.Run run =
            task ->
                solr.score(
                    task,
                    topic -> RetrievalBenchmark.keywords(topic, task).override(List.of(setting)));
        Figures.row(setting, ScoreTable.mean(Task.OFFICE, run), ScoreTable.mean(LAW, run));
      }
      System.out.println();
      Figures.header("what", "without", "with");
      Figures.row(
          CHINESE + ": the learned segmenter, on the text alone",
          solr.score(
              CHINESE,
              topic ->
                  RetrievalBenchmark.keywords(topic, CHINESE).set("qf", CHINESE.field("text"))),
          solr.score(
              CHINESE,
              topic ->
                  RetrievalBenchmark.keywords(topic, CHINESE).set("qf", CHINESE.field("learned"))));
      compare(solr, "English tags", List.of(CHINESE), "--tagger", "en=" + work.englishTagger(data));
      // Each language has other sections, so that the texts are not parallel.
      compare(
          solr,
          "word similarity",
          LAW,
          "--monolingual",
          "en=" + text("law", "en", id -> id.hashCode() % 2 == 0),
          "--monolingual",
          "fr=" + text("law", "fr", id -> id.hashCode() % 2 != 0));
    }
    return 0;
  }

  /** Scores some tasks with the public pack, and with one that is built with more flags. */
  private void compare(BenchmarkSolr solr, String name, List<Task> tasks, String... flags)
      throws IOException, InterruptedException {
    ScoreTable.Run run =
        task -> solr.score(task, topic -> RetrievalBenchmark.keywords(topic, task));
    work.pack(
        work.path(name),
        tasks.get(0).pair(),
        Stream.concat(Stream.of("--public"), Stream.of(flags)).toArray());
    solr.start(work.path("dictionaries"));
    double plain = ScoreTable.mean(tasks, run);
    solr.start(work.path(name));
    Figures.row(tasks.get(0).set() + ": " + name, plain, ScoreTable.mean(tasks, run));
  }

  /** Some of a site's own pages in one language. */
  private Path text(String set, String language, Predicate<String> wanted) throws IOException {
    Map<String, String> texts = GlossBenchmark.texts(data, set, language);
    return Files.write(
        work.path(set + "." + language + ".txt"),
        texts.keySet().stream().filter(wanted).map(texts::get).toList());
  }
}
