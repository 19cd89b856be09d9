package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.benchmark.kit.BenchmarkSolr;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.cli.client.Params;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One request over an index in which each document is in only one of four languages. */
final class MixedLanguages {
  private static final List<Language> LANGUAGES =
      Stream.of("en", "de", "es", "zh").map(Language::of).toList();
  private static final List<String> SETS = List.of("xquad", "office");

  private MixedLanguages() {}

  static void addFields(BenchmarkSolr solr) {
    for (String set : SETS) {
      for (Language language : LANGUAGES) {
        solr.addPartialField(
            new Task(set, language, language),
            document -> {
              // Not every language has every page of the help site, so their numbers differ.
              int lot = set.equals("xquad") ? document.number() : document.id().hashCode();
              return LANGUAGES.get(Math.floorMod(lot, LANGUAGES.size())).equals(language);
            });
      }
    }
  }

  static void print(BenchmarkSolr solr, Path data) throws IOException {
    Figures.header(
        Stream.concat(Stream.of("mixed index", "topics", "nDCG@10"), LANGUAGES.stream()).toArray());
    for (String set : SETS) {
      String fields =
          LANGUAGES.stream()
              .map(language -> new Task(set, language, language).field("part"))
              .collect(Collectors.joining(" "));
      for (Language from : LANGUAGES.subList(0, 2)) {
        Task task = new Task(set, from, from);
        Function<String, Params> request =
            topic -> RetrievalBenchmark.clir(topic, task, "part").set("qf", fields);
        List<String> languages = new ArrayList<>();
        for (String topic : task.topics(data).values()) {
          languages.addAll(
              solr.connection()
                  .select(request.apply(topic).set("fl", "lang"))
                  .path("response")
                  .findValuesAsText("lang"));
        }
        Stream<Double> shares =
            LANGUAGES.stream()
                .map(
                    language ->
                        (double) Collections.frequency(languages, language.code())
                            / languages.size());
        Figures.row(
            Stream.concat(Stream.of(set, from, solr.score(task, request)), shares).toArray());
      }
    }
    System.out.println();
  }
}
