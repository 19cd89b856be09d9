package dev.dragoman.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.cli.server.LocalSolr;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Matches articles inside Solr, beside the local job, and watches the worker's heap. */
@Command(
    name = "workers",
    description = "F1, time and heap of matching a collection's articles in Solr.")
final class WorkersBenchmark extends DataBenchmark {
  private static final int SENTENCES_AN_ARTICLE = 4;
  private static final Pattern HEAP_AFTER =
      Pattern.compile("Pause Full \\(Diagnostic Command\\) \\d+M->(\\d+)M");

  @Option(
      names = "--articles",
      split = ",",
      description = "The sizes of the made-up collections. Default: ${DEFAULT-VALUE}.")
  List<Integer> sizes = List.of(10_000, 100_000);

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.packsWithText(data, "en-de", "en-ja");
    Figures.header("articles", "F1, local", "F1, in Solr", "time in Solr", "most heap after GC");
    Path kyoto = data.resolve("articles/kyoto");
    match(
        "Kyoto",
        "en-ja",
        List.of(kyoto.resolve("docs.en.jsonl.gz"), kyoto.resolve("docs.ja.jsonl.gz")),
        Set.copyOf(Lines.of(kyoto.resolve("gold.tsv"))),
        packs);
    List<String> sentences = Lines.of(data.resolve("bitext/general.en-de.tsv.gz"));
    Collections.shuffle(sentences, new Random(1));
    for (int size : sizes) {
      List<Path> files = List.of(work.path("made.en.jsonl"), work.path("made.de.jsonl"));
      for (int side = 0; side < 2; side++) {
        write(files.get(side), side, size / 2, sentences);
      }
      match(
          size + " of four sentences",
          "en-de",
          files,
          IntStream.range(0, size / 2)
              .mapToObj(i -> "en" + i + "\tde" + i)
              .collect(Collectors.toSet()),
          packs);
    }
    return 0;
  }

  private static void write(Path file, int side, int articles, List<String> sentences)
      throws IOException {
    String language = side == 0 ? "en" : "de";
    ObjectMapper json = new ObjectMapper();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < articles; i++) {
      String text =
          sentences.subList(i * SENTENCES_AN_ARTICLE, (i + 1) * SENTENCES_AN_ARTICLE).stream()
              .map(pair -> pair.split("\t", -1)[side])
              .collect(Collectors.joining(" "));
      lines.add(
          json.writeValueAsString(Map.of("id", language + i, "lang", language, "text", text)));
    }
    Files.write(file, lines);
  }

  private void match(String name, String pair, List<Path> files, Set<String> gold, Path packs)
      throws IOException, InterruptedException {
    Path pairs = work.path("pairs.tsv");
    Launcher.time(
        "4g", pairs, "align", "articles", pair, files.get(0), files.get(1), "--packs", packs);
    double local = f1(pairs, gold);
    Path log = work.fresh("gc.log");
    ScheduledExecutorService collector = Executors.newSingleThreadScheduledExecutor();
    try (LocalSolr solr =
        LocalSolr.start(
            work.fresh("workers"), 0, packs, List.of("-Xmx512m", "-Xlog:gc:file=" + log))) {
      Launcher.time(
          "1g",
          work.path("index.log"),
          "index",
          "--url",
          solr.coreUrl(),
          files.get(0),
          files.get(1));
      Future<?> collecting =
          collector.scheduleWithFixedDelay(
              () -> Launcher.collectGarbage(solr), 2, 5, TimeUnit.SECONDS);
      long time =
          Launcher.time(
              "2g", pairs, "align", "articles", pair, "--url", solr.coreUrl(), "--packs", packs);
      collecting.cancel(false);
      int heap =
          HEAP_AFTER
              .matcher(Files.readString(log))
              .results()
              .mapToInt(full -> Integer.parseInt(full.group(1)))
              .max()
              .orElseThrow();
      Figures.row(name, local, f1(pairs, gold), Figures.seconds(time), heap + " MB");
    } finally {
      collector.shutdown();
    }
  }

  private static double f1(Path pairs, Set<String> gold) throws IOException {
    return AlignmentBenchmark.strictF1(
        Files.readAllLines(pairs).stream()
            .map(line -> line.split("\t")[0] + "\t" + line.split("\t")[1])
            .toList(),
        gold);
  }
}
