package dev.dragoman.benchmark;

import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Tries the features that are off by default on keywords, where they have most to gain. */
@Command(
    name = "trials",
    description =
        "Context, feedback, word similarity, tags and the learned segmenter on office and jobs.")
final class TrialsBenchmark extends DataBenchmark {
  private static final Task CHINESE = Task.OFFICE.get(4);

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task : Stream.concat(Task.OFFICE.stream(), Task.JOBS.stream()).toList()) {
        work.pack(packs, task.pair(), "--public");
        solr.addOwnField(task);
      }
      solr.addLearnedField(CHINESE, work.model("office.segmenter", "segment", "train", text("zh")));
      solr.start(packs);
      Figures.header("setting", "office", "jobs");
      for (String setting : List.of("clir.context=false", "clir.context=true", "clir.feedback=3")) {
        ScoreTable.Run run =
            task ->
                solr.score(
                    task,
                    topic -> RetrievalBenchmark.keywords(topic, task).override(List.of(setting)));
        Figures.row(setting, ScoreTable.mean(Task.OFFICE, run), ScoreTable.mean(Task.JOBS, run));
      }
      System.out.println();
      Figures.header(CHINESE, "without", "with");
      Figures.row(
          "the learned segmenter, on the text alone",
          solr.score(
              CHINESE,
              topic ->
                  RetrievalBenchmark.keywords(topic, CHINESE).set("qf", CHINESE.field("text"))),
          solr.score(
              CHINESE,
              topic ->
                  RetrievalBenchmark.keywords(topic, CHINESE).set("qf", CHINESE.field("learned"))));
      double plain = solr.score(CHINESE, topic -> RetrievalBenchmark.keywords(topic, CHINESE));
      work.pack(
          work.path("word similarity"),
          CHINESE.pair(),
          "--public",
          "--monolingual",
          "en=" + text("en"),
          "--monolingual",
          "zh=" + text("zh"));
      work.pack(
          work.path("tags"),
          CHINESE.pair(),
          "--public",
          "--tagger",
          "en=" + work.englishTagger(data));
      for (String name : List.of("word similarity", "tags")) {
        solr.start(work.path(name));
        Figures.row(
            name, plain, solr.score(CHINESE, topic -> RetrievalBenchmark.keywords(topic, CHINESE)));
      }
    }
    return 0;
  }

  /** The site's own pages in one language. */
  private Path text(String language) throws IOException {
    return Files.write(
        work.path("office." + language + ".txt"),
        GlossBenchmark.texts(data, "office", language).values());
  }
}
