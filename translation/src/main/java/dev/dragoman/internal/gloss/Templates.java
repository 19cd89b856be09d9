package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Translates a sentence by a stored one that differs in one name, number or term (Lü et al. 2001).
 * Immutable.
 *
 * @param <T> a stored pair
 */
public final class Templates<T> {
  /**
   * Sentences are found by their first or their last characters, since only one end can differ
   * much.
   */
  private static final int END_LENGTH = 8;

  private static final int MAX_ALIKE = 300;
  private static final int MAX_CANDIDATES = 3;
  private static final int MAX_DIFFERENT_WORDS = 3;
  private static final double MIN_SHARED = 0.5;
  private static final double MIN_TRANSLATION_PROBABILITY = 0.03;

  private final Function<T, String> sourceOf;
  private final Map<String, List<T>> byEnd = new HashMap<>();

  public Templates(List<T> pairs, Function<T, String> sourceOf) {
    this.sourceOf = sourceOf;
    for (T pair : pairs) {
      for (String end : endsOf(sourceOf.apply(pair))) {
        List<T> alike = byEnd.computeIfAbsent(end, unused -> new ArrayList<>(1));
        if (alike.size() < MAX_ALIKE) {
          alike.add(pair);
        }
      }
    }
  }

  private static List<String> endsOf(String sentence) {
    return sentence.length() <= END_LENGTH
        ? List.of()
        : List.of(
            "^" + sentence.substring(0, END_LENGTH),
            sentence.substring(sentence.length() - END_LENGTH) + "$");
  }

  /** The few pairs that share most with the sentence, the closest first. */
  public List<T> closest(String sentence) {
    Map<T, Double> shares = new LinkedHashMap<>();
    endsOf(sentence)
        .forEach(
            end ->
                byEnd
                    .getOrDefault(end, List.of())
                    .forEach(pair -> shares.put(pair, sharedPart(sentence, sourceOf.apply(pair)))));
    return shares.entrySet().stream()
        .filter(each -> each.getValue() >= MIN_SHARED)
        .sorted(Map.Entry.<T, Double>comparingByValue().reversed())
        .limit(MAX_CANDIDATES)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static double sharedPart(String one, String other) {
    int shorter = Math.min(one.length(), other.length());
    int shared = 0;
    while (shared < shorter && one.charAt(shared) == other.charAt(shared)) {
      shared++;
    }
    for (int back = 1;
        shared < shorter && one.charAt(one.length() - back) == other.charAt(other.length() - back);
        back++) {
      shared++;
    }
    return (double) shared / Math.max(one.length(), other.length());
  }

  /**
   * The stored translation, with the sentence's own words in the place of those that differ. Empty
   * unless only a few content words differ, and their translation stands exactly once in the stored
   * one.
   */
  public static Optional<String> adapt(
      String sentence, String source, String translation, Translator translator) {
    List<Word> own = WordSplitter.of(translator.source()).split(sentence);
    List<Word> stored = WordSplitter.of(translator.source()).split(source);
    int shorter = Math.min(own.size(), stored.size());
    int head = 0;
    while (head < shorter && own.get(head).text().equals(stored.get(head).text())) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && own.get(own.size() - 1 - tail)
            .text()
            .equals(stored.get(stored.size() - 1 - tail).text())) {
      tail++;
    }
    List<Word> added = own.subList(head, own.size() - tail);
    List<Word> removed = stored.subList(head, stored.size() - tail);
    if (!isTerm(added) || !isTerm(removed) || head + tail < added.size()) {
      return Optional.empty();
    }
    String before = textOf(removed, source);
    String after = textOf(added, sentence);
    Optional<MatchResult> copied = findOnce(before, translation, false);
    if (copied.isPresent()
        && isNameOrNumber(before, translator.source())
        && isNameOrNumber(after, translator.source())) {
      return copied.map(place -> replace(translation, place, after));
    }
    return Stream.ofNullable(Phrase.of(before, translator.source()))
        .flatMap(phrase -> translator.table().rows(phrase, MIN_TRANSLATION_PROBABILITY).stream())
        .flatMap(row -> row.target().forms().stream())
        .flatMap(form -> findOnce(form, translation, true).stream())
        .findFirst()
        .map(
            place -> replace(translation, place, inCaseOf(place.group(), translator.gloss(after))));
  }

  /** A function word, such as "not", may change what the whole sentence says. */
  private static boolean isTerm(List<Word> words) {
    return !words.isEmpty()
        && words.size() <= MAX_DIFFERENT_WORDS
        && words.stream().allMatch(Word::content);
  }

  private static boolean isNameOrNumber(String text, Language language) {
    return text.matches(language.capitalizesNouns() ? ".*\\d.*|.+\\p{Lu}.*" : ".*[\\d\\p{Lu}].*")
        && !text.matches(".*\\p{Ll} \\p{L}.*|.*[\\u3000-\\u9fff].*");
  }

  private static String textOf(List<Word> words, String sentence) {
    return sentence.substring(words.get(0).start(), words.get(words.size() - 1).end());
  }

  private static Optional<MatchResult> findOnce(String words, String text, boolean anyCase) {
    String letter = "[\\p{L}\\d&&[^\\u3000-\\u9fff]]";
    List<MatchResult> found =
        Pattern.compile(
                (anyCase ? "(?iu)" : "")
                    + "(?<!"
                    + letter
                    + ")"
                    + Pattern.quote(words)
                    + "(?!"
                    + letter
                    + ")")
            .matcher(text)
            .results()
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private static String inCaseOf(String model, String gloss) {
    return Character.isLowerCase(model.charAt(0)) && gloss.matches("\\p{Lu}\\P{Lu}*")
        ? gloss.toLowerCase(Locale.ROOT)
        : gloss;
  }

  private static String replace(String text, MatchResult place, String words) {
    return text.substring(0, place.start()) + words + text.substring(place.end());
  }
}
