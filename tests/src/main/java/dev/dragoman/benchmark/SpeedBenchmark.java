package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Passages;
import dev.dragoman.benchmark.kit.Race;
import dev.dragoman.benchmark.kit.SentenceHeaps;
import dev.dragoman.benchmark.kit.SynonymBaseline;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures cold latency through Solr's HTTP API, with the systems interleaved. */
@Command(name = "speed", description = "Latency of queries that nobody has asked before.")
final class SpeedBenchmark extends DataBenchmark {
  private static final String CLIR = "`{!clir}`";
  private static final List<String> FOUR = List.of("de", "es", "fr", "ja");
  private static final List<String> SOLR_OPTIONS =
      List.of("-Xmx4g", "-Ddragoman.resultCache=false", "-Dsolr.disable.allowUrls=true");
  private static final int PASTED = 9_000;
  private static final int LONG_QUERIES = 12;

  @Option(
      names = "--sizes",
      split = ",",
      description = "The numbers of German passages. An index in the work folder is used again.")
  List<Integer> sizes = List.of(1_000_000);

  @Option(names = "--each", description = "Passages a language in the index of four; 0 for none.")
  int each = 100_000;

  @Option(names = "--warm-up", description = "Other queries that each system gets first.")
  int warmUp = 4_000;

  /** English topics, each with the same in the documents' languages. */
  private record TopicSet(String name, List<String> english, List<String> own) {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    for (String language : FOUR) {
      work.pack(work.path("dictionaries"), LanguagePair.parse("en-" + language), "--public");
    }
    for (int size : sizes) {
      measure(size, List.of("de"));
    }
    if (each > 0) {
      measure(each, FOUR);
    }
    return 0;
  }

  private void measure(int size, List<String> languages) throws IOException {
    Path packs = work.path("dictionaries");
    Path home = work.path("passages" + size + "x" + languages.size());
    if (!Files.exists(home)) {
      try (LocalSolr solr = LocalSolr.start(home, 0, packs, SOLR_OPTIONS)) {
        for (String language : languages) {
          new Passages(data, language).index(new SolrConnection(solr.coreUrl()), size, "languages");
        }
      }
    }
    String last = languages.get(languages.size() - 1);
    List<TopicSet> sets = new ArrayList<>(List.of(others(last), fresh("office", List.of(last))));
    sets.addAll(languages.size() == 1 ? List.of(fresh("xquad", languages)) : List.of());
    try (Pack pack = Pack.open(new PackFolder(packs).fileOf(LanguagePair.parse("en-" + last)))) {
      SynonymBaseline.addCore(
          home,
          last,
          SynonymBaseline.rules(
              sets.stream().flatMap(set -> set.english.stream()).toList(),
              pack.translator(Language.ENGLISH),
              LanguageAnalyzer.forQueries(Language.of(last)),
              5));
    }
    Passages added = new Passages(data, last);
    try (LocalSolr solr = LocalSolr.start(home, 0, packs, SOLR_OPTIONS)) {
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      docs.select(RetrievalBenchmark.edismax("start", "text_" + last));
      long start = System.nanoTime();
      docs.select(clir("the history of the Plimsoll line", "text_" + last));
      long first = System.nanoTime() - start;
      try (Race race = new Race(docs, added)) {
        race.run(runners(solr, sets.get(0), last));
        race.afterCommits.clear();
        Figures.header(
            String.format(Locale.ROOT, "%,d passages in %s, ms", size, String.join(" ", languages)),
            "system",
            "median",
            "99%",
            "median over edismax's",
            "99% over edismax's");
        for (TopicSet set : sets.subList(1, sets.size())) {
          print(set.name, runners(solr, set, last), race);
        }
        if (languages.size() > 1) {
          together(solr, race, sets.get(0));
        }
        System.out.println(
            "\nThe first query of a new process: "
                + Figures.millis(first)
                + " ms. The slowest first one after a commit: "
                + Figures.millis(Collections.max(race.afterCommits.getOrDefault(CLIR, List.of(0L))))
                + " ms.");
        longQueries(docs, race, languages);
      }
    }
  }

