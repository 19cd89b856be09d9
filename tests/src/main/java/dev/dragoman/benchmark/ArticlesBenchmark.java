package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dragoman.benchmark.fitting.ArticleFit;
import dev.dragoman.benchmark.kit.ArticleSet;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import dev.dragoman.cli.server.LocalSolr;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures which articles are paired, by the command and by {@code /counterparts}. */
@Command(
    name = "articles",
    description = "Which articles get their translation, and which a wrong one.")
final class ArticlesBenchmark extends DataBenchmark {
  private static final double HALF = 0.5;

  /** Neighbouring paragraphs are on one subject, and there are few. */
  private static final double OF_PARAGRAPHS = 0.75;

  @Option(names = "--sizes", split = ",", description = "The numbers of made-up articles a side.")
  List<Integer> sizes = List.of(100_000);

  @Option(
      names = "--fit",
      paramLabel = "DIR",
      description = "Only fit the networks, and write them here.")
  @Nullable Path fitted;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    for (String language : "de es fr ja zh".split(" ")) {
      work.pack(packs, LanguagePair.parse("en-" + language), "--public");
    }
    if (fitted != null) {
      fit(packs, fitted);
      return 0;
    }
    Figures.header("`align articles`", "got theirs", "got one though they have none", "F1", "time");
    for (ArticleSet set :
        sets(
            "office en-de, office en-es, office en-fr, office en-ja, office en-zh, office ja-zh,"
                + " products en-de, products en-fr, law en-fr, xquad en-zh")) {
      match(set, packs);
    }
    match(ArticleSet.kyoto(data), packs);
    match(ArticleSet.of(data, "office", "en-fr", HALF), work.path("none"));
    for (int count : sizes) {
      match(ArticleSet.madeUp(data, count, Integer.MAX_VALUE, true), packs);
    }
    System.out.println();
    Figures.header(
        "`/counterparts`", "got theirs", "got one though they have none", "F1", "time for each");
    for (ArticleSet set : sets("office en-de")) {
      counterparts(set, packs);
    }
    return 0;
  }

  private List<ArticleSet> sets(String names) throws IOException {
    List<ArticleSet> sets = new ArrayList<>();
    for (String each : names.split(", ")) {
      sets.add(
          ArticleSet.of(
              data,
              each.split(" ")[0],
              each.split(" ")[1],
              each.startsWith("xquad") ? OF_PARAGRAPHS : HALF));
    }
    return sets;
  }

  private void fit(Path packs, Path folder) throws IOException {
    ArticleFit fit = new ArticleFit();
    List<ArticleSet> sets =
        sets(
            "office en-de, office en-fr, office en-ja, office de-zh, products en-de, products"
                + " en-ja, products en-zh, art en-de, xquad en-de");
    sets.add(ArticleSet.kyoto(data));
    sets.add(ArticleSet.madeUp(data, 4_000, 1_500, false));
    try (PackFolder all = new PackFolder(packs);
        PackFolder.Lease lease = all.lease()) {
      for (ArticleSet set : sets) {
        fit.add(set, lease.translator(set.pair().first(), set.pair().second(), false));
      }
    }
    for (ArticleSet set : sets("office en-es, xquad en-es")) {
      fit.add(set, null);
    }
    fit.write(folder);
  }

  private void match(ArticleSet set, Path packs) throws IOException, InterruptedException {
    Path pairs = work.path("pairs.tsv");
    long time =
        Launcher.time(
            "2g",
            pairs,
            "align",
            "articles",
            set.pair(),
            set.write(0, work.path("first.jsonl")),
            set.write(1, work.path("second.jsonl")),
            "--packs",
            packs);
    print(
        set + (Files.exists(packs) ? "" : ", no pack"),
        set.judge(
            Lines.of(pairs).stream()
                .map(line -> line.split("\t"))
                .collect(Collectors.toMap(ids -> ids[0], ids -> ids[1]))),
        Figures.seconds(time));
  }

  private void counterparts(ArticleSet set, Path packs) throws IOException, InterruptedException {
    try (LocalSolr solr = LocalSolr.start(work.fresh("solr"), 0, packs, List.of())) {
      Launcher.time(
          "1g",
          work.path("index.log"),
          "index",
          "--url",
          solr.coreUrl(),
          set.write(0, work.path("first.jsonl")),
          set.write(1, work.path("second.jsonl")));
      SolrConnection docs = new SolrConnection(solr.coreUrl());
      Map<String, String> found = new ConcurrentHashMap<>();
      LongAdder time = new LongAdder();
      Parallel.forEach(
          set.sources().size(),
          () ->
              i -> {
                String id = set.pair().first() + ":" + set.sources().get(i).id();
                long start = System.nanoTime();
                JsonNode best =
                    docs.request("/counterparts", new Params().set("id", id))
                        .at("/counterparts/0/id");
                time.add(System.nanoTime() - start);
                if (best.isTextual()) {
                  found.put(id, best.asText());
                }
              });
      print(
          set.toString(),
          set.judge(found),
          Figures.millis(time.sum() / set.sources().size()) + " ms");
    }
  }

  private static void print(String name, List<Double> figures, String time) {
    Figures.row(name, figures.get(0), figures.get(1), figures.get(2), time);
  }
}
