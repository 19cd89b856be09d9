package dev.dragoman.benchmark.kit;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.bitext.Tokenized;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Draws sentences from a parallel text so that only the hidden pairs translate each other. Tatoeba
 * has many translations of one sentence, and many sentences that differ in one word.
 *
 * @param sides the sentences of each language; the first few of both are the hidden pairs
 */
public record SentenceHeaps(List<List<String>> sides) {
  private static final int HIDDEN = 2;
  private static final int MIN_NEWS_LENGTH = 80;

  /** The text's pairs, shuffled, of which no two share a sentence. */
  public static List<String[]> distinctPairs(Path data, String language, long seed)
      throws IOException {
    Set<String> seen = new HashSet<>();
    return shuffled(data, language, seed).stream()
        .filter(pair -> Stream.of(pair).filter(seen::add).toList().size() == 2)
        .toList();
  }

  private static List<String[]> shuffled(Path data, String language, long seed) throws IOException {
    List<String> lines = Lines.of(data.resolve("bitext/general.en-" + language + ".tsv.gz"));
    Collections.shuffle(lines, new Random(seed));
    return lines.stream()
        .map(line -> Stream.of(line.split("\t", -1)).map(Tokenized::restore).toArray(String[]::new))
        .toList();
  }

  /** Near duplicates in either language all go to one heap, and a hidden pair has none. */
  public static SentenceHeaps draw(Path data, String language, long seed, int size, int hidden)
      throws IOException {
    return draw(shuffled(data, language, seed), language, size, hidden);
  }

  /** The same from the news and debates alone, which their length tells from Tatoeba. */
  public static SentenceHeaps drawNews(Path data, String language, long seed, int size, int hidden)
      throws IOException {
    return draw(
        shuffled(data, language, seed).stream()
            .filter(pair -> pair[0].length() >= MIN_NEWS_LENGTH)
            .toList(),
        language,
        size,
        hidden);
  }

  private static SentenceHeaps draw(List<String[]> pairs, String language, int size, int hidden)
      throws IOException {
    Map<String, String> families = new HashMap<>();
    pairs.forEach(pair -> families.put(root(families, pair[0]), root(families, pair[1])));
    List<Set<String>> sides = List.of(new LinkedHashSet<>(), new LinkedHashSet<>());
    Map<String, Integer> owners = new HashMap<>();
    for (int i = 0;
        i < pairs.size() && Math.min(sides.get(0).size(), sides.get(1).size()) < size;
        i++) {
      String[] pair = pairs.get(i);
      List<String> marks =
          Stream.of(
                  Stream.of(root(families, pair[0])),
                  marks(pair[0], "en"),
                  marks(pair[1], language))
              .flatMap(each -> each)
              .toList();
      List<Integer> taken =
          marks.stream().map(owners::get).filter(Objects::nonNull).distinct().toList();
      int owner =
          !taken.isEmpty()
              ? taken.get(0)
              : sides.get(0).size() < hidden
                  ? HIDDEN
                  : sides.get(0).size() <= sides.get(1).size() ? 0 : 1;
      if (taken.isEmpty()
          || (taken.size() == 1 && owner != HIDDEN && sides.get(owner).size() < size)) {
        marks.forEach(mark -> owners.put(mark, owner));
        IntStream.range(0, 2)
            .filter(side -> owner == side || owner == HIDDEN)
            .forEach(side -> sides.get(side).add(pair[side]));
      }
    }
    return new SentenceHeaps(sides.stream().map(List::copyOf).toList());
  }

  private static String root(Map<String, String> families, String sentence) {
    String root = sentence;
    for (String up = families.get(root); up != null && !up.equals(root); up = families.get(root)) {
      root = up;
    }
    return root;
  }

  /** The sentence's content words, and the same without each one if two or more are left. */
  private static Stream<String> marks(String text, String language) {
    List<String> words =
        WordSplitter.of(Language.of(language)).contentWords(text).stream()
            .map(Word::key)
            .distinct()
            .sorted()
            .toList();
    return IntStream.range(-1, words.size() < 3 ? 0 : words.size())
        .mapToObj(
            without ->
                IntStream.range(0, words.size())
                    .filter(i -> i != without)
                    .mapToObj(words::get)
                    .collect(Collectors.joining(" ", language + ":", "")));
  }
}
