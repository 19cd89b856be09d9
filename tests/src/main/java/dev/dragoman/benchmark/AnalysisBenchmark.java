package dev.dragoman.benchmark;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.analysis.segmenting.TopicSegmenter;
import dev.dragoman.analysis.segmenting.WordSegmenter;
import dev.dragoman.analysis.tagging.Tag;
import dev.dragoman.analysis.tagging.Tagger;
import dev.dragoman.benchmark.kit.Figures;
import dev.dragoman.benchmark.kit.Launcher;
import dev.dragoman.benchmark.kit.Lines;
import dev.dragoman.benchmark.kit.Task;
import dev.dragoman.internal.io.ConllSentence;
import dev.dragoman.internal.io.TextFile;
import dev.dragoman.internal.tagging.MarkovTagger;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;

/**
 * Measures the accuracy of language identification, tagging and segmenting, through the command.
 */
@Command(
    name = "analysis",
    description =
        "Accuracy of language identification, tagging, chunking, word and topic segmentation.")
final class AnalysisBenchmark extends DataBenchmark {

  @Override
  public Integer call() throws IOException, InterruptedException {
    Figures.header("what", "measured");
    languages();
    tagging("UPOS accuracy, EWT dev", work.englishTagger(data), "en_ewt-ud-dev.conllu.gz");
    tagging(
        "UPOS accuracy, Chinese GSD test, trained on its dev part",
        work.model(
            "zh.tagger", "tag", "train", data.resolve("tagging/zh_gsdsimp-ud-dev.conllu.gz")),
        "zh_gsdsimp-ud-test.conllu.gz");
    chunking();
    words();
    topics();
    return 0;
  }

  private void languages() throws IOException, InterruptedException {
    List<String> gold = new ArrayList<>();
    List<List<String>> queries = List.of(new ArrayList<>(), new ArrayList<>());
    for (Language language :
        Stream.of("en", "de", "es", "zh", "ru", "ar", "th").map(Language::of).toList()) {
      for (String topic : new Task("xquad", language, language).topics(data).values()) {
        gold.add(language.code());
        queries.get(0).add(topic);
        queries
            .get(1)
            .add(
                WordSplitter.of(language).split(topic).stream()
                    .map(Word::text)
                    .sorted(Comparator.comparingInt(word -> -word.length()))
                    .limit(2)
                    .collect(Collectors.joining(" ")));
      }
    }
    Path packs = work.allPacksWithText(data);
    for (int kind = 0; kind < 2; kind++) {
      Launcher.time(
          "1g",
          work.path("found.txt"),
          "detect",
          "--queries",
          Files.write(work.path("queries.txt"), queries.get(kind)),
          "--packs",
          packs);
      List<String> found = Files.readAllLines(work.path("found.txt"));
      Figures.row(
          kind == 0
              ? "likeliest language right, XQuAD topics in 7 languages"
              : "the same on their two longest words",
          share(gold.size(), i -> found.get(i).split(" ")[0].equals(gold.get(i))));
    }
  }

  private static double share(int count, IntPredicate right) {
    return (double) IntStream.range(0, count).filter(right).count() / count;
  }

  private List<ConllSentence> sentences(String name) throws IOException {
    try (TextFile file =
        TextFile.open(data.resolve("tagging").resolve(name), List.of(), Reporter.SILENT)) {
      return Stream.generate(() -> ConllSentence.read(file, true))
          .takeWhile(Objects::nonNull)
          .toList();
    }
  }

  private void tagging(String name, Path model, String test) throws IOException {
    Tagger tagger = Tagger.load(model);
    List<ConllSentence> sentences = sentences(test);
    List<String> gold = sentences.stream().flatMap(sentence -> sentence.tags().stream()).toList();
    List<Tag> found =
        sentences.stream().flatMap(sentence -> tagger.tag(sentence.words()).stream()).toList();
    Figures.row(name, share(gold.size(), i -> found.get(i).partOfSpeech().equals(gold.get(i))));
    speed(tagger, sentences);
  }

  private static void speed(Tagger tagger, List<ConllSentence> sentences) {
    long start = System.nanoTime();
    long tokens =
        Collections.nCopies(5, sentences).stream()
            .flatMap(List::stream)
            .mapToLong(sentence -> tagger.tag(sentence.words()).size())
            .sum();
    Figures.row(
        "its tokens a second, one thread",
        Math.round(tokens / ((System.nanoTime() - start) / 1e12) / 1e6) + ",000");
  }

