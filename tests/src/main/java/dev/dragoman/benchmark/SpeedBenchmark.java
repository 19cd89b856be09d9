package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.LanguageAnalyzer;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.io.FileUtils;
import org.apache.lucene.util.IOUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures latency through Solr's HTTP API, with the systems interleaved and result caches off. */
@Command(name = "speed", description = "Latency and throughput on 100,000 and 1,000,000 passages.")
final class SpeedBenchmark extends DataBenchmark {
  private static final Task ACROSS = new Task("xquad", Language.ENGLISH, Language.of("de"));
  private static final int SMALL = 100_000;
  private static final int WARM_ROUNDS = 3;
  private static final int CLIENTS = 8;
  private static final List<String> SOLR_OPTIONS =
      List.of("-Xmx4g", "-Ddragoman.resultCache=false");

  @Option(
      names = "--sizes",
      split = ",",
      description = "The numbers of passages. An index in the work folder is used again.")
  List<Integer> sizes = List.of(SMALL, 1_000_000);

  private record Setup(String name, SolrConnection core, List<Params> requests) {}

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    Path packs = work.packsWithText(data, "en-de");
    Passages passages = new Passages(data);
    List<String> english = List.copyOf(ACROSS.topics(data).values());
    try (Pack pack = Pack.open(packs.resolve("en-de.pack"))) {
      Translator translator = pack.translator(Language.ENGLISH);
      for (int size : sizes) {
        Path home = work.path("passages" + size);
        if (!Files.exists(home)) {
          index(passages, size, home, packs);
        }
        addSynonymCore(
            home,
            SynonymBaseline.rules(
                english, translator, LanguageAnalyzer.forQueries(ACROSS.to()), 5));
        try (LocalSolr solr = LocalSolr.start(home, 0, packs, SOLR_OPTIONS)) {
          measure(size, setups(solr, english));
        }
      }
      translation(translator, english);
    }
    return 0;
  }

  private void index(Passages passages, int size, Path home, Path packs) throws IOException {
    Benchmark.header(
        String.format(Locale.ROOT, "indexing %,d passages", size), "passages a second", "index");
    for (String chain : size == SMALL ? List.of("languages", "translate") : List.of("translate")) {
      IOUtils.rm(home);
      try (LocalSolr solr = LocalSolr.start(home, 0, packs, SOLR_OPTIONS)) {
        long time = passages.index(new SolrConnection(solr.coreUrl()), size, chain);
        Benchmark.row(
            chain.equals("translate") ? "also translated" : "plain",
            Math.round(size / (time / 1e9)),
            FileUtils.sizeOfDirectory(home.resolve("docs/data/index").toFile()) / 1_000_000
                + " MB");
      }
    }
    System.out.println();
  }

  /** A second core reads the same index, with synonyms as the field's query analyzer. */
  private static void addSynonymCore(Path home, String rules) throws IOException {
    Path conf = Files.createDirectories(home.resolve("synonyms/conf"));
    Files.writeString(conf.resolve("synonyms.txt"), rules);
    Files.writeString(conf.resolveSibling("core.properties"), "dataDir=../docs/data\n");
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        """
        <config><luceneMatchVersion>9.11</luceneMatchVersion><schemaFactory class="ClassicIndexSchemaFactory"/>
        <indexConfig><lockType>none</lockType></indexConfig><query><documentCache size="512"/></query>
        <requestHandler name="/select" class="solr.SearchHandler"/></config>\
        """);
    Files.writeString(
        conf.resolve("schema.xml"),
        """
        <schema name="synonyms" version="1.7"><uniqueKey>id</uniqueKey>
        <field name="id" type="string"/><field name="text_de" type="text"/><fieldType name="string" class="solr.StrField"/>
        <fieldType name="text" class="solr.TextField"><analyzer><tokenizer name="whitespace"/>
        <filter name="synonymGraph" synonyms="synonyms.txt"/></analyzer></fieldType></schema>\
        """);
  }

  private List<Setup> setups(LocalSolr solr, List<String> english) throws IOException {
    SolrConnection docs = new SolrConnection(solr.coreUrl());
    return List.of(
        new Setup(
            "monolingual edismax",
            docs,
            ACROSS.monolingual().topics(data).values().stream()
                .map(topic -> RetrievalBenchmark.edismax(topic, "text_de"))
                .toList()),
        new Setup(
            "edismax with synonyms",
            new SolrConnection(solr.url() + "/synonyms"),
            english.stream()
                .map(
                    topic ->
                        RetrievalBenchmark.edismax(
                            SynonymBaseline.query(topic, Language.ENGLISH), "text_de"))
                .toList()),
        new Setup(
            "`{!clir}`",
            docs,
            english.stream()
                .map(topic -> RetrievalBenchmark.clir(topic, ACROSS, "text").set("qf", "text_de"))
                .toList()),
        new Setup(
            "translated at index time",
            docs,
            english.stream()
                .map(topic -> RetrievalBenchmark.edismax(topic, "translated_en"))
                .toList()));
  }

  private static void measure(int size, List<Setup> setups)
      throws IOException, InterruptedException, ExecutionException {
    int topics = setups.get(0).requests.size();
    long[][][] times = new long[setups.size()][2][topics];
    long[][] firstTimes = new long[setups.size()][];
    Set<String> differing = new HashSet<>();
    for (int round = 0; round <= WARM_ROUNDS; round++) {
      for (int topic = 0; topic < topics; topic++) {
        JsonNode[][] hits = new JsonNode[setups.size()][2];
        for (int turn = 0; turn < 2 * setups.size(); turn++) {
          // Who goes first pays for the stored fields and postings, so all take that turn.
          int setup = (turn + topic) % setups.size();
          int pruned = (turn / setups.size() + topic / setups.size()) % 2;
          Params request =
              setups
                  .get(setup)
                  .requests
                  .get(topic)
                  .set("fl", "id,score")
                  .set("minExactCount", pruned == 1 ? 10 : Integer.MAX_VALUE);
          long start = System.nanoTime();
          hits[setup][pruned] = setups.get(setup).core.select(request).at("/response/docs");
          times[setup][pruned][topic] = System.nanoTime() - start;
        }
        if (!hits[2][0].equals(hits[2][1])) {
          differing.add("topic " + topic);
        }
      }
      for (int setup = 0; round == 0 && setup < setups.size(); setup++) {
        long[][] both = times[setup];
        firstTimes[setup] =
            IntStream.range(0, topics)
                .mapToLong(topic -> Math.max(both[0][topic], both[1][topic]))
                .toArray();
      }
    }
    Benchmark.header(
        String.format(Locale.ROOT, "%,d passages, ms", size),
        "exact: median",
        "95%",
        "pruned: median",
        "95%",
        "cold: median",
        "queries a second, 8 clients");
    for (int setup = 0; setup < setups.size(); setup++) {
      Benchmark.row(
          setups.get(setup).name,
          percentile(times[setup][0], 50),
          percentile(times[setup][0], 95),
          percentile(times[setup][1], 50),
          percentile(times[setup][1], 95),
          percentile(firstTimes[setup], 50),
          throughput(setups.get(setup)));
    }
    System.out.println(
        "\nTopics for which pruning changed the top ten of `{!clir}`: " + differing.size() + "\n");
  }

  private static String percentile(long[] times, int percent) {
    return Benchmark.millis(
        (double)
            LongStream.of(times)
                .sorted()
                .skip((long) times.length * percent / 100)
                .findFirst()
                .orElseThrow());
  }

  private static long throughput(Setup setup) throws InterruptedException, ExecutionException {
    setup.requests.forEach(request -> request.set("minExactCount", 10));
    List<Callable<JsonNode>> calls =
        Collections.nCopies(3, setup.requests).stream()
            .flatMap(List::stream)
            .<Callable<JsonNode>>map(request -> () -> setup.core.select(request))
            .toList();
    ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
    long start = System.nanoTime();
    for (Future<JsonNode> call : clients.invokeAll(calls)) {
      call.get();
    }
    clients.shutdown();
    return Math.round(calls.size() / ((System.nanoTime() - start) / 1e9));
  }

  private static void translation(Translator translator, List<String> topics) {
    List<String> tenWords =
        topics.stream().filter(topic -> topic.strip().split("\\s+").length == 10).toList();
    long[] times = new long[tenWords.size()];
    for (int round = 0; round < 30; round++) {
      for (int i = 0; i < times.length; i++) {
        long start = System.nanoTime();
        translator.translate(tenWords.get(i));
        times[i] = System.nanoTime() - start;
      }
    }
    System.out.println(
        "Translating a ten-word query: median "
            + percentile(times, 50)
            + " ms, 95% "
            + percentile(times, 95)
            + " ms");
  }
}
