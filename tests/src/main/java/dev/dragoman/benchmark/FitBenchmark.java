package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.benchmark.fitting.Example;
import dev.dragoman.benchmark.fitting.ExampleMaker;
import dev.dragoman.benchmark.fitting.Regression;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.internal.formats.bitext.Tokenized;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.io.Parallel;
import dev.dragoman.internal.likelihood.CandidateModel;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Fits the model of candidates, and tries it on each trade with that one left out. */
@Command(
    name = "fit",
    description = "Fit the probabilities of candidates, and print the coefficients.")
final class FitBenchmark extends DataBenchmark {
  /** For each trade, its sets with their languages. */
  private static final Map<String, List<String>> TRADES =
      new TreeMap<>(
          Map.of(
              "general",
                  List.of("general de", "general fr", "general ja", "general zh", "general es"),
              "office", List.of("office de", "office fr", "office ja", "office zh"),
              "products", List.of("products de", "products fr", "products ja", "products zh"),
              "furniture", List.of("furniture-de de", "furniture-fr fr"),
              "law", List.of("law fr"),
              "art", List.of("art de", "art zh")));

  private static final int MAX_PAIRS = 30_000;
  private static final int MAX_CHARACTERS = 500;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write the coefficients here, as coefficients.tsv has them.")
  @Nullable Path output;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, List<Example>> examples = new ConcurrentHashMap<>();
    List<String> sets = TRADES.values().stream().flatMap(List::stream).toList();
    for (String set : sets) {
      work.pack(work.path("dictionaries"), pairOf(set), "--public");
    }
    Parallel.forEach(sets.size(), () -> i -> examples.put(sets.get(i), examplesOf(sets.get(i))));
    Figures.header(
        "trade, left out of the fit",
        "candidates",
        "log loss of the mean",
        "of the model",
        "share where p is under 0.2",
        "0.2 to 0.5",
        "over 0.5");
    for (Map.Entry<String, List<String>> trade : TRADES.entrySet()) {
      List<Example> own =
          trade.getValue().stream()
              .flatMap(set -> examples.getOrDefault(set, List.of()).stream())
              .toList();
      CandidateModel model =
          Regression.fit(
              sets.stream()
                  .filter(set -> !trade.getValue().contains(set))
                  .flatMap(set -> examples.getOrDefault(set, List.of()).stream())
                  .toList());
      write(model, work.path("coefficients-without-" + trade.getKey() + ".tsv"));
      Figures.row(
          trade.getKey(),
          own.size(),
          Regression.loss(own, null),
          Regression.loss(own, model),
          share(own, model, 0, 0.2),
          share(own, model, 0.2, 0.5),
          share(own, model, 0.5, 1));
    }
    CandidateModel model =
        Regression.fit(
            sets.stream().flatMap(set -> examples.getOrDefault(set, List.of()).stream()).toList());
    model.lines().forEach(System.out::println);
    if (output != null) {
      write(model, output);
    }
    return 0;
  }

  private static void write(CandidateModel model, Path file) throws IOException {
    Files.write(
        file,
        Stream.concat(
                Stream.of(
                    "# Written by 'bin/benchmark fit'. Feature.java says what each line means."),
                model.lines().stream())
            .toList());
  }

  private static double share(
      List<Example> examples, CandidateModel model, double above, double atMost) {
    List<Example> some =
        examples.stream()
            .filter(
                example ->
                    model.probability(example.features()) > above
                        && model.probability(example.features()) <= atMost)
            .toList();
    return some.stream().mapToDouble(example -> example.weight() * example.share()).sum()
        / some.stream().mapToDouble(Example::weight).sum();
  }

  private static LanguagePair pairOf(String set) {
    return LanguagePair.parse("en-" + set.split(" ")[1]);
  }

  /** From English and into it. */
  private List<Example> examplesOf(String set) throws IOException {
    LanguagePair pair = pairOf(set);
    List<List<String>> pairs =
        new ArrayList<>(
            new LinkedHashSet<>(
                set.startsWith("general")
                    ? Lines.of(data.resolve("bitext/general." + pair + ".tsv.gz")).stream()
                        .map(
                            line ->
                                Stream.of(line.split("\t", -1)).map(Tokenized::restore).toList())
                        .toList()
                    : paragraphs(set.split(" ")[0], pair)));
    // Texts that were left untranslated stay, since real sites have them.
    pairs.removeIf(each -> each.get(0).isBlank() || each.get(0).length() > MAX_CHARACTERS);
    Collections.shuffle(pairs, new Random(1));
    List<List<String>> some = pairs.subList(0, Math.min(MAX_PAIRS, pairs.size()));
    try (PackFolder folder = new PackFolder(work.path("dictionaries"));
        PackFolder.Lease packs = folder.lease()) {
      List<Example> examples =
          new ArrayList<>(
              ExampleMaker.of(some, packs.translator(pair.first(), pair.second(), true)));
      examples.addAll(
          ExampleMaker.of(
              some.stream().map(each -> List.of(each.get(1), each.get(0))).toList(),
              packs.translator(pair.second(), pair.first(), true)));
      return examples;
    }
  }

  /**
   * The titles of the pages that both languages have, and the paragraphs of those with equally
   * many.
   */
  private List<List<String>> paragraphs(String set, LanguagePair pair) throws IOException {
    List<Map<String, List<String>>> sides = new ArrayList<>();
    for (Language language : pair.languages()) {
      Map<String, List<String>> pages = new TreeMap<>();
      new DocumentFiles(null, Reporter.SILENT)
          .read(
              new Task(set, language, language).documents(data),
              page ->
                  pages.put(
                      page.id(),
                      (page.fields().path("title").asText()
                              + " \n"
                              + (set.equals("products") ? "" : page.fields().path("text").asText()))
                          .lines()
                          .toList()));
      sides.add(pages);
    }
    List<List<String>> pairs = new ArrayList<>();
    sides
        .get(0)
        .forEach(
            (id, first) -> {
              List<String> second = sides.get(1).getOrDefault(id, List.of());
              for (int i = 0;
                  i < (first.size() == second.size() ? first.size() : Math.min(1, second.size()));
                  i++) {
                pairs.add(List.of(first.get(i), second.get(i)));
              }
            });
    return pairs;
  }
}
