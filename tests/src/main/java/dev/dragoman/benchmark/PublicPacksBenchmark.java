package dev.dragoman.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures the packs that {@code --public} gives, in every language that has a set. */
@Command(
    name = "public",
    description = "nDCG@10 and first translations with the public sources alone.")
final class PublicPacksBenchmark extends DataBenchmark {
  @Override
  public Integer call() throws IOException, InterruptedException {
    List<List<Task>> questions =
        List.of(Task.DIRECT, Task.OTHER_SCRIPTS, Task.MORE_LANGUAGES, Task.WITHOUT_DICTIONARY);
    List<List<Task>> keywords = List.of(Task.OFFICE, Task.JOBS);
    Path packs = work.path("dictionaries");
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Task task :
          Stream.of(questions, keywords).flatMap(List::stream).flatMap(List::stream).toList()) {
        work.pack(packs, task.pair(), "--public");
        solr.addOwnField(task);
      }
      solr.start(packs);
      for (List<Task> tasks : Stream.of(questions, keywords).flatMap(List::stream).toList()) {
        ScoreTable table = new ScoreTable(tasks);
        table.add(
            "public pack",
            task ->
                solr.score(
                    task,
                    topic ->
                        keywords.contains(tasks)
                            ? RetrievalBenchmark.keywords(topic, task)
                            : RetrievalBenchmark.clir(topic, task, "text")));
        table.print();
      }
    }
    printFirstTranslations(packs);
    return 0;
  }

  private static void printFirstTranslations(Path packs) throws IOException {
    List<List<String>> rows;
    try (InputStream in =
        Objects.requireNonNull(Benchmark.class.getResourceAsStream("everyday-words.tsv"))) {
      rows =
          new String(in.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .map(line -> List.of(line.split("\t")))
              .toList();
    }
    Figures.header("into", "right of " + (rows.size() - 1), "wrong");
    for (int column = 1; column < rows.get(0).size(); column++) {
      List<String> wrong = new ArrayList<>();
      try (Pack pack = Pack.open(packs.resolve("en-" + rows.get(0).get(column) + ".pack"))) {
        for (List<String> row : rows.subList(1, rows.size())) {
          String first =
              pack.translator(Language.ENGLISH).translate(row.get(0)).get(0).translations().stream()
                  .findFirst()
                  .map(Translation::text)
                  .orElse("");
          if (!List.of(row.get(column).split(",")).contains(first)) {
            wrong.add(row.get(0) + ": " + first);
          }
        }
      }
      Figures.row(
          rows.get(0).get(column), rows.size() - 1 - wrong.size(), String.join(", ", wrong));
    }
  }
}
