package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.internal.formats.trec.Topics;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Topics in one language on the documents of a set in another. */
public record Task(String set, Language from, Language to) {
  public static final List<Task> DIRECT =
      parse(
          "xquad en de, xquad de en, xquad en es, xquad es en, xquad en zh, xquad zh en, flores en"
              + " fr, flores en ja, flores en zh");
  public static final List<Task> PIVOT =
      parse("xquad de es, xquad de zh, xquad zh es, flores de ja");
  public static final List<Task> OTHER_SCRIPTS =
      parse("xquad en ru, xquad ru en, xquad en ar, xquad ar en");
  public static final List<Task> OFFICE =
      parse("office en de, office en es, office en fr, office en ja, office en zh");
  public static final List<Task> PRODUCTS = bothWays("products", "de es fr ja zh");
  public static final List<Task> MORE_LANGUAGES =
      parse("flores en it, flores en nl, flores en pl, flores en tr, flores en fi, flores en hi");
  public static final List<Task> WITHOUT_DICTIONARY = parse("flores en ko, flores en uk");
  public static final List<Task> JOBS = parse("jobs-de de en, jobs-it it en");

  /** From English into each of some languages, and back. */
  public static List<Task> bothWays(String set, String languages) {
    return Stream.of(languages.split(" "))
        .map(Language::of)
        .flatMap(
            language ->
                Stream.of(
                    new Task(set, Language.ENGLISH, language),
                    new Task(set, language, Language.ENGLISH)))
        .toList();
  }

  private static List<Task> parse(String tasks) {
    return Stream.of(tasks.split(", "))
        .map(task -> task.split(" "))
        .map(task -> new Task(task[0], Language.of(task[1]), Language.of(task[2])))
        .toList();
  }

  /** The same task without a language barrier. FLORES has topics in few languages. */
  public Task monolingual() {
    return set.equals("flores") ? new Task(set, from, from) : new Task(set, to, to);
  }

  /** The pair in the order of the parallel text: English first. */
  public LanguagePair pair() {
    return to.equals(Language.ENGLISH) ? new LanguagePair(to, from) : new LanguagePair(from, to);
  }

  /** The field that holds the task's documents under one kind of analysis. */
  public String field(String analysis) {
    return analysis + "_" + set + "_" + to;
  }

  public Path file(Path data, String name) {
    return data.resolve("retrieval").resolve(set).resolve(name);
  }

  public Path documents(Path data) {
    Path plain = file(data, "docs." + to + ".jsonl");
    return Files.exists(plain) ? plain : Path.of(plain + ".gz");
  }

  public Map<String, String> topics(Path data) throws IOException {
    Map<String, String> topics =
        Topics.read(file(data, "topics." + from + ".tsv"), from, Reporter.SILENT);
    topics.replaceAll((id, text) -> Topics.asWords(text));
    return topics;
  }

  @Override
  public String toString() {
    return set + " " + from + "→" + to;
  }
}
