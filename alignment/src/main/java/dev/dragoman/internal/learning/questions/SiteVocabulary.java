package dev.dragoman.internal.learning.questions;

import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.learning.Site;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The words of a site, to check translations against. */
final class SiteVocabulary {
  private static final int MIN_PART_LENGTH = 4;
  private static final int MAX_NEAREST = 12;
  private static final int MAX_SENSES = 6;
  private static final double MIN_LIKENESS = 0.4;

  private final Site site;
  private final Map<String, Site.Count> words;
  private final Map<String, List<String>> keysByGram = new HashMap<>();

  SiteVocabulary(Site site) {
    this.site = site;
    this.words = site.words();
    for (String key : words.keySet()) {
      grams(key)
          .forEach(gram -> keysByGram.computeIfAbsent(gram, unused -> new ArrayList<>()).add(key));
    }
  }

  /** Runs of three letters, or single ideographs. */
  private static Set<String> grams(String key) {
    int length =
        key.codePoints().anyMatch(Character::isIdeographic) ? 1 : Math.min(3, key.length());
    Set<String> grams = new HashSet<>();
    for (int i = 0; i + length <= key.length(); i++) {
      grams.add(key.substring(i, i + length));
    }
    return grams;
  }

  /**
   * The keys of a text's words, without the numbers and codes, which the site's words leave out.
   */
  private List<String> keys(String text) {
    return WordSplitter.of(site.language()).contentWords(text).stream()
        .filter(Site::isWord)
        .map(Word::key)
        .toList();
  }

  /** Whether the site has each word of the text, alone or in a compound. */
  boolean has(String text) {
    return keys(text).stream().allMatch(key -> words.containsKey(key) || isInCompound(key));
  }

  private boolean isInCompound(String key) {
    return site.language().joinsCompounds()
        && key.length() >= MIN_PART_LENGTH
        && keysByGram.getOrDefault(key.substring(0, 3), List.of()).stream()
            .anyMatch(longer -> longer.startsWith(key) || longer.endsWith(key));
  }

  /**
   * The site's words that are nearest to a query, the nearest first: those that are spelled like
   * the answers that failed, or like the pack's translations.
   */
  List<String> nearest(String query, List<String> answers, @Nullable Translator intoSite) {
    Map<String, Double> nearness = new HashMap<>();
    answers.forEach(answer -> keys(answer).forEach(key -> addAlike(key, 1, nearness)));
    if (intoSite != null) {
      for (TranslatedSpan span : intoSite.translate(query)) {
        for (Translation sense : span.translations().stream().limit(MAX_SENSES).toList()) {
          keys(sense.text()).forEach(key -> addAlike(key, Math.sqrt(sense.weight()), nearness));
        }
      }
    }
    return words.entrySet().stream()
        .filter(word -> nearness.containsKey(word.getKey()))
        .sorted(
            Comparator.comparingDouble(
                word ->
                    -nearness.getOrDefault(word.getKey(), 0.0)
                        * Math.log(2.0 + word.getValue().pages())))
        .limit(MAX_NEAREST)
        .map(word -> word.getValue().word().text())
        .toList();
  }

  private void addAlike(String key, double weight, Map<String, Double> nearness) {
    Set<String> grams = grams(key);
    Map<String, Integer> shared = new HashMap<>();
    for (String gram : grams) {
      keysByGram
          .getOrDefault(gram, List.of())
          .forEach(other -> shared.merge(other, 1, Integer::sum));
    }
    shared.forEach(
        (other, count) -> {
          double likeness = 2.0 * count / (grams.size() + grams(other).size());
          if (likeness >= MIN_LIKENESS) {
            nearness.merge(other, weight * likeness * likeness, Double::sum);
          }
        });
  }
}
