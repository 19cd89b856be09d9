package dev.dragoman.internal.free;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Reporter;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.formats.entries.Dictionary;
import dev.dragoman.internal.formats.entries.Entries;
import dev.dragoman.translation.LanguagePair;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The words of the sources that have been read. Some small dictionaries have lost the spaces in
 * their phrases, as in "tenedordelibros", and these words tell such entries apart.
 */
final class SeenWords {
  private static final int MIN_RUN_LENGTH = 6;
  private static final int MAX_RUN_LENGTH = 40;
  private static final Pattern NOT_LETTERS = Pattern.compile("\\P{L}+");

  private final Map<Language, Set<String>> words = new HashMap<>();

  void add(Language language, String text) {
    Collections.addAll(
        words.computeIfAbsent(language, unused -> new HashSet<>()),
        NOT_LETTERS.split(text.toLowerCase(Locale.ROOT)));
  }

  /** The dictionary without the entries that are several known words run together. */
  Dictionary sifting(Dictionary dictionary) {
    return new Dictionary() {
      @Override
      public String name() {
        return dictionary.name();
      }

      @Override
      public Credit read(LanguagePair pair, Entries entries, Reporter reporter) throws IOException {
        return dictionary.read(
            pair,
            (first, second, weight, line) -> {
              if (!isRunTogether(first, pair.first()) && !isRunTogether(second, pair.second())) {
                entries.add(first, second, weight, line);
              }
            },
            reporter);
      }
    };
  }

  private boolean isRunTogether(String text, Language language) {
    Set<String> known = words.getOrDefault(language, Set.of());
    if (text.length() < MIN_RUN_LENGTH
        || text.length() > MAX_RUN_LENGTH
        || !Character.isLowerCase(text.charAt(0))
        || known.contains(text)
        || language.joinsCompounds()) {
      return false;
    }
    boolean[] reached = new boolean[text.length() + 1];
    reached[0] = true;
    for (int start = 0; start < text.length(); start++) {
      for (int end = start + 1; reached[start] && end <= text.length(); end++) {
        String part = text.substring(start, end);
        // Texts are full of short abbreviations, of which any word can be made.
        reached[end] |=
            known.contains(part)
                && (part.length() > 3 || WordSplitter.of(language).contentWords(part).isEmpty());
      }
    }
    return reached[text.length()];
  }
}
