package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Sentence;
import dev.dragoman.analysis.SentenceSplitter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.internal.concordance.LearnedPairs;
import dev.dragoman.internal.formats.collections.DocumentFiles;
import dev.dragoman.internal.gloss.Glosser;
import dev.dragoman.internal.lessons.Lesson;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.PackFolder;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures glosses against the English of the same passages. */
@Command(
    name = "gloss",
    description = "chrF and content-word F1 of glosses on the flores passages.")
final class GlossBenchmark extends DataBenchmark {
  private static final int ORDERS = 6;

  @Option(names = "--languages", split = ",", description = "Default: ${DEFAULT-VALUE}.")
  List<String> languages = List.of("de", "es", "fr", "ru", "ar", "ja", "zh");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path packs = work.path("dictionaries");
    Map<String, String> english = texts(data, "flores", "en");
    Figures.header("from", "chrF: first translations", "gloss", "F1: first translations", "gloss");
    double[] sums = new double[4];
    for (String code : languages) {
      LanguagePair pair = LanguagePair.parse("en-" + code);
      work.pack(packs, pair, "--public");
      try (Pack pack = Pack.open(new PackFolder(packs).fileOf(pair))) {
        Translator translator = pack.translator(pair.second());
        Map<String, String> texts = texts(data, "flores", code);
        List<String> references = texts.keySet().stream().map(english::get).toList();
        List<String> plain =
            texts.values().parallelStream()
                .map(text -> firstTranslations(text, translator))
                .toList();
        List<String> glosses =
            texts.values().parallelStream()
                .map(text -> new Glosser(translator, Set.of()).gloss(text).text())
                .toList();
        double[] scores = {
          chrF(plain, references),
          chrF(glosses, references),
          f1(plain, references),
          f1(glosses, references)
        };
        Arrays.setAll(sums, i -> sums[i] + scores[i] / languages.size());
        Figures.row(code, scores[0], scores[1], scores[2], scores[3]);
      }
    }
    Figures.row("**mean**", sums[0], sums[1], sums[2], sums[3]);
    templates();
    return 0;
  }

  /**
   * Glosses the pages of office that the learn benchmark's packs have not seen, if it has left any.
   */
  private void templates() throws IOException {
    Set<String> heldOut =
        Files.readAllLines(data.resolve("retrieval/office/qrels.txt")).stream()
            .map(line -> line.split("\\s+")[2])
            .collect(Collectors.toSet());
    Map<String, String> english = texts(data, "office", "en");
    Figures.header("office from", "share of sentences adapted", "chrF without templates", "with");
    try (PackFolder packs = new PackFolder(work.path("learned"))) {
      for (String code : languages) {
        LanguagePair pair = LanguagePair.parse(code + "-en");
        if (Files.exists(packs.fileOf(pair))) {
          Map<String, String> pages = texts(data, "office", code);
          pages.keySet().removeIf(id -> !heldOut.contains(id) || !english.containsKey(id));
          try (Pack pack = Pack.open(packs.fileOf(pair))) {
            compare(
                pack.translator(pair.first()),
                LearnedPairs.of(packs, pair),
                List.copyOf(pages.values()),
                pages.keySet().stream().map(english::get).toList());
          }
        }
      }
    }
  }

  private static void compare(
      Translator translator, LearnedPairs learned, List<String> pages, List<String> references) {
    List<String> without = new ArrayList<>();
    List<String> with = new ArrayList<>();
    int sentences = 0;
    int adapted = 0;
    for (String page : pages) {
      StringJoiner plain = new StringJoiner(" ");
      StringJoiner helped = new StringJoiner(" ");
      for (Sentence sentence : new SentenceSplitter(translator.source()).split(page)) {
        Optional<String> stored =
            learned.ofSentence(sentence.text()).stream().map(Lesson.Pair::second).findFirst();
        Optional<String> similar =
            stored.isPresent()
                ? Optional.empty()
                : learned.adapt(sentence.text(), translator).map(LearnedPairs.Adapted::translation);
        String gloss = stored.orElseGet(() -> translator.gloss(sentence.text()));
        plain.add(gloss);
        helped.add(similar.orElse(gloss));
        sentences++;
        adapted += similar.isPresent() ? 1 : 0;
      }
      without.add(plain.toString());
      with.add(helped.toString());
    }
    Figures.row(
        translator.source().code(),
        (double) adapted / sentences,
        chrF(without, references),
        chrF(with, references));
  }

  static Map<String, String> texts(Path data, String set, String language) throws IOException {
    Map<String, String> texts = new LinkedHashMap<>();
    new DocumentFiles(null, Reporter.SILENT)
        .read(
            new Task(set, Language.ENGLISH, Language.of(language)).documents(data),
            document -> texts.put(document.id(), document.fields().path("text").asText()));
    return texts;
  }

  /** A word that the pack lacks stays as it is. A pack has no function words. */
  private static String firstTranslations(String text, Translator translator) {
    return translator.translate(text).stream()
        .filter(span -> span.kind() == TranslatedSpan.Kind.WORD)
        .map(
            span -> span.translations().isEmpty() ? span.text() : span.translations().get(0).text())
        .collect(Collectors.joining(" "));
  }

  /** Popović (2015): character n-grams up to 6 without spaces, with recall counting twice. */
  private static double chrF(List<String> found, List<String> references) {
    double precision = 0;
    double recall = 0;
    for (int order = 1; order <= ORDERS; order++) {
      int length = order;
      double[] shares =
          overlap(
              found,
              references,
              text -> {
                String letters = text.replaceAll("\\s", "");
                return IntStream.rangeClosed(0, letters.length() - length)
                    .mapToObj(i -> letters.substring(i, i + length));
              });
      precision += shares[0] / ORDERS;
      recall += shares[1] / ORDERS;
    }
    return 5 * precision * recall / (4 * precision + recall);
  }

  private static double f1(List<String> found, List<String> references) {
    double[] shares =
        overlap(
            found,
            references,
            text -> WordSplitter.of(Language.ENGLISH).contentWords(text).stream().map(Word::key));
    return 2 * shares[0] * shares[1] / (shares[0] + shares[1]);
  }

  /** Precision and recall over all texts. */
  private static double[] overlap(
      List<String> found, List<String> references, Function<String, Stream<String>> units) {
    double[] counts = new double[3];
    for (int i = 0; i < found.size(); i++) {
      Map<String, Integer> left =
          units
              .apply(references.get(i))
              .collect(Collectors.toMap(unit -> unit, unit -> 1, Integer::sum));
      counts[2] += left.values().stream().mapToInt(Integer::intValue).sum();
      units
          .apply(found.get(i))
          .forEach(
              unit -> {
                counts[0] += left.merge(unit, -1, Integer::sum) >= 0 ? 1 : 0;
                counts[1]++;
              });
    }
    return new double[] {counts[0] / counts[1], counts[0] / counts[2]};
  }
}
