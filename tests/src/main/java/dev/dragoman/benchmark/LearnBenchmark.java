package dev.dragoman.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.ScoreTable;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.internal.fetch.Download;
import dev.dragoman.internal.fetch.Fetcher;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.io.Cells;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Measures {@code learn} on the office site and the products, from pages that no topic points at,
 * under new ids.
 */
@Command(
    name = "learn",
    description = "nDCG@10 on keywords and questions, before and after learning.")
final class LearnBenchmark extends DataBenchmark {
  private static final List<String> FROM_PUBLIC = List.of("de", "fr", "ja", "zh");
  private static final List<String> FROM_NOTHING = List.of("pl", "it", "cs");
  private static final int SAMPLE_CHARACTERS = 200_000;

  @Option(names = "--only", description = "office, products, samples or times.")
  String only = "";

  private static Task office(String code) {
    return new Task("office", Language.ENGLISH, Language.of(code));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (only.matches("|office")) {
      measureSites(
          Stream.concat(FROM_PUBLIC.stream(), FROM_NOTHING.stream())
              .map(LearnBenchmark::office)
              .toList(),
          Task.DIRECT.stream()
              .filter(task -> FROM_PUBLIC.contains(task.pair().second().code()))
              .toList());
    }
    if (only.matches("|products")) {
      measureSites(
          FROM_PUBLIC.stream()
              .map(code -> new Task("products", Language.ENGLISH, Language.of(code)))
              .toList(),
          List.of());
    }
    if (only.matches("|samples")) {
      measureSamples();
    }
    if (only.matches("|times")) {
      new LearningTimes(data, work).print();
    }
    return 0;
  }

