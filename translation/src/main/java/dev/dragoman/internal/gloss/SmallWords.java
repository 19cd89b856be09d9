package dev.dragoman.internal.gloss;

import dev.dragoman.analysis.Language;
import dev.dragoman.internal.text.WordLists;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Translates the function words, which packs leave out, by short lists that meet in English. */
final class SmallWords {
  private static final Map<List<Language>, SmallWords> KEPT = new ConcurrentHashMap<>();

  private final Map<String, String> words = new HashMap<>();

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
  }

  private static List<List<String>> lines(Language language) {
    return WordLists.lines("small-words-" + language + ".txt");
  }

  static SmallWords of(Language from, Language to) {
    return KEPT.computeIfAbsent(List.of(from, to), unused -> new SmallWords(from, to));
  }

  /** Its translation, or "" for one that is left out. */
  String get(String word) {
    return words.getOrDefault(word, words.getOrDefault(word.toLowerCase(Locale.ROOT), ""));
  }
}
