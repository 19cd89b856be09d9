package dev.dragoman.benchmark;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Indexer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/** Measures what each technique adds and costs, and examples. */
@Command(
    name = "ranking",
    description = "Each technique's gain and latency, word similarity, and more like these.")
final class RankingBenchmark extends DataBenchmark {

  /** Documents cannot be translated into Chinese. */
  private static final List<Task> TRANSLATABLE =
      Task.DIRECT.stream().filter(task -> !task.from().code().equals("zh")).toList();

  private static final int EVERY_NTH_ARTICLE = 12;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.allPacksWithText(data);
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data);
        PackFolder folder = new PackFolder(packs);
        PackFolder.Lease lease = folder.lease()) {
      Stream.of(Task.DIRECT, Task.OTHER_SCRIPTS).flatMap(List::stream).forEach(solr::addFields);
      for (Task task : TRANSLATABLE) {
        solr.addTranslatedField(task, lease.translator(task.to(), task.from(), false));
      }

      solr.start(packs);
      techniques(solr);
      ScoreTable early = new ScoreTable(TRANSLATABLE);
      early.add(
          "at query time",
          task -> solr.score(task, topic -> RetrievalBenchmark.clir(topic, task, "text")));
      early.add(
          "at index time",
          task ->
              solr.score(
                  task,
                  topic -> RetrievalBenchmark.edismax(topic, task.field("into" + task.from()))));
      early.print();

      wordSimilarity(solr);
    }
    examples(packs);
    return 0;
  }

  private void techniques(BenchmarkSolr solr) throws IOException {
    Figures.header("setting", "9 direct tasks", "en↔ru, en↔ar", "ms a query");
    for (String setting :
        List.of(
            "",
            "clir.spelling=false",
            "clir.paraphrase=false",
            "clir.context=true",
            "clir.feedback=3")) {
      ScoreTable.Run run =
          task ->
              solr.score(
                  task,
                  topic ->
                      RetrievalBenchmark.clir(topic, task, "text")
                          .override(setting.isEmpty() ? List.of() : List.of(setting)));
      double direct = ScoreTable.mean(Task.DIRECT, run);
      double others = ScoreTable.mean(Task.OTHER_SCRIPTS, run);
      // Timed on a second pass over one task, so that every setting is equally warm.
      Task timed = Task.DIRECT.get(0);
      List<String> topics = List.copyOf(timed.topics(data).values());
      long start = System.nanoTime();
      for (String topic : topics) {
        solr.connection()
            .select(
                RetrievalBenchmark.clir(topic, timed, "text")
                    .set("fl", "id")
                    .override(setting.isEmpty() ? List.of() : List.of(setting)));
      }
      Figures.row(
          setting.isEmpty() ? "the defaults" : "`" + setting + "`",
          direct,
          others,
          Figures.millis((System.nanoTime() - start) / topics.size()));
    }
    System.out.println();
  }

  /** The texts are different halves of the parallel text, so neither translates the other. */
  private void wordSimilarity(BenchmarkSolr solr) throws IOException, InterruptedException {
    List<Task> tasks =
        Stream.concat(Task.DIRECT.stream(), Task.OTHER_SCRIPTS.stream())
            .filter(task -> task.pair().second().code().matches("zh|ar"))
            .toList();
    for (LanguagePair pair : tasks.stream().map(Task::pair).distinct().toList()) {
      List<String> lines = Lines.of(data.resolve("bitext/general." + pair + ".tsv.gz"));
      List<Object> flags = new ArrayList<>(List.of("--public"));
      for (int side : new int[] {0, 1}) {
        Path text =
            Files.write(
                work.path("half" + side + ".txt"),
                IntStream.range(0, lines.size())
                    .filter(i -> i / 500 % 2 == side)
                    .mapToObj(i -> lines.get(i).split("\t", -1)[side])
                    .toList());
        flags.addAll(List.of("--monolingual", pair.languages().get(side) + "=" + text));
      }
      work.pack(work.path("dictionaries"), pair, "--public");
      work.pack(work.path("similarity"), pair, flags.toArray());
    }
    ScoreTable table = new ScoreTable(tasks);
    for (String packs : List.of("dictionaries", "similarity")) {
      solr.start(work.path(packs));
      table.add(
          packs.equals("similarity") ? "with word similarity" : packs,
          task ->
              solr.score(
                  task,
                  topic ->
                      RetrievalBenchmark.clir(topic, task, "text").set("clir.paraphrase", false)));
    }
    table.print();
  }

  private void examples(Path packs) throws IOException {
    try (LocalSolr solr = LocalSolr.start(work.fresh("solr"), 0, packs, List.of())) {
      SolrConnection connection = new SolrConnection(solr.coreUrl());
      Indexer indexer = new Indexer(connection, Reporter.SILENT);
      Map<String, String> topics = new LinkedHashMap<>();
      for (String language : List.of("en", "ja")) {
        new DocumentFiles(null, Reporter.SILENT)
            .read(
                data.resolve("articles/kyoto/docs." + language + ".jsonl.gz"),
                document -> {
                  topics.put(document.id(), document.fields().path("topic").asText());
                  indexer.add(document);
                });
      }
      indexer.commit();
      Figures.header("more like an English article", "same topic in the top 10", "ms a query");
      precision(
          "Solr's MoreLikeThis, English",
          connection,
          topics,
          id -> new Params().set("q", "{!mlt qf=text_en}" + id));
      precision(
          "the same with 150 terms",
          connection,
          topics,
          id ->
              new Params().set("q", "{!mlt qf=text_en mintf=1 mindf=2 maxqt=150 boost=true}" + id));
      for (String field : List.of("text_en", "text_ja")) {
        for (String model : List.of("multinomial", "polya")) {
          precision(
              model + ", " + (field.endsWith("en") ? "English" : "Japanese"),
              connection,
              topics,
              id ->
                  new Params()
                      .set("defType", "clir")
                      .set("clir.like", id)
                      .set("qf", field)
                      .set("clir.model", model));
        }
      }
    }
  }

  private static void precision(
      String name,
      SolrConnection solr,
      Map<String, String> topics,
      Function<String, Params> request)
      throws IOException {
    List<String> english = topics.keySet().stream().filter(id -> id.startsWith("en")).toList();
    int right = 0;
    int asked = 0;
    long start = System.nanoTime();
    for (int i = 0; i < english.size(); i += EVERY_NTH_ARTICLE, asked++) {
      for (String hit : BenchmarkSolr.hits(solr, request.apply(english.get(i)), "id").keySet()) {
        right += Objects.equals(topics.get(hit), topics.get(english.get(i))) ? 1 : 0;
      }
    }
    Figures.row(name, right / 10.0 / asked, Figures.millis((System.nanoTime() - start) / asked));
  }
}