  /** The other tasks show what a site's lessons do to unrelated questions. */
  private void measureSites(List<Task> tasks, List<Task> others)
      throws IOException, InterruptedException {
    Path after = Files.createDirectories(work.fresh("learned"));
    Figures.header("learning, 2 GB heap", "time");
    for (Task task : tasks) {
      if (FROM_PUBLIC.contains(task.to().code())) {
        copyPublic(task.pair(), after);
      }
      Figures.row(
          task,
          Figures.seconds(
              Launcher.time(
                  "2g",
                  work.path("learn-" + task.set() + "-" + task.to() + ".txt"),
                  "learn",
                  task.pair(),
                  unjudged(new Task(task.set(), task.from(), task.from())),
                  unjudged(task),
                  "--no-public",
                  "--packs",
                  after)));
    }
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      Stream.concat(tasks.stream(), others.stream()).forEach(solr::addOwnField);
      ScoreTable.Run keywords =
          task -> solr.score(task, topic -> RetrievalBenchmark.keywords(topic, task));
      ScoreTable.Run questions =
          task -> solr.score(task, topic -> RetrievalBenchmark.clir(topic, task, "text"));
      ScoreTable own = new ScoreTable(tasks);
      ScoreTable unrelated = new ScoreTable(others);
      solr.start(work.path("dictionaries"));
      own.add(
          "before",
          task -> FROM_PUBLIC.contains(task.to().code()) ? keywords.score(task) : Double.NaN);
      unrelated.add("before", questions);
      solr.start(after);
      own.add("after learning", keywords);
      own.add(
          "monolingual",
          task ->
              solr.score(
                  task.monolingual(),
                  topic -> RetrievalBenchmark.keywords(topic, task).set("defType", "edismax")));
      unrelated.add("after learning", questions);
      own.print();
      if (!others.isEmpty()) {
        unrelated.print();
      }
    }
  }

  private void measureSamples() throws IOException, InterruptedException {
    Map<String, Path> samples = samples(office("fr"));
    Path machine = Files.createDirectories(work.fresh("apertium"));
    copyPublic(office("es").pair(), machine);
    Launcher.time(
        "2g",
        work.path("build.log"),
        "learn",
        "es-en",
        office("es").documents(data),
        "--translate-with",
        "apertium -u spa-eng",
        "--characters",
        "500000",
        "--packs",
        machine);
    try (BenchmarkSolr solr = new BenchmarkSolr(work.fresh("solr"), data)) {
      for (Map.Entry<String, Map<String, Path>> language :
          List.of(Map.entry("fr", samples), Map.entry("es", Map.of("Apertium", machine)))) {
        solr.addOwnField(office("fr"));
        solr.addOwnField(office("es"));
        Map<String, Path> packs = new TreeMap<>(language.getValue());
        packs.put("public pack", work.path("dictionaries"));
        ScoreTable table = new ScoreTable(List.of(office(language.getKey())));
        for (Map.Entry<String, Path> folder : packs.entrySet()) {
          solr.start(folder.getValue());
          table.add(
              folder.getKey(),
              task -> solr.score(task, topic -> RetrievalBenchmark.keywords(topic, task)));
        }
        table.print();
      }
    }
  }

  private void copyPublic(LanguagePair pair, Path folder) throws IOException, InterruptedException {
    work.pack(work.path("dictionaries"), pair, "--public");
    if (!new PackFolder(folder).has(pair)) {
      Files.copy(
          new PackFolder(work.path("dictionaries")).fileOf(pair),
          new PackFolder(folder).fileOf(pair));
    }
  }

  private Path unjudged(Task task) throws IOException {
    Set<String> judged =
        Lines.of(task.file(data, "qrels.txt")).stream()
            .map(line -> line.split("\\s+")[2])
            .collect(Collectors.toSet());
    List<String> pages = new ArrayList<>();
    new DocumentFiles(null, Reporter.SILENT)
        .read(
            task.documents(data),
            page -> {
              // Of the products, half of the rest.
              if (!judged.contains(page.id())
                  && (task.set().equals("office") || page.id().hashCode() % 2 == 0)) {
                pages.add(
                    page.fields()
                        .put(
                            "id",
                            UUID.nameUUIDFromBytes((task.to() + page.id()).getBytes(UTF_8))
                                .toString())
                        .toString());
              }
            });
    return Files.write(work.path("site." + task.to() + ".jsonl"), pages.stream().sorted().toList());
  }

  /**
   * Packs that have learned from a chosen and from a random sample, as the help's translators wrote
   * it.
   */
  private Map<String, Path> samples(Task task) throws IOException, InterruptedException {
    Map<String, String> english = new HashMap<>();
    Map<String, String> originals = paragraphs("en-us");
    paragraphs(task.to().code())
        .forEach((id, text) -> english.putIfAbsent(text, originals.getOrDefault(id, "")));
    Path suggested = work.path("suggested.txt");
    Launcher.time(
        "2g",
        work.path("build.log"),
        "learn",
        task.pair().reversed(),
        task.documents(data),
        "--suggest",
        suggested,
        "--paragraphs",
        "--characters",
        SAMPLE_CHARACTERS,
        "--packs",
        work.path("dictionaries"));
    List<String> shuffled = new ArrayList<>(new TreeSet<>(english.keySet()));
    Collections.shuffle(shuffled, new Random(1));
    Map<String, Path> packs = new TreeMap<>();
    for (Map.Entry<String, List<String>> sample :
        Map.of(
                "chosen sample",
                Files.readAllLines(suggested),
                "chosen, as a machine's",
                Files.readAllLines(suggested),
                "random sample",
                shuffled)
            .entrySet()) {
      List<String> pairs = new ArrayList<>();
      int characters = 0;
      for (String line : sample.getValue()) {
        characters += line.length() + 1;
        if (characters <= SAMPLE_CHARACTERS) {
          pairs.add(Cells.tabbed(english.getOrDefault(line, ""), line));
        }
      }
      Path folder = Files.createDirectories(work.fresh(sample.getKey().replaceAll("\\W+", "-")));
      copyPublic(task.pair(), folder);
      Launcher.time(
          "2g",
          work.path("build.log"),
          "learn",
          task.pair(),
          "--bitext",
          Files.write(folder.resolve("sample.tsv"), pairs),
          sample.getKey().contains("machine") ? "--machine" : "--force",
          "--packs",
          folder);
      packs.put(sample.getKey(), folder);
    }
    return packs;
  }

  /** The paragraphs of a help package, by their page and id. */
  private static Map<String, String> paragraphs(String locale) throws IOException {
    Path folder =
        new Fetcher(System.getenv(), Reporter.SILENT)
            .fetch(
                Download.packaged("libreoffice-help-" + locale, "/help/[^/]+/text/(.+\\.html)$"));
    Map<String, String> paragraphs = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Jsoup.parse(file)
            .select("[id^=par_id], [id^=hd_id]")
            .forEach(
                element ->
                    paragraphs.put(folder.relativize(file) + "#" + element.id(), element.text()));
      }
    }
    return paragraphs;
  }
}