  /** Sentences and pairs of words that are no topics, to warm the JVM. */
  private TopicSet others(String language) throws IOException {
    List<String[]> pairs =
        SentenceHeaps.distinctPairs(data, language, 1).stream()
            .filter(pair -> pair[0].length() < 120)
            .limit(warmUp)
            .toList();
    List<List<String>> sides =
        IntStream.range(0, 2)
            .mapToObj(side -> pairs.stream().map(pair -> Topics.asWords(pair[side])).toList())
            .toList();
    return new TopicSet("", sides.get(0), sides.get(1));
  }

  /** The topics of which at least half of the words were in none before. */
  private TopicSet fresh(String set, List<String> languages) throws IOException {
    List<Map<String, String>> own = new ArrayList<>();
    for (String language : languages) {
      own.add(new Task(set, Language.of(language), Language.of(language)).topics(data));
    }
    TopicSet topics =
        new TopicSet(
            set + " en→" + String.join(" ", languages), new ArrayList<>(), new ArrayList<>());
    Set<String> seen = new HashSet<>();
    new Task(set, Language.ENGLISH, Language.ENGLISH)
        .topics(data)
        .forEach(
            (id, text) -> {
              List<String> words =
                  WordSplitter.of(Language.ENGLISH).contentWords(text).stream()
                      .map(Word::key)
                      .toList();
              if (2 * words.stream().filter(seen::contains).count() <= words.size()
                  && own.stream().allMatch(others -> others.containsKey(id))) {
                seen.addAll(words);
                topics.english.add(text);
                topics.own.add(
                    own.stream().map(others -> others.get(id)).collect(Collectors.joining(" ")));
              }
            });
    return topics;
  }

  private static Params clir(String topic, String fields) {
    return RetrievalBenchmark.edismax(topic, fields).set("defType", "clir").set("clir.from", "en");
  }

  private static List<Race.Runner> runners(LocalSolr solr, TopicSet topics, String language)
      throws IOException {
    String field = "text_" + language;
    List<Race.Runner> runners = new ArrayList<>(pair(solr, topics, field, request -> request));
    runners.add(
        1,
        new Race.Runner(
            "synonyms",
            new SolrConnection(solr.url() + "/synonyms_" + language),
            topics.english.stream()
                .map(
                    topic ->
                        RetrievalBenchmark.edismax(
                            SynonymBaseline.query(topic, Language.ENGLISH), field))
                .toList()));
    return runners;
  }

  private static List<Race.Runner> pair(
      LocalSolr solr, TopicSet topics, String fields, UnaryOperator<Params> change)
      throws IOException {
    SolrConnection docs = new SolrConnection(solr.coreUrl());
    return List.of(
        new Race.Runner(
            "edismax",
            docs,
            topics.own.stream()
                .map(topic -> change.apply(RetrievalBenchmark.edismax(topic, fields)))
                .toList()),
        new Race.Runner(
            CLIR,
            docs,
            topics.english.stream().map(topic -> change.apply(clir(topic, fields))).toList()));
  }

  /** All four languages in one query, and the same with the core standing in for two shards. */
  private void together(LocalSolr solr, Race race, TopicSet others) throws IOException {
    TopicSet topics = fresh("office", FOUR);
    String fields =
        FOUR.stream().map(language -> "text_" + language).collect(Collectors.joining(" "));
    TopicSet few =
        new TopicSet(
            "", others.english.subList(0, warmUp / 10), others.own.subList(0, warmUp / 10));
    for (boolean sharded : List.of(false, true)) {
      UnaryOperator<Params> change =
          request ->
              sharded
                  ? request.set("shards", solr.coreUrl() + "," + solr.coreUrl() + "/")
                  : request;
      race.run(pair(solr, few, fields, change));
      print(
          topics.name + (sharded ? ", two shards" : ""), pair(solr, topics, fields, change), race);
    }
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

  private void longQueries(SolrConnection docs, Race race, List<String> languages)
      throws IOException {
    StringBuilder english = new StringBuilder();
    new DocumentFiles(null, Reporter.SILENT)
        .read(
            data.resolve("retrieval/xquad/docs.en.jsonl"),
            document -> english.append(document.fields().path("text").asText()).append(' '));
    String fields =
        languages.stream().map(language -> "text_" + language).collect(Collectors.joining(" "));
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
