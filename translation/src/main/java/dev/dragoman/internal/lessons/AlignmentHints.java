package dev.dragoman.internal.lessons;

import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Pack;
import dev.dragoman.translation.TranslatedSpan;
import dev.dragoman.translation.Translation;
import dev.dragoman.translation.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the base pack adds to sentence pairs, so that a word seen once or twice is linked rightly.
 */
final class AlignmentHints {
  private static final double MIN_WEIGHT = 0.05;
  private static final int MIN_PART_LENGTH = 4;

  private final LanguagePair languages;
  private final @Nullable Pack known;
  private final List<List<String>> pairs;

  AlignmentHints(LanguagePair languages, @Nullable Pack known, List<List<String>> pairs) {
    this.languages = languages;
    this.known = known;
    this.pairs = pairs;
  }

  private List<Word> words(List<String> pair, int side) {
    return WordSplitter.of(languages.languages().get(side)).contentWords(pair.get(side));
  }

  /**
   * The words that stand in one pair and are translations or look alike. Once those are taken, a
   * new word is left to its new translation.
   */
  List<List<String>> knownWords() {

    Translator translator = known == null ? null : known.translator(languages.first());
    Map<String, Set<String>> translations = new HashMap<>();
    Map<List<String>, List<String>> found = new LinkedHashMap<>();
    for (List<String> pair : pairs) {
      List<Word> seconds = words(pair, 1);
      for (Word word : words(pair, 0)) {
        Set<String> keys =
            translations.computeIfAbsent(
                word.text(),
                unused ->
                    translator == null
                        ? Set.of()
                        : translator.translate(word).get(0).translations().stream()
                            .filter(each -> each.weight() >= MIN_WEIGHT)
                            .map(Translation::key)
                            .collect(Collectors.toSet()));
        for (Word other : seconds) {
          if (keys.contains(other.key()) || looksAlike(word, other)) {
            // The full stop keeps a name from being skipped as untranslated.
            found.putIfAbsent(
                List.of(word.key(), other.key()), List.of(word.text(), other.text() + "."));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private static boolean looksAlike(Word word, Word other) {
    return word.text().equalsIgnoreCase(other.text())
        || word.key().regionMatches(0, other.key(), 0, MIN_PART_LENGTH + 1);
  }

  /** The pairs that have compounds, with those in parts, so that the parts are learned too. */
  List<List<String>> withCompoundsSplit() {
    List<List<String>> split = new ArrayList<>();
    for (int side = 0; side < 2 && known != null; side++) {
      Language language = languages.languages().get(side);
      if (!language.joinsCompounds()) {
        continue;
      }
      Translator translator = known.translator(language);
      Map<String, String> parts = new HashMap<>();
      for (List<String> pair : pairs) {
        StringBuilder text = new StringBuilder(pair.get(side));
        List<Word> words = words(pair, side);
        for (int i = words.size() - 1; i >= 0; i--) {
          Word word = words.get(i);
          text.replace(
              word.start(),
              word.end(),
              parts.computeIfAbsent(word.text(), unused -> inParts(word, translator)));
        }
        if (text.length() > pair.get(side).length()) {
          split.add(
              side == 0
                  ? List.of(text.toString(), pair.get(1))
                  : List.of(pair.get(0), text.toString()));
        }
      }
    }
    return split;
  }

  private static String inParts(Word word, Translator translator) {
    List<String> parts =
        translator.translate(word).stream()
            .filter(span -> span.kind() == TranslatedSpan.Kind.PART)
            .map(TranslatedSpan::text)
            .toList();
    return parts.isEmpty() || parts.stream().anyMatch(part -> part.length() < MIN_PART_LENGTH)
        ? word.text()
        : String.join(" ", parts);
  }
}
