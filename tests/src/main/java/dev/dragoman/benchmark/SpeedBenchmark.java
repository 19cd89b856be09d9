package dev.dragoman.benchmark;

import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.PassageIndex;
import dev.dragoman.benchmark.kit.Passages;
import dev.dragoman.benchmark.kit.Race;
import dev.dragoman.benchmark.kit.TopicSet;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures cold latency through Solr's HTTP API, with the systems interleaved. */
@Command(name = "speed", description = "Latency of queries that nobody has asked before.")
final class SpeedBenchmark extends DataBenchmark {
  private static final String CLIR = "`{!clir}`";
  private static final List<String> GERMAN = List.of("de");
  private static final List<String> FOUR = List.of("de", "es", "fr", "ja");
  private static final int PASTED = 9_000;
  private static final int LONG_QUERIES = 12;
  private static final int CLIENTS = 8;

  @Option(
      names = "--sizes",
      split = ",",
      description = "The numbers of German passages. An index in the work folder is used again.")
  List<Integer> sizes = List.of(1_000_000);

  @Option(names = "--each", description = "Passages a language in the other indexes; 0 for none.")
  int each = 100_000;

  @Option(names = "--warm-up", description = "Other queries that each system gets first.")
  int warmUp = 4_000;

  @Option(names = "--only", split = ",", description = "Some of de, ja and four.")
  List<String> only = List.of("de", "ja", "four");

  /** What is timed on a running Solr. */
  private interface Trial {
    void run(LocalSolr solr, Race race, PassageIndex index)
        throws IOException, InterruptedException;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (int size : only.contains("de") ? sizes : List.<Integer>of()) {
      PassageIndex index = new PassageIndex(work, data, size, GERMAN, true);
      measure(index, this::german);
      System.out.println(
          "The median soft commit of new passages: "
              + Figures.millis(commitTime(index, index.packs()))
              + " ms; with no pack: "
              + Figures.millis(commitTime(index, work.path("none")))
              + " ms.\n");
    }
    if (each > 0 && only.contains("ja")) {
      measure(new PassageIndex(work, data, each, List.of("ja"), true), this::keywords);
    }
    if (each > 0 && only.contains("four")) {
      measure(new PassageIndex(work, data, each, FOUR, true), this::together);
    }
    return 0;
  }

  private void measure(PassageIndex index, Trial trial) throws IOException, InterruptedException {
    try (LocalSolr solr = index.start(index.packs())) {
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      docs.select(RetrievalBenchmark.edismax("start", index.fields()));
      long start = System.nanoTime();
      docs.select(clir("the history of the Plimsoll line", index.fields()));
      long first = System.nanoTime() - start;
      long heap = Launcher.usedHeap(solr);
      try (Race race = new Race(docs, new Passages(data, index.languages().get(0)))) {
        Figures.header(
            index + ", ms",
            "system",
            "median",
            "99%",
            "median over edismax's",
            "99% over edismax's");
        trial.run(solr, race, index);
        System.out.println(
            "\nThe first query of a new process: "
                + Figures.millis(first)
                + " ms. The slowest first one after a commit: "
                + Figures.millis(Collections.max(race.afterCommits.getOrDefault(CLIR, List.of(0L))))
                + " ms.");
        System.out.println(
            "The heap after a collection: "
                + (heap >> 20)
                + " MB at the start, and "
                + (Launcher.usedHeap(solr) >> 20)
                + " MB after all queries.");
        if (index.languages().equals(GERMAN)) {
          longQueries(docs, race, index.fields());
        }
      }
    }
  }

  private long commitTime(PassageIndex index, Path packs) throws IOException, InterruptedException {
    try (LocalSolr solr = index.start(packs)) {
      return Race.commitTime(new SolrConnection(solr.coreUrl()), new Passages(data, "de"));
    }
  }

  private TopicSet others(PassageIndex index) throws IOException {
    return TopicSet.others(data, index.languages().get(0), warmUp);
  }

  /**
   * Each kind of request gets topics of its own, whose words are new. Then they are asked again.
   */
  private void german(LocalSolr solr, Race race, PassageIndex index)
      throws IOException, InterruptedException {
    BiFunction<Params, Integer, Params> plain = (request, topic) -> request;
    BiFunction<Params, Integer, Params> site =
        (request, topic) ->
            request
                .set("fq", "group_s:g" + topic % Passages.GROUPS)
                .set("facet", true)
                .set("facet.field", "kind_s");
    Map<String, BiFunction<Params, Integer, Params>> kinds = new LinkedHashMap<>();
    kinds.put("a filter and a facet", site);
    kinds.put("`mm=100%`", (request, topic) -> request.set("mm", "100%"));
    kinds.put("`clir.prefix`", (request, topic) -> request.set("clir.prefix", true));
    List<BiFunction<Params, Integer, Params>> all = List.copyOf(kinds.values());
    warm(
        race,
        pair(
            solr,
            others(index),
            index,
            (request, topic) ->
                topic % 2 == 0 ? request : all.get(topic % all.size()).apply(request, topic)));
    TopicSet keywords = TopicSet.of(data, "office", GERMAN).fresh();
    TopicSet questions = TopicSet.of(data, "xquad", GERMAN).fresh();
    TopicSet asked = questions.where("", i -> i % 2 == 0);
    print("new keywords", pair(solr, keywords, index, plain), race);
    print("new questions", pair(solr, asked, index, plain), race);
    print("known keywords", pair(solr, keywords.reversed(), index, plain), race);
    print(
        "known questions, no report",
        pair(solr, asked.reversed(), index, (request, topic) -> request.set("clir.report", false)),
        race);
    TopicSet rest =
        questions.where("", i -> i % 2 == 1).plus(TopicSet.of(data, "products", GERMAN).fresh());
    for (Map.Entry<String, BiFunction<Params, Integer, Params>> kind : kinds.entrySet()) {
      int number = all.indexOf(kind.getValue());
      print(
          kind.getKey(),
          pair(solr, rest.where("", i -> i % 4 == number), index, kind.getValue()),
          race);
    }
    TopicSet taught = rest.where("", i -> i % 4 == all.size());
    print(
        "a given translation",
        pair(
            solr,
            taught,
            index,
            (request, topic) -> request.set("clir.translation.de", taught.own().get(topic))),
        race);
    for (Race.Runner runner :
        pair(solr, TopicSet.of(data, "office", GERMAN).plus(questions), index, plain)) {
      Figures.row(
          "queries a second, " + CLIENTS + " clients",
          runner.name(),
          Math.round(Race.throughput(runner, CLIENTS)),
          "",
          "",
          "");
    }
  }

