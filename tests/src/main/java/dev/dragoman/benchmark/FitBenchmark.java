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
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Fits the model of candidates, and tries it on a set and on languages that it was not fitted to.
 */
@Command(
    name = "fit",
    description = "Fit the probabilities of candidates, and print the coefficients.")
final class FitBenchmark extends DataBenchmark {
  private static final List<String> FITTED =
      List.of(
          "general de",
          "general fr",
          "general ja",
          "general zh",
          "general ru",
          "office de",
          "office fr",
          "office ja",
          "office zh");
  private static final List<String> HELD_OUT =
      List.of("general es", "office nl", "products de", "products sv", "products zh");
  private static final int MAX_PAIRS = 30_000;
  private static final int MAX_CHARACTERS = 300;

  @Option(
      names = "-o",
      paramLabel = "FILE",
      description = "Write the coefficients here, as coefficients.tsv has them.")
  @Nullable Path output;

  @Option(names = "--no-report", description = "Only fit.")
  boolean quiet;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Map<String, List<Example>> examples = new ConcurrentHashMap<>();
    List<String> sets =
        Stream.concat(FITTED.stream(), quiet ? Stream.empty() : HELD_OUT.stream()).toList();
    for (String set : sets) {
      work.pack(work.path("dictionaries"), pairOf(set), "--public");
    }
    Parallel.forEach(sets.size(), () -> i -> examples.put(sets.get(i), examplesOf(sets.get(i))));
    CandidateModel model =
        Regression.fit(
            FITTED.stream()
                .flatMap(set -> examples.getOrDefault(set, List.of()).stream())
                .toList());
    Figures.header(
        "texts",
        "fitted to",
        "candidates",
        "log loss of the mean",
        "of the model",
        "share where p is under 0.2",
        "0.2 to 0.5",
        "over 0.5");
    for (String set : sets) {
      List<Example> own = Objects.requireNonNull(examples.get(set));
      Figures.row(
          set,
          FITTED.contains(set) ? "yes" : "no",
          own.size(),
          Regression.loss(own, null),
          Regression.loss(own, model),
          share(own, model, 0, 0.2),
          share(own, model, 0.2, 0.5),
          share(own, model, 0.5, 1));
    }
    model.lines().forEach(System.out::println);
    if (output != null) {
      Files.write(
          output,
          Stream.concat(
                  Stream.of(
                      "# Written by 'bin/benchmark fit'. Feature.java says what each line means."),
                  model.lines().stream())
              .toList());
    }
    return 0;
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
    pairs.removeIf(
        each -> each.get(0).length() > MAX_CHARACTERS || each.get(0).equals(each.get(1)));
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
