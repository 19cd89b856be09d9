package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.trec.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** English topics, each with the same in the documents' languages. */
public record TopicSet(String name, List<String> english, List<String> own) {
  private static final int MAX_SENTENCE = 120;

  /** Sentences that are no topics, to warm the JVM. */
  public static TopicSet others(Path data, String language, int count) throws IOException {
    // A language without parallel text warms the same code with German words.
    boolean known = Files.exists(data.resolve("bitext/general.en-" + language + ".tsv.gz"));
    List<String[]> pairs =
        SentenceHeaps.distinctPairs(data, known ? language : "de", 1).stream()
            .filter(pair -> pair[0].length() < MAX_SENTENCE)
            .limit(count)
            .toList();
    return new TopicSet(
        "",
        pairs.stream().map(pair -> Topics.asWords(pair[0])).toList(),
        pairs.stream().map(pair -> Topics.asWords(pair[1])).toList());
  }

  /** The topics of a set that all the languages have. */
  public static TopicSet of(Path data, String set, List<String> languages) throws IOException {
    List<Map<String, String>> own = new ArrayList<>();
    for (String language : languages) {
      own.add(new Task(set, Language.of(language), Language.of(language)).topics(data));
    }
    TopicSet topics =
        new TopicSet(
            set + " en→" + String.join(" ", languages), new ArrayList<>(), new ArrayList<>());
    new Task(set, Language.ENGLISH, Language.ENGLISH)
        .topics(data)
        .forEach(
            (id, text) -> {
              if (own.stream().allMatch(others -> others.containsKey(id))) {
                topics.english.add(text);
                topics.own.add(
                    own.stream().map(others -> others.get(id)).collect(Collectors.joining(" ")));
              }
            });
    return topics;
  }

  /** The topics of which at least half of the words were in none before. */
  public TopicSet fresh() {
    Set<String> seen = new HashSet<>();
    return where(
        name,
        i -> {
          List<String> words =
              WordSplitter.of(Language.ENGLISH).contentWords(english.get(i)).stream()
                  .map(Word::key)
                  .toList();
          boolean fresh = 2 * words.stream().filter(seen::contains).count() <= words.size();
          seen.addAll(fresh ? words : List.of());
          return fresh;
        });
  }

  public TopicSet where(String newName, IntPredicate kept) {
    List<Integer> numbers = IntStream.range(0, english.size()).filter(kept).boxed().toList();
    return new TopicSet(
        newName,
        numbers.stream().map(english::get).toList(),
        numbers.stream().map(own::get).toList());
  }

  /** New queries of the same words. */
  public TopicSet reversed() {
    return new TopicSet(
        name,
        english.stream().map(TopicSet::reversed).toList(),
        own.stream().map(TopicSet::reversed).toList());
  }

  private static String reversed(String topic) {
    List<String> words = Arrays.asList(topic.split(" "));
    Collections.reverse(words);
    return String.join(" ", words);
  }

  public TopicSet plus(TopicSet other) {
    return new TopicSet(
        name + ", " + other.name,
        Stream.concat(english.stream(), other.english.stream()).toList(),
        Stream.concat(own.stream(), other.own.stream()).toList());
  }
}
