package dev.dragoman.internal.engine;

import dev.dragoman.analysis.BadInputException;
import dev.dragoman.analysis.Language;
import dev.dragoman.analysis.Word;
import dev.dragoman.analysis.WordSplitter;
import dev.dragoman.internal.request.Options;
import dev.dragoman.internal.store.Headword;
import dev.dragoman.internal.store.Phrase;
import dev.dragoman.internal.store.TranslationTable;
import dev.dragoman.internal.text.Scripts;
import dev.dragoman.translation.LanguagePair;
import dev.dragoman.translation.Translator;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the language of words that are not in the language of the rest of their query.
 *
 * @param searched the languages of all that is searched
 */
record Loanwords(Options options, Packs packs, List<Language> searched) {
  private static final int MAX_WORDS_TRIED = 30;

  /** A language that has a word, and its translators into the languages that are searched. */
  record Origin(Language language, Map<Language, Translator> translators) {}

  /** The other language of which the text has a word that needs translating; null if none. */
  @Nullable Language languageIn(String text, Language own) throws IOException {
    List<Word> words = WordSplitter.of(own).contentWords(text);
    for (Language other : otherThan(own)) {
      Translator translator = ifUsable(other, own);
      for (Word word : words.subList(0, Math.min(MAX_WORDS_TRIED, words.size()))) {
        if (translator != null
            && lists(translator.table(), word.text())
            && changes(translator.table(), word.text())
            && !isFalseFriend(word.text(), own, other)) {
          return other;
        }
      }
    }
    return null;
  }

  /** Null if no other language than the query's own has the word. */
  @Nullable Origin originOf(String word, Language own) throws IOException {
    for (Language language : otherThan(own)) {
      if (!Scripts.writes(language, word)) {
        continue;
      }
      Map<Language, Translator> translators = new HashMap<>();
      for (Language to : searched) {
        // Fields in a language that the request states keep the hits of the engine's parser.
        Translator translator = to.equals(options.from) ? null : ifUsable(language, to);
        if (translator != null) {
          translators.put(to, translator);
        }
      }
      if (translators.values().stream().anyMatch(each -> lists(each.table(), word))
          && !isFalseFriend(word, own, language)) {
        return new Origin(language, translators);
      }
    }
    return null;
  }

  /** Gift is no English word in a German query, as German has a meaning of its own for it. */
  private boolean isFalseFriend(String word, Language own, Language other) throws IOException {
    Translator translator = ifUsable(own, other);
    return translator != null
        && lists(translator.table(), word)
        && changes(translator.table(), word);
  }

  /** A translator that the query did not ask for, so that a fault in its pack is no error. */
  private @Nullable Translator ifUsable(Language from, Language to) throws IOException {
    try {
      return !from.equals(to) && packs.reaches(new LanguagePair(from, to))
          ? packs.translator(from, to, false)
          : null;
    } catch (BadInputException unusable) {
      return null;
    }
  }

  /** Whether the word's likeliest translation is another word. */
  private static boolean changes(TranslationTable table, String word) {
    Phrase phrase = Phrase.of(word, table.source());
    return phrase != null
        && table.rows(phrase, 1).stream()
            .limit(1)
            .anyMatch(row -> row.target().forms().stream().noneMatch(word::equalsIgnoreCase));
  }

  /**
   * People mix into their own language English, that of the documents, and others that they read.
   */
  private List<Language> otherThan(Language own) {
    return Stream.of(options.hints, List.of(Language.ENGLISH), searched)
        .flatMap(List::stream)
        .distinct()
        .filter(language -> !language.equals(own))
        .toList();
  }

  private static boolean lists(TranslationTable table, String word) {
    Phrase phrase = Scripts.writes(table.source(), word) ? Phrase.of(word, table.source()) : null;
    Headword entry = phrase == null ? null : table.ceiling(phrase.key());
    return entry != null && entry.forms().stream().anyMatch(word::equalsIgnoreCase);
  }
}
