package dev.dragoman.benchmark;

import dev.dragoman.alignment.Article;
import dev.dragoman.benchmark.kit.ArticleSet;
import dev.dragoman.benchmark.kit.Checkout;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.SentenceHeaps;
import dev.dragoman.cli.client.Params;
import dev.dragoman.cli.client.SolrConnection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times what users wait for, beside another release. Each builds its own packs. */
@Command(
    name = "commands",
    description = "The time of each command and route, beside another checkout's.")
final class CommandsBenchmark extends DataBenchmark {
  private static final int STARTS = 5;
  private static final int REQUESTS = 40;

  @Option(
      names = "--against",
      paramLabel = "DIR",
      description = "A built checkout of another release. Default: none.")
  @Nullable Path against;

  private final List<Checkout> checkouts = new ArrayList<>();

  /** What is timed, in nanoseconds. */
  private interface Trial {
    long run(Checkout checkout) throws IOException, InterruptedException;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (against != null) {
      checkouts.add(new Checkout(against, Files.createDirectories(work.fresh("theirs"))));
    }
    checkouts.add(
        new Checkout(
            Path.of(System.getProperty("dragoman.checkout")),
            Files.createDirectories(work.fresh("ours"))));
    Figures.header("work", "the other, s", "this one, s", "times faster");
    command("`pack build en-de`", "pack", "build", "en-de");
    command("`pack build en-fr`, after it", "pack", "build", "en-fr");
    print(
        "`pack lookup`",
        checkout -> {
          long[] times = new long[STARTS];
          for (int i = 0; i < STARTS; i++) {
            times[i] = checkout.time("pack", "lookup", "en-de", "power plant");
          }
          return LongStream.of(times).sorted().toArray()[STARTS / 2];
        });
    corpora();
    ArticleSet office = ArticleSet.of(data, "office", "en-de", 0.5);
    Path english = office.write(0, work.path("first.jsonl"));
    Path german = office.write(1, work.path("second.jsonl"));
    command("`align articles`, 1,300 pages a side", "align", "articles", "en-de", english, german);
    ArticleSet many = ArticleSet.madeUp(data, 30_000, Integer.MAX_VALUE, true);
    Path large = many.write(1, work.path("many.de.jsonl"));
    command(
        "30,000 short ones",
        "align",
        "articles",
        "en-de",
        many.write(0, work.path("many.en.jsonl")),
        large);
    served(office, english, german, large);
    command(
        "`learn`, 2,500 pages a side that an id pairs",
        "learn",
        "en-de",
        data.resolve("retrieval/office/docs.en.jsonl.gz"),
        data.resolve("retrieval/office/docs.de.jsonl.gz"));
    print("`demo` to its first hit, from an empty cache", CommandsBenchmark::demo);
    return 0;
  }

  private void corpora() throws IOException, InterruptedException {
    List<String> french = Lines.of(data.resolve("bitext/general.en-fr.tsv.gz"));
    for (int size : new int[] {3_000, 100_000}) {
      List<String> pairs = french.subList(0, size);
      command(
          named("`align sentences`", size),
          "align",
          "sentences",
          "en-fr",
          side(pairs, 0),
          side(pairs, 1),
          "--lines");
    }
    for (int size : new int[] {5_000, 50_000}) {
      List<List<String>> heaps = SentenceHeaps.draw(data, "fr", 3, size, size / 40).sides();
      command(
          named("`align mine`", size),
          "align",
          "mine",
          "en-fr",
          Files.write(work.path("heap0.txt"), heaps.get(0)),
          Files.write(work.path("heap1.txt"), heaps.get(1)),
          "--lines");
    }
    Collections.shuffle(french, new Random(3));
    for (int size : new int[] {3_000, 60_000}) {
      Path pairs = Files.write(work.path("pairs.tsv"), french.subList(0, size));
      command(named("`align filter`", size), "align", "filter", "en-fr", pairs);
      command(named("`lexicon`", size), "lexicon", "en-fr", pairs);
      command(named("`align words`", size), "align", "words", "en-fr", pairs);
    }
  }

  private static String named(String command, int size) {
    return String.format(Locale.ROOT, "%s, %,d sentences a side", command, size);
  }

  private Path side(List<String> pairs, int side) throws IOException {
    return Files.write(
        work.path("book" + side + ".txt"),
        pairs.stream().map(pair -> pair.split("\t", -1)[side]).toList());
  }

  private void served(ArticleSet office, Path english, Path german, Path large)
      throws IOException, InterruptedException {
    Map<String, long[]> rows = new LinkedHashMap<>();
    for (Checkout checkout : checkouts) {
      Map<String, Long> own = new LinkedHashMap<>();
      long start = System.nanoTime();
      try (Checkout.Server server =
          checkout.start(
              checkout.command("serve", "--port", 0, "--home", checkout.work().resolve("solr")),
              "/docs")) {
        own.put("`serve`", System.nanoTime() - start);
        String url = server.coreUrl();
        own.put("`index`, 2,600 pages", checkout.time("index", "--url", url, english, german));
        SolrConnection docs = new SolrConnection(url);
        for (int round = 0; round < 2; round++) {
          start = System.nanoTime();
          for (Article page : office.sources().subList(round * REQUESTS, (round + 1) * REQUESTS)) {
            docs.request("/counterparts", new Params().set("id", "en:" + page.id()));
          }
          own.put(
              "`/counterparts`, " + (round == 0 ? "the first " : "the next ") + REQUESTS + " pages",
              System.nanoTime() - start);
        }
        own.put("`search`", checkout.time("search", "--url", url, "protect cells"));
        own.put("`doctor --fix`", checkout.time("doctor", "--url", url, "--fix"));
        own.put("`index`, 30,000 short ones", checkout.time("index", "--url", url, large));
      }
      own.forEach(
          (name, time) ->
              rows.computeIfAbsent(name, unused -> new long[checkouts.size()])[
                      checkouts.indexOf(checkout)] =
                  time);
    }
    rows.forEach(CommandsBenchmark::row);
  }

  private static long demo(Checkout checkout) throws IOException, InterruptedException {
    Path folder = checkout.work().resolve("demo");
    ProcessBuilder command =
        checkout.command(
            "demo",
            "--port",
            0,
            "--home",
            folder.resolve("home"),
            "--packs",
            folder.resolve("packs"));
    command.environment().put("DRAGOMAN_CACHE", folder.resolve("cache").toString());
    long start = System.nanoTime();
    try (Checkout.Server unused = checkout.start(command, " 1. [")) {
      return System.nanoTime() - start;
    }
  }

  private void command(String name, Object... arguments) throws IOException, InterruptedException {
    print(name, checkout -> checkout.time(arguments));
  }

  private void print(String name, Trial trial) throws IOException, InterruptedException {
    long[] times = new long[checkouts.size()];
    for (int i = 0; i < times.length; i++) {
      times[i] = trial.run(checkouts.get(i));
    }
    row(name, times);
  }

  private static void row(String name, long[] times) {
    String own = String.format(Locale.ROOT, "%.2f", times[times.length - 1] / 1e9);
    if (times.length == 1) {
      Figures.row(name, "", own, "");
    } else {
      Figures.row(
          name,
          String.format(Locale.ROOT, "%.2f", times[0] / 1e9),
          own,
          String.format(Locale.ROOT, "%.1f", (double) times[0] / times[1]));
    }
  }
}