  private void chunking() throws IOException, InterruptedException {
    MarkovTagger tagger =
        (MarkovTagger)
            Tagger.load(
                work.model(
                    "chunks.tagger",
                    "tag",
                    "train",
                    data.resolve("tagging/conll2000-train.txt.gz")));
    List<ConllSentence> sentences = sentences("conll2000-test.txt.gz");
    Figures.row(
        "chunk F1, CoNLL-2000, with its own parts of speech",
        f1(
            sentences,
            sentence -> chunks(sentence.chunks()),
            sentence ->
                chunks(
                    tagger.chunk(sentence.words(), sentence.tags()).stream()
                        .map(Tag::chunk)
                        .toList())));
    Figures.row(
        "the same from the words alone",
        f1(
            sentences,
            sentence -> chunks(sentence.chunks()),
            sentence -> chunks(tagger.tag(sentence.words()).stream().map(Tag::chunk).toList())));
    speed(tagger, sentences);
  }

  private static Set<Object> chunks(List<String> labels) {
    Set<Object> chunks = new HashSet<>();
    for (int start = 0, end = 1; start < labels.size(); start = end++) {
      while (end < labels.size() && labels.get(end).equals("I" + labels.get(start).substring(1))) {
        end++;
      }
      chunks.addAll(
          labels.get(start).equals("O")
              ? List.of()
              : List.of(start + " " + end + labels.get(start).substring(1)));
    }
    return chunks;
  }

  private static <T> double f1(
      List<T> items, Function<T, Set<Object>> gold, Function<T, Set<Object>> found) {
    double right = 0;
    double all = 0;
    for (T item : items) {
      Set<Object> expected = gold.apply(item);
      Set<Object> actual = found.apply(item);
      right += 2 * actual.stream().filter(expected::contains).count();
      all += expected.size() + actual.size();
    }
    return right / all;
  }

  private void words() throws IOException, InterruptedException {
    for (boolean guided : new boolean[] {false, true}) {
      WordSegmenter segmenter = WordSegmenter.load(work.segmenter(data, guided));
      Figures.row(
          "word F, MSR" + (guided ? ", guided by the English side" : ""),
          f1(
              Lines.of(data.resolve("segmentation/msr_test_gold.utf8")),
              line -> {
                Set<Object> spans = new HashSet<>();
                int start = 0;
                for (String word : line.strip().split("\\s+")) {
                  spans.add(new WordSegmenter.Span(start, start + word.length()));
                  start += word.length();
                }
                return spans;
              },
              line -> new HashSet<>(segmenter.segment(line.replaceAll("\\s", "")))));
    }
  }

  /** Pk, with a window of half the mean length of the true topics. */
  private void topics() throws IOException {
    TopicSegmenter segmenter = new TopicSegmenter(Language.ENGLISH);
    List<String> book = new ArrayList<>();
    double errors = 0;
    for (int document = 0; document < 50; document++) {
      List<List<String>> gold =
          Stream.of(
                  Files.readString(data.resolve("segmentation/choi-3-11/" + document + ".ref"))
                      .split("={10}"))
              .map(topic -> topic.strip().lines().toList())
              .filter(topic -> !topic.isEmpty())
              .toList();
      List<String> sentences = gold.stream().flatMap(List::stream).toList();
      int[] expected = numbers(gold);
      int[] found = numbers(segmenter.segment(sentences));
      int window = (int) Math.round(sentences.size() / 2.0 / gold.size());
      errors +=
          share(
              sentences.size() - window,
              i -> (expected[i] == expected[i + window]) != (found[i] == found[i + window]));
      book.addAll(sentences);
    }
    Figures.row("Pk, Choi 3-11, number of topics unknown", errors / 50);
    for (int copies : new int[] {3, 30}) {
      long start = System.nanoTime();
      segmenter.segment(Collections.nCopies(copies, book).stream().flatMap(List::stream).toList());
      Figures.row(
          String.format(Locale.ROOT, "topics of %,d sentences", copies * book.size()),
          Figures.seconds(System.nanoTime() - start));
    }
  }

  private static int[] numbers(List<List<String>> topics) {
    return IntStream.range(0, topics.size())
        .flatMap(topic -> topics.get(topic).stream().mapToInt(sentence -> topic))
        .toArray();
  }
}
