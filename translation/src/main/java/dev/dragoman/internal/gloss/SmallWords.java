package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.WordLists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Translates the function words, which packs leave out, by short lists that meet in English. */
public final class SmallWords {
  private static final Map<List<Language>, SmallWords> KEPT = new ConcurrentHashMap<>();

  private final Map<String, String> words = new HashMap<>();
  private final Map<String, List<String>> alternatives = new HashMap<>();

  private SmallWords(Language from, Language to) {
    Map<String, String> fromEnglish = new HashMap<>();
    lines(to).forEach(line -> fromEnglish.putIfAbsent(line.get(0), line.get(1)));
    if (from.equals(Language.ENGLISH)) {
      fromEnglish.forEach((english, word) -> words.put(english.toLowerCase(Locale.ROOT), word));
    }
    for (List<String> line : lines(from)) {
      String meaning =
          to.equals(Language.ENGLISH)
              ? line.get(0).replace('_', ' ')
              : fromEnglish.getOrDefault(line.get(0), "");
      line.stream().skip(1).forEach(word -> words.putIfAbsent(word, meaning));
    }
    Map<String, List<String>> targets = byEnglish(to);
    Map<String, List<String>> sources = byEnglish(from);
    if (from.equals(Language.ENGLISH)) {
      targets.keySet().forEach(english -> sources.put(english, List.of(english)));
    }
    if (to.equals(Language.ENGLISH)) {
      sources.keySet().forEach(english -> targets.put(english, List.of(english)));
    }
    sources.forEach(
        (english, forms) ->
            forms.forEach(
                form ->
                    alternatives
                        .computeIfAbsent(form.toLowerCase(Locale.ROOT), unused -> new ArrayList<>())
                        .addAll(targets.getOrDefault(english, List.of()))));
  }

  private static List<List<String>> lines(Language language) {
    return WordLists.lines("small-words-" + language + ".txt");
  }

  public static SmallWords of(Language from, Language to) {
    return KEPT.computeIfAbsent(List.of(from, to), unused -> new SmallWords(from, to));
  }

  /** Its translation, or "" for one that is left out. */
  String get(String word) {
    return words.getOrDefault(word, words.getOrDefault(word.toLowerCase(Locale.ROOT), ""));
  }

  /** Every word or words that it may be translated by. */
  public List<String> alternatives(String word) {
    return alternatives.getOrDefault(word.toLowerCase(Locale.ROOT), List.of());
  }

  private static Map<String, List<String>> byEnglish(Language language) {
    Map<String, List<String>> forms = new LinkedHashMap<>();
    lines(language)
        .forEach(
            line ->
                forms
                    .computeIfAbsent(line.get(0).replace('_', ' '), unused -> new ArrayList<>())
                    .addAll(line.subList(1, line.size())));
    return forms;
  }
}
