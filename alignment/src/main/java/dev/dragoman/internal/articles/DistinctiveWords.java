package dev.dragoman.internal.articles;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Chooses the translated words by which an index can find an article's translation. */
public final class DistinctiveWords {
  /** The rest cost time and change little. */
  private static final int MAX_WORDS = 100;

  private static final int MAX_OWN_WORDS = 20;
  private static final double IN_TITLE = 3;

  /** How often a pack has seen a word that tells little, and one that it hardly knows. */
  private static final double COMMON_EVIDENCE = 5_000;

  private static final double RARE_EVIDENCE = 50;

  private static final double TF_POWER = 0.7;
  private static final double MIN_WEIGHT = 0.04;

  /** What the word itself, and a part of it, count beside its translations. */
  private static final double BESIDE = 0.5;

  private static final int WORDS_KEPT = 50_000;

  private final Translator translator;
  private final ToDoubleFunction<String> rarity;
  private final Cache<String, List<Target>> known =
      Caffeine.newBuilder().maximumSize(WORDS_KEPT).executor(Runnable::run).build();

  private final Cache<String, List<Target>> forms =
      Caffeine.newBuilder().maximumSize(WORDS_KEPT).executor(Runnable::run).build();

  private record Target(String text, double weight, double rarity) {}

  /** The rarity of a target word is its IDF in the index, or 0 if it cannot be searched for. */
  public DistinctiveWords(Translator translator, ToDoubleFunction<String> rarity) {
    this.translator = translator;
    this.rarity = rarity;
  }

  /** The target words, each with how often a translation is expected to have it. Thread-safe. */
  public Map<String, Double> of(String article) {
    Map<String, Integer> counts = new HashMap<>();
    Map<String, Word> words = new TreeMap<>();
    for (Word word : WordSplitter.of(translator.source()).contentWords(article)) {
      counts.merge(word.key(), 1, Integer::sum);
      words.putIfAbsent(word.key(), word);
    }
    Map<String, Target> expected = new TreeMap<>();
    words.forEach(
        (key, word) -> {
          double times = Math.pow(counts.getOrDefault(key, 1), TF_POWER);
          for (Target target : known.get(word.text(), unused -> targetsOf(word))) {
            expected.merge(
                target.text,
                new Target(target.text, times * target.weight, target.rarity),
                (one, other) -> new Target(one.text, one.weight + other.weight, one.rarity));
          }
        });
    Map<String, Double> telling = new LinkedHashMap<>();
    expected.values().stream()
        .sorted(Comparator.comparingDouble(target -> -target.weight * target.rarity))
        .limit(MAX_WORDS)
        .forEach(target -> telling.put(target.text, target.weight));
    return telling;
  }

  /**
   * An article's few most telling words, as it has them. The pack stands for the general language.
   */
  public static String ownWordsOf(String article, Translator translator) {
    Map<String, Double> counts = new LinkedHashMap<>();
    Map<String, String> written = new HashMap<>();
    int titleEnd = article.indexOf('\n');
    for (Word word : WordSplitter.of(translator.source()).contentWords(article)) {
      counts.merge(word.key(), word.end() <= titleEnd ? IN_TITLE : 1, Double::sum);
      written.putIfAbsent(word.key(), word.text());
    }
    counts.replaceAll(
        (key, count) ->
            Math.pow(count, TF_POWER)
                * Math.log1p(COMMON_EVIDENCE / (translator.table().evidence(key) + RARE_EVIDENCE)));
    return counts.entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(MAX_OWN_WORDS)
        .map(word -> written.get(word.getKey()))
        .collect(Collectors.joining(", "));
  }

  private List<Target> targetsOf(Word word) {
    List<Target> targets = new ArrayList<>();
    List<TranslatedSpan> spans = translator.translate(word);
    for (TranslatedSpan span : spans) {
      span.translations()
          .forEach(
              translation ->
                  add(
                      translation.text(),
                      translation.weight() * (span.kind() == TranslatedSpan.Kind.PART ? BESIDE : 1),
                      targets));
    }
    add(word.text(), spans.get(0).translations().isEmpty() ? 1 : BESIDE, targets);
    return List.copyOf(targets);
  }

  private void add(String text, double weight, List<Target> targets) {
    if (weight < MIN_WEIGHT) {
      return;
    }
    for (Target part : forms.get(text, this::partsOf)) {
      targets.add(new Target(part.text, weight * part.weight, part.rarity));
    }
  }

  private List<Target> partsOf(String form) {
    List<Word> parts = WordSplitter.of(translator.target()).contentWords(form);
    return parts.stream()
        .map(part -> new Target(part.text(), 1.0 / parts.size(), rarity.applyAsDouble(part.text())))
        .filter(part -> part.rarity > 0)
        .toList();
  }
}