  private void keywords(LocalSolr solr, Race race, PassageIndex index) throws IOException {
    warm(race, pair(solr, others(index), index, (request, topic) -> request));
    TopicSet topics = TopicSet.of(data, "office", index.languages()).fresh();
    print(topics.name(), pair(solr, topics, index, (request, topic) -> request), race);
  }

  /** All languages in one query, and the same with the core standing in for two shards. */
  private void together(LocalSolr solr, Race race, PassageIndex index) throws IOException {
    TopicSet topics = TopicSet.of(data, "office", FOUR).fresh();
    BiFunction<Params, Integer, Params> sharded =
        (request, topic) -> request.set("shards", solr.coreUrl() + "," + solr.coreUrl() + "/");
    warm(
        race,
        pair(
            solr,
            others(index),
            index,
            (request, topic) -> topic % 2 == 0 ? request : sharded.apply(request, topic)));
    print(
        topics.name(),
        pair(solr, topics.where("", i -> i % 2 == 0), index, (request, topic) -> request),
        race);
    print(
        "the same on two shards",
        pair(solr, topics.where("", i -> i % 2 == 1), index, sharded),
        race);
  }

  private static void warm(Race race, List<Race.Runner> runners) throws IOException {
    race.run(runners);
    race.afterCommits.clear();
  }

  private static Params clir(String topic, String fields) {
    return RetrievalBenchmark.edismax(topic, fields).set("defType", "clir").set("clir.from", "en");
  }

  /**
   * Edismax on the originals, which is the baseline, and on the translations; and clir. Each
   * request is changed by a function of it and of its topic's number.
   */
  private static List<Race.Runner> pair(
      LocalSolr solr,
      TopicSet topics,
      PassageIndex index,
      BiFunction<Params, Integer, Params> change)
      throws IOException {
    SolrConnection docs = new SolrConnection(solr.coreUrl());
    Map<String, IntFunction<Params>> systems = new LinkedHashMap<>();
    systems.put(
        "edismax in English", i -> RetrievalBenchmark.edismax(topics.english().get(i), "text_en"));
    systems.put(
        "edismax in the documents' language",
        i -> RetrievalBenchmark.edismax(topics.own().get(i), index.fields()));
    systems.put(CLIR, i -> clir(topics.english().get(i), index.fields()));
    return systems.entrySet().stream()
        .map(
            system ->
                new Race.Runner(
                    system.getKey(),
                    docs,
                    IntStream.range(0, topics.own().size())
                        .mapToObj(i -> change.apply(system.getValue().apply(i), i))
                        .toList()))
        .toList();
  }

  private static void print(String name, List<Race.Runner> runners, Race race) throws IOException {
    long[][] times = race.run(runners);
    int median = times[0].length / 2;
    int worst = times[0].length * 99 / 100;
    for (int i = 0; i < times.length; i++) {
      Figures.row(
          i == 0 ? name + ", " + times[0].length + " topics" : "",
          runners.get(i).name(),
          Figures.millis(times[i][median]),
          Figures.millis(times[i][worst]),
          String.format(Locale.ROOT, "%.1f", (double) times[i][median] / times[0][median]),
          String.format(Locale.ROOT, "%.1f", (double) times[i][worst] / times[0][worst]));
    }
  }

  private void longQueries(SolrConnection docs, Race race, String fields) throws IOException {
    StringBuilder english = new StringBuilder();
    new DocumentFiles(null, Reporter.SILENT)
        .read(
            data.resolve("retrieval/xquad/docs.en.jsonl"),
            document -> english.append(document.fields().path("text").asText()).append(' '));

    List<String> texts =
        IntStream.range(0, LONG_QUERIES)
            .mapToObj(i -> english.substring(i * PASTED, (i + 1) * PASTED))
            .toList();
    long[] pasted =
        race.run(
                List.of(
                    new Race.Runner(
                        "",
                        docs,
                        texts.subList(0, LONG_QUERIES / 2).stream()
                            .map(text -> clir(text, fields))
                            .toList())))[0];
    long[] like =
        race.run(
                List.of(
                    new Race.Runner(
                        "",
                        docs,
                        texts.subList(LONG_QUERIES / 2, LONG_QUERIES).stream()
                            .map(text -> clir("", fields).set("clir.likeText", text))
                            .toList())))[0];
    System.out.println(
        "The median for 9,000 pasted characters: "
            + Figures.millis(pasted[pasted.length / 2])
            + " ms; for more like them: "
            + Figures.millis(like[like.length / 2])
            + " ms.\n");
  }
}
